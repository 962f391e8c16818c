package org.series200.ui.editor.cards;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.Colour;

/** Colours a text a line at a time, and again when a colour changes. */
public abstract class LineColouring extends PresentationReconciler {
  /** Columns of a line, counted from 0, and how they look. */
  public record Run(int start, int end, Colour colour, boolean bold) {}

  /** What gives the runs of each of a document's lines, in order. */
  protected abstract Function<String, List<Run>> colouring(IDocument document)
      throws BadLocationException;

  /** Whether a change has affected more than its own lines. */
  protected boolean isAllOutdated(IDocument changed) throws BadLocationException {
    return false;
  }

  @Override
  public final void install(ITextViewer installed) {
    var lines = new Lines();
    setDamager(lines, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(lines, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(installed);
    Colour.onChange(installed.getTextWidget(), installed::invalidateTextPresentation);
  }

  private final class Lines implements IPresentationDamager, IPresentationRepairer {
    private @Nullable IDocument document;

    @Override
    public void setDocument(IDocument document) {
      this.document = document;
    }

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
      IDocument changed = event.getDocument();
      try {
        int start = changed.getLineInformationOfOffset(event.getOffset()).getOffset();
        IRegion last =
            changed.getLineInformationOfOffset(
                event.getOffset() + (event.getText() == null ? 0 : event.getText().length()));
        return isAllOutdated(changed)
            ? partition
            : new Region(start, last.getOffset() + last.getLength() - start);
      } catch (BadLocationException e) {
        return partition;
      }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      IDocument text = Objects.requireNonNull(document);
      int end = damage.getOffset() + damage.getLength();
      try {
        Function<String, List<Run>> runs = colouring(text);
        presentation.setDefaultStyleRange(
            new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (int number = text.getLineOfOffset(damage.getOffset());
            number <= text.getLineOfOffset(end);
            number++) {
          IRegion line = text.getLineInformation(number);
          for (Run run : runs.apply(text.get(line.getOffset(), line.getLength()))) {
            int from = Math.max(damage.getOffset(), line.getOffset() + run.start());
            int to = Math.min(end, line.getOffset() + run.end());
            if (from < to) {
              presentation.addStyleRange(
                  new StyleRange(
                      from,
                      to - from,
                      run.colour().get(),
                      null,
                      run.bold() ? SWT.BOLD : SWT.NORMAL));
            }
          }
        }
      } catch (BadLocationException e) {
        ILog.get().error("Cannot colour the text", e);
      }
    }
  }
}
