package org.psml.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.context.WorkReport;
import org.psml.engine.project.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml profile}. */
@Command(name = "profile", description = "List time and counts by rule.")
final class ProfileCommand implements Callable<Integer> {

  @Mixin private ModelFileArgument file = new ModelFileArgument();
  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = "--vary",
      paramLabel = "NAME=LO..HI",
      description = "Also time edits of this field or attribute.")
  private @Nullable String vary;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private final ConsoleReporter report;

  ProfileCommand(ConsoleReporter report) {
    this.report = report;
  }

  @Override
  public Integer call() {
    Request request = file.request().with(options.options());
    VaryRange range = vary == null ? null : VaryRange.parse(vary, false);
    try {
      ModelTimer timer = new ModelTimer(request);
      report.problems(timer.first());
      double fullMs = timer.fullMs();
      double meshedMs = timer.meshedMs();
      Double editMs = range == null ? null : timer.editMs(range);
      List<WorkReport.RuleWork> rules =
          timer.byRule().rules().stream()
              .sorted(Comparator.comparingLong(WorkReport.RuleWork::nanos).reversed())
              .toList();
      long terminals = requireNonNull(timer.first().model()).root().node().terminalCount();
      if (json) {
        printJson(terminals, fullMs, meshedMs, editMs, rules);
      } else {
        printTable(terminals, fullMs, meshedMs, editMs, rules);
      }
      return CommandLineApp.DONE;
    } catch (ModelTimer.Failed failed) {
      report.problems(failed.outcome());
      return CommandLineApp.FAULT;
    }
  }

  private void printTable(
      long terminals,
      double fullMs,
      double meshedMs,
      @Nullable Double editMs,
      List<WorkReport.RuleWork> rules) {
    TextTable table = new TextTable(2, "rule", "place", "runs", "reused", "own ms");
    for (WorkReport.RuleWork rule : rules) {
      table.add(
          rule.name(),
          rule.span().toString(),
          Long.toString(rule.runs()),
          Long.toString(rule.hits()),
          millis((double) rule.nanos() / 1e6));
    }
    table.lines().forEach(report::line);
    report.line("");
    report.line(
        Wording.count(terminals, "terminal")
            + " in "
            + millis(fullMs)
            + " ms, or "
            + millis(meshedMs)
            + " ms with meshes"
            + (editMs == null ? "" : "; an edit in " + millis(editMs) + " ms"));
  }

  /**
   * Rules are named by names of the language, and files after their class, so little needs
   * escaping.
   */
  private void printJson(
      long terminals,
      double fullMs,
      double meshedMs,
      @Nullable Double editMs,
      List<WorkReport.RuleWork> rules) {
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (WorkReport.RuleWork rule : rules) {
      list.add(
          String.format(
              Locale.ROOT,
              "{\"name\": \"%s\", \"place\": \"%s\", \"runs\": %d, \"reused\": %d, \"ownMs\": %s}",
              rule.name(),
              rule.span().toString().replaceAll("[\"\\\\\\p{Cntrl}]", "_"),
              rule.runs(),
              rule.hits(),
              millis((double) rule.nanos() / 1e6)));
    }
    String edit = editMs == null ? "" : ", \"editMs\": " + millis(editMs);
    report.line(
        "{\"terminals\": "
            + terminals
            + ", \"fullMs\": "
            + millis(fullMs)
            + ", \"meshedMs\": "
            + millis(meshedMs)
            + edit
            + ", \"rules\": "
            + list
            + "}");
  }

  private static String millis(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
