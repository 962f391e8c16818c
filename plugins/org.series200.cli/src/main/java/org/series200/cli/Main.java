package org.series200.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.series200.cli.terminal.Screen;
import org.series200.cli.terminal.StopButton;
import org.series200.cli.terminal.Terminal;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code h200} command. */
@Command(
    name = "h200",
    description = "Easycoder Workbench: write, assemble and run Honeywell Series 200 programs.",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:bad input",
      "2:wrong usage",
      "3:the machine stopped short",
      "4:the images differ"
    })
public final class Main {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int STOPPED_SHORT = 3;
  static final int IMAGES_DIFFER = 4;

  /**
   * The classes that Xtext's injector would generate slow the start, and newer Javas warn of them.
   */
  static final String GUICE_GENERATION = "guice_bytecode_gen_option";

  /** Not part of the contract: the command itself has a defect. */
  private static final int INTERNAL_ERROR = 70;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty(GUICE_GENERATION, "DISABLED");
    if (Stream.of(arguments).anyMatch(argument -> HostFiles.extension(argument).equals("ezc"))) {
      prepareParser();
    }
    var out = new FileOutputStream(FileDescriptor.out);
    System.exit(
        run(
            new Terminal(System.in, out, System.err, Screen.ofProcess(), StopButton.ofProcess()),
            arguments));
  }

  /** Xtext takes half of a short run to start, so it starts while the arguments are being read. */
  private static void prepareParser() {

    var thread = new Thread(() -> ParsedSource.of(""), "Parser");
    thread.setDaemon(true);
    thread.start();
  }

  static int run(Terminal terminal, String... arguments) {
    var help = new StringWriter();
    var command =
        new CommandLine(new Main())
            .addSubcommand(new IdeCommand(terminal))
            .addSubcommand(new AsmCommand(terminal))
            .addSubcommand(new FormatCommand(terminal))
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new InspectCommand(terminal))
            .addSubcommand(new CopyCommand(terminal))
            .addSubcommand(new DisassembleCommand(terminal))
            .addSubcommand(new UpdateCommand(terminal))
            .addSubcommand(new DiffCommand(terminal))
            .addSubcommand(new PunchCommand(terminal))
            .addSubcommand(new ConvertCommand(terminal))
            .addSubcommand(new OperateCommand(terminal))
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(help))
            .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
            .setParameterExceptionHandler((exception, all) -> misused(exception))
            .setExecutionExceptionHandler((exception, line, parsed) -> failed(terminal, exception));
    Converters.register(command);
    int status;
    try {
      status = command.execute(arguments);
    } catch (OutOfMemoryError e) {
      terminal.explain("h200: error: the input is too large for the memory that Java was given");
      status = BAD_INPUT;
    }
    terminal.print(help.toString());
    return terminal.close() || status != DONE ? status : BAD_INPUT;
  }

  /** A subcommand's whole help would push the message off the screen. */
  private static int misused(CommandLine.ParameterException exception) {
    CommandLine line = exception.getCommandLine();
    PrintWriter err = line.getErr();
    err.println(exception.getMessage());
    if (CommandLine.UnmatchedArgumentException.printSuggestions(exception, err)) {
      return CommandLine.ExitCode.USAGE;
    }
    if (line.getParent() == null) {
      line.usage(err);
    } else {
      CommandLine.Help help = line.getHelp();
      err.print(help.synopsisHeading() + help.synopsis(help.synopsisHeadingLength()));
      err.println(line.getCommandSpec().qualifiedName() + " --help explains the options.");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int failed(Terminal terminal, Exception exception) {
    boolean badInput = exception instanceof BadInputException;
    terminal.explain(
        badInput ? String.valueOf(exception.getMessage()) : "h200: internal error: " + exception);
    return badInput ? BAD_INPUT : INTERNAL_ERROR;
  }

  /** The build puts the project's version into a resource. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {
          "h200 " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()
        };
      }
    }
  }
}
