package org.series200.ui.editor.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;

/**
 * Finds a source's encoding in its bytes, as the command does, so that no project's or workspace's
 * default applies. Eclipse asks about the bytes when it reads a file, and about the text when it
 * saves one.
 */
public final class SourceEncoding implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return INDETERMINATE;
    }
    byte[] bytes = contents.readNBytes(HostFiles.MAX_BYTES);
    if (description.isRequested(IContentDescription.CHARSET)) {
      description.setProperty(IContentDescription.CHARSET, HostText.charsetToEdit(bytes).name());
    }
    if (description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
      Stream.of(
              IContentDescription.BOM_UTF_8,
              IContentDescription.BOM_UTF_16BE,
              IContentDescription.BOM_UTF_16LE)
          .filter(mark -> Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)))
          .forEach(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null && description.isRequested(IContentDescription.CHARSET)) {
      var written = new StringWriter();
      contents.transferTo(written);
      String text = written.toString();
      description.setProperty(
          IContentDescription.CHARSET, HostText.charsetToSave(text, lastSaved(text)).name());
    }
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  /**
   * What the file holds that this text is to replace. Eclipse does not name the file, so it is
   * found among those that are open. Setting an encoding on it instead would be stored with the
   * project, and be wrong as soon as another program saved the file.
   */
  private static byte[] lastSaved(String text) {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
        .flatMap(Stream::of)
        .filter(
            buffer ->
                buffer instanceof ITextFileBuffer open && text.equals(open.getDocument().get()))
        .sorted(Comparator.comparing(buffer -> !buffer.isDirty()))
        .map(SourceEncoding::read)
        .filter(bytes -> bytes.length > 0)
        .findFirst()
        .orElse(new byte[0]);
  }

  private static byte[] read(IFileBuffer buffer) {
    IFileStore store = buffer.getFileStore();
    if (store == null) {
      return new byte[0];
    }
    try (InputStream in = store.openInputStream(EFS.NONE, null)) {
      return in.readNBytes(HostFiles.MAX_BYTES);
    } catch (CoreException | IOException e) {
      // It is new, or has been deleted: there is no encoding to keep.
      return new byte[0];
    }
  }
}
