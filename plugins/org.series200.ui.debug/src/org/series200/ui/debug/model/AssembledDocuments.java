package org.series200.ui.debug.model;

import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.editors.text.StorageDocumentProvider;

/**
 * Gives an {@link AssembledText} somewhere for its current line, which only files have otherwise.
 */
public final class AssembledDocuments extends StorageDocumentProvider {
  @Override
  protected IAnnotationModel createAnnotationModel(Object input) {
    return new AnnotationModel();
  }
}
