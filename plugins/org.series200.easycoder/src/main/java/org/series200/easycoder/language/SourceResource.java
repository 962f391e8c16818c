package org.series200.easycoder.language;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.library.Library;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;

/** The resource of a source. Its model is the one that the resolved program binds. */
public final class SourceResource extends XtextResource {
  private final Provider<SourceResource> others;
  private @Nullable Analysis analysis;

  @Inject
  public SourceResource(Provider<SourceResource> others) {
    this.others = others;
  }

  public Analysis analysis() {
    return Objects.requireNonNull(analysis, "the resource is not loaded");
  }

  void load(Analysis made) {
    analysis = made;
    setLoaded(true);
    updateInternalState(getParseResult(), made.source().result());
  }

  /** Loaded in EMF's way, and not by a {@link Project}, it is a program by itself. */
  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    String text =
        in instanceof LazyStringInputStream given
            ? given.getString()
            : HostText.decode(in.readNBytes(HostFiles.MAX_BYTES));
    Analysis earlier = analysis;
    if (earlier != null && earlier.assembly().isPresent()) {
      load(Analysis.ofProgram(earlier.project(), earlier.file(), text, earlier.assembler()));
    } else {
      var lone = new LoneFile(getURI().toString(), text);
      load(
          Analysis.ofProgram(
              new Project(lone, others), lone.uri(), text, lone.assembler(Library.EMPTY)));
    }
  }

  /** One card can change the format of all, so nothing is parsed in part. */
  @Override
  public void update(int offset, int replacedLength, String text) {
    try {
      reparse(
          new StringBuilder(analysis().text())
              .replace(offset, offset + replacedLength, text)
              .toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
