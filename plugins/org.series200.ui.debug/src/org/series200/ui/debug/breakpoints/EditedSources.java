package org.series200.ui.debug.breakpoints;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;

/** Keeps an {@link EditedSource} for each source of the workspace while it is open. */
final class EditedSources implements IFileBufferListener {
  private final ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
  private final Map<IFileBuffer, EditedSource> open = new ConcurrentHashMap<>();

  void start() {
    buffers.addFileBufferListener(this);
    Stream.of(buffers.getFileBuffers()).forEach(this::bufferCreated);
  }

  Optional<EditedSource> of(IFile file) {
    return Optional.ofNullable(buffers.getFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .map(open::get);
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {
    IPath path = buffer.getLocation();
    IFile file = path == null ? null : FileBuffers.getWorkspaceFileAtLocation(path);
    if (file != null
        && SourceEditors.isSource(file)
        && buffer instanceof ITextFileBuffer text
        && text.getAnnotationModel() instanceof AbstractMarkerAnnotationModel ruler) {
      var source = new EditedSource(file, text, ruler);
      if (open.putIfAbsent(buffer, source) == null) {
        source.connect();
      }
    }
  }

  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    Optional.ofNullable(open.remove(buffer)).ifPresent(EditedSource::disconnect);
  }

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
    Optional.ofNullable(open.get(buffer)).ifPresent(EditedSource::reloading);
  }

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {
    Optional.ofNullable(open.get(buffer)).ifPresent(EditedSource::settled);
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
    if (!dirty) {
      bufferContentReplaced(buffer);
    }
  }

  @Override
  public void stateChanging(IFileBuffer buffer) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {}
}
