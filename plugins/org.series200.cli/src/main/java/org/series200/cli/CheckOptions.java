package org.series200.cli;

import java.nio.file.Path;
import org.series200.cli.terminal.Terminal;
import org.series200.debugger.checks.RunTimeChecks;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.sources.Sources;
import picocli.CommandLine.Option;

/** The option for the run-time checks. */
final class CheckOptions {
  @Option(
      names = "--check",
      description = "Warn of lost word marks, unset fields and other mistakes as they do harm.")
  boolean check;

  /** For a run that is about to begin. */
  void attach(Terminal terminal, Execution execution) {
    if (check) {
      var checks = new RunTimeChecks(execution);
      checks.reportTo(terminal::explain, Sources.in(Path.of("")));
      execution.attach(checks);
    }
  }
}
