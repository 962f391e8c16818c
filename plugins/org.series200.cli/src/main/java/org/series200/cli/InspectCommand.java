package org.series200.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import org.series200.media.brt.Fault;
import org.series200.media.brt.Inspection;
import org.series200.media.contents.Contents;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.AmbiguousFormat;
import org.series200.media.tape.TapeFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 inspect}. Records count from 1, and offsets within them from 0. */
@Command(
    name = "inspect",
    description = "List the files, labels, units, records and faults of a tape or deck.")
final class InspectCommand implements Callable<Integer> {
  private static final String FORMS = "simh|e11|tpc|p7b|mti";

  @Parameters(
      paramLabel = "IMAGE",
      description = "A tape (" + TapeFormat.EXTENSIONS + ") or a deck (.pcd or .txt).")
  Path file = Path.of("");

  @Option(names = "--json", description = "The same findings as JSON.")
  boolean json;

  @Option(names = "--records", description = "Every record whole, as characters and octal.")
  boolean records;

  @Option(
      names = "--tape-format",
      paramLabel = FORMS,
      description = "Read IMAGE as a tape in this form, whatever its name and content suggest.")
  @Nullable TapeFormat format;

  private final Terminal terminal;

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInputException, IOException {
    var contents = new Contents(read());
    List<Fault> faults = faults(contents.inspection());
    try (var out = new TerminalWriter(terminal)) {
      if (json) {
        new InspectJson(contents, records, out).write(faults);
      } else {
        new InspectText(contents, records, out).write(faults);
      }
    } catch (TerminalWriter.NobodyReading e) {
      // The terminal knows of the failure, and the faults still belong on standard error.
    }
    faults.forEach(
        fault -> terminal.explain(String.valueOf(fault.in(file.toString()).getMessage())));
    if (contents.needsSalvage()) {
      terminal.explain(
          file
              + ": note: h200 copy --salvage keeps every sound "
              + (contents.inspection().onTape() ? "record" : "card"));
    }
    return faults.isEmpty() ? Main.DONE : Main.BAD_INPUT;
  }

  private Inspection read() throws BadInputException {
    try {
      return Inspection.ofFile(file.toString(), HostFiles.read(file), Optional.ofNullable(format));
    } catch (AmbiguousFormat e) {
      throw new BadInputException(e.place(), e.cause() + "; say which with --tape-format " + FORMS);
    }
  }

  /** The fault that doubts the image's form also names the option that settles it. */
  private static List<Fault> faults(Inspection image) {
    List<Fault> faults = new ArrayList<>(image.faults());
    boolean guessed = image.tapeImage().filter(tape -> !tape.isFormatCertain()).isPresent();
    if (guessed && !image.fileFaults().isEmpty()) {
      Fault doubt = image.fileFaults().get(0);
      String cause = doubt.cause() + "; if it is in another, say so with --tape-format " + FORMS;
      faults.set(faults.indexOf(doubt), new Fault(doubt.record(), doubt.offset(), cause));
    }
    return faults;
  }
}
