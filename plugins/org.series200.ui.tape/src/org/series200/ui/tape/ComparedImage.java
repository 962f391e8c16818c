package org.series200.ui.tape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.workshop.RunFile;

/**
 * One side of a comparison. It is read from a stream, since it may be out of the local history.
 *
 * @param format null to tell a tape's form by its content
 */
record ComparedImage(ITypedElement element, String title, @Nullable TapeFormat format) {
  /** A tape that is open in an inspector is read in the form chosen there. */
  static ComparedImage of(ITypedElement element, @Nullable String label) {
    TapeFormat format =
        element instanceof IResourceProvider provider
                && provider.getResource() instanceof IFile file
            ? ImageFile.inspected(file).map(ImageFile::format).orElse(null)
            : null;
    return new ComparedImage(element, Objects.requireNonNullElse(label, element.getName()), format);
  }

  RunFile read(Job job, boolean salvage) throws BadInputException {
    if (!(element instanceof IStreamContentAccessor accessor)) {
      throw new BadInputException(title, "this is not a file");
    }
    try (InputStream in = accessor.getContents()) {
      Inspection image =
          job.inspect(Path.of(element.getName()), in.readAllBytes(), new Reading(format, salvage));
      return RunFile.of(job, title, image, salvage);
    } catch (CoreException | IOException e) {
      throw new BadInputException(title, "it cannot be read: " + e.getMessage());
    }
  }
}
