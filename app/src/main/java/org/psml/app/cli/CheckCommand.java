package org.psml.app.cli;

import java.util.concurrent.Callable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code psml check}. */
@Command(name = "check", description = "Report a model's problems without deriving it.")
final class CheckCommand implements Callable<Integer> {
  @Mixin private ModelFileArgument file = new ModelFileArgument();

  private final ConsoleReporter report;

  CheckCommand(ConsoleReporter report) {
    this.report = report;
  }

  @Override
  public Integer call() {
    try (Engine engine = new Engine()) {
      Outcome outcome = engine.check(file.request());
      report.problems(outcome);
      if (outcome.diagnostics().isEmpty()) {
        report.line("No problems found.");
      }
      return outcome.diagnostics().stream().anyMatch(Diagnostic::isError)
          ? CommandLineApp.FAULT
          : CommandLineApp.DONE;
    }
  }
}
