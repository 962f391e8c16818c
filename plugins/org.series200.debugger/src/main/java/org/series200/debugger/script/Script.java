package org.series200.debugger.script;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.sources.Sources;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Role;

/**
 * A script's file, carried out a command at a time for a debugger, which does the running. Its
 * place goes back with the machine. The state after its commands is always saved, so no replay
 * passes over one.
 */
public final class Script {
  /** How a script ends. */
  public enum Outcome {
    DONE("the script has ended"),
    UNMET("the script has ended at an expect that failed"),
    FAULTY("the script has ended at an error");

    private final String words;

    Outcome(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** A line of the script as it was read, counted from 1. The file is named as a source is. */
  public record Place(String file, int line, String command) {
    /** Where that line is now. */
    public Sources.Position position(Sources sources) {
      return sources.position(file, line);
    }

    /** Such as "payroll.ops line 25: run 1000000". */
    public String label(Sources sources) {
      Sources.Position now = position(sources);
      return "%s line %s: %s%s"
          .formatted(
              file.substring(file.lastIndexOf('/') + 1),
              now.line(),
              command,
              now.state() == Sources.State.SAME ? "" : " (as it was at the launch)");
    }
  }

  /** Hears that a command has named an output whose file has a content. */
  public interface Replacing {
    void claimed(Job job) throws BadInputException;
  }

  /** {@code outcome} is null until the end. */
  private record Progress(int linesRead, @Nullable Outcome outcome) {}

  private final Path file;
  private final Console console;
  private final Replacing replacing;
  private final Job job;
  private final ScriptFiles files;
  private final String text;
  private final List<String> lines;
  private final Interpreter interpreter;
  private final Set<Path> replaced = new HashSet<>();
  private Progress progress = new Progress(0, null);

  /** Reads the script, whose files are found from its own folder. */
  public Script(
      Path file,
      ScriptFiles.@Nullable Project project,
      Consumer<String> remarks,
      Replacing replacing)
      throws BadInputException {
    this.file = file.toAbsolutePath().normalize();
    this.replacing = replacing;
    console = new Console(remarks);
    job = new Job(FrontEnd.SCRIPT, console::explain);
    files = new ScriptFiles(this.file.resolveSibling(".").normalize(), project);
    text = job.files().readText(Role.SCRIPT, this.file);
    lines = text.lines().toList();
    interpreter = new Interpreter(job, files, console, this::save);
  }

  public Path folder() {
    return files.folder();
  }

  /** The one that the script and the sources are named from. */
  public Path sourceFolder() {
    return files.sourceFolder();
  }

  /** Has its lines followed through edits, as those of a source are. */
  public void addTo(Sources sources) {
    sources.add(name(), text);
    interpreter.follow(sources);
  }

  /** Has instruments attached to its machine, and to each that {@code machine} makes. */
  public void equip(Consumer<Execution> attaching) {
    interpreter.equip(attaching);
  }

  public Job job() {
    return job;
  }

  /** Of the machine that it has now; {@code machine} makes another. */
  public Execution execution() {
    return interpreter.execution();
  }

  public Devices devices() {
    return interpreter.installed();
  }

  /**
   * Says where the machine's printing and the commands' answers go. {@code flush} is to show what
   * is held of them, so that a remark does not overtake it.
   */
  public void printTo(Consumer<String> paper, Runnable flush) {
    console.paper = paper;
    console.flush = flush;
    execution().reportTo(console::print);
  }

  /** Whether a command is next, and not an instruction. */
  public boolean hasTurn() {
    return interpreter.operator().hasTurn();
  }

  /** Says how a {@code run} or a {@code step} has ended, if one has. Not for use inside a run. */
  public void conclude() {
    interpreter.conclude();
  }

  /** Carries out the next command, or ends the script. A {@code run} or a {@code step} is begun. */
  public void obeyNext() {
    conclude();
    int number = nextCommand();
    if (number > lines.size()) {
      end(Outcome.DONE);
      return;
    }
    progress = new Progress(number, null);
    try {
      if (!interpreter.begin(line(number))) {
        end(Outcome.UNMET);
      } else if (replaced.addAll(job.files().replaceable())) {
        replacing.claimed(job);
      }
    } catch (BadInputException e) {
      interpreter.giveUp(e);
      end(Outcome.FAULTY);
    }
    execution().reportTo(console::print);
    execution().actedOn();
  }

  /** Empty until it has ended. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(progress.outcome);
  }

  /** The command that is next, if it has its turn; otherwise the one under way, or the last. */
  public Place place() {
    int next = nextCommand();
    int number = hasTurn() && next <= lines.size() ? next : progress.linesRead;
    return new Place(name(), Math.max(1, number), number == 0 ? "" : lines.get(number - 1).strip());
  }

  private String name() {
    return MapFiles.named(sourceFolder(), file);
  }

  private int nextCommand() {
    int number = progress.linesRead + 1;
    while (number <= lines.size() && line(number).isComment()) {
      number++;
    }
    return number;
  }

  private ScriptLine line(int number) {
    return new ScriptLine(file.toString(), number, lines.get(number - 1));
  }

  private void end(Outcome outcome) {
    if (outcome != Outcome.FAULTY) {
      interpreter.finish();
    }
    progress = new Progress(progress.linesRead, outcome);
    interpreter.operator().leave();
    execution().actedOn();
  }

  private Runnable save() {
    Progress saved = progress;
    return () -> progress = saved;
  }

  private static final class Console implements ScriptOutput {
    private final Consumer<String> remarks;
    private Consumer<String> paper = text -> {};
    private Runnable flush = () -> {};
    private boolean atStartOfLine = true;

    Console(Consumer<String> remarks) {
      this.remarks = remarks;
    }

    void print(String text) {
      paper.accept(text);
      atStartOfLine = text.isEmpty() ? atStartOfLine : text.endsWith("\n");
    }

    @Override
    public void say(String line) {
      print((atStartOfLine ? "" : "\n") + line + "\n");
    }

    @Override
    public void explain(String message) {
      flush.run();
      remarks.accept(message);
    }
  }
}
