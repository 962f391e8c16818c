package org.series200.cli.terminal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.HostText;

/** Standard input, a line at a time. A read cannot be interrupted, so another thread makes it. */
final class Keyboard {
  private static final int LOOK_MILLISECONDS = 50;

  private final InputStream in;
  private final boolean typed;
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(
          task -> {
            var thread = new Thread(task, "Standard input");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable BufferedReader lines;
  private @Nullable Future<Optional<String>> pending;

  Keyboard(InputStream in, boolean typed) {
    this.in = in;
    this.typed = typed;
  }

  /** Empty at the end of the input, or if it is no longer wanted; then the next call has it. */
  Optional<String> line(BooleanSupplier wanted) throws BadInputException {
    Future<Optional<String>> read = pending == null ? reader.submit(this::read) : pending;
    pending = read;
    while (wanted.getAsBoolean()) {
      try {
        Optional<String> line = read.get(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS);
        pending = null;
        return line;
      } catch (TimeoutException ignored) {
        // It is time to ask again whether the line is still wanted.
      } catch (ExecutionException | InterruptedException e) {
        throw new BadInputException(
            "standard input",
            "cannot be read: " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
      }
    }
    return Optional.empty();
  }

  void close() {
    reader.shutdown();
  }

  private Optional<String> read() throws IOException {
    if (lines == null) {
      var buffered = new BufferedInputStream(in);
      buffered.mark(2);
      Charset charset = typed ? StandardCharsets.UTF_8 : HostText.charset(buffered.readNBytes(2));
      buffered.reset();
      lines =
          new BufferedReader(
              new InputStreamReader(
                  buffered,
                  charset.name().startsWith("UTF-16") ? charset : StandardCharsets.UTF_8));
    }
    return Optional.ofNullable(lines.readLine()).map(HostText::trim);
  }
}
