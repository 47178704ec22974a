package org.psml.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.model.ShapePath;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Outcome;

/** Words results and problems for a terminal. */
record ConsoleReporter(PrintWriter out, PrintWriter err) {
  private static final int WIDEST_EXCERPT = 160;
  private static final int LONGEST_CHAIN = 12;
  private static final int MOST_WARNINGS = 20;

  void line(String text) {
    out.println(text);
  }

  /** A remark of the tool's own, on standard error. */
  void note(String text) {
    out.flush();
    err.println("psml: " + text);
  }

  void warn(String text) {
    note("warning: " + text);
  }

  /** Gives the first few of many warnings of a kind, and counts the rest. */
  void warnOfEach(List<String> warnings) {
    warnings.stream().limit(MOST_WARNINGS).forEach(this::warn);
    if (warnings.size() > MOST_WARNINGS) {
      warn(Wording.count(warnings.size() - MOST_WARNINGS, "more warning") + " of this kind");
    }
  }

  void overlaps(List<Overlap> overlaps) {
    Map<Overlap, Long> counts = new LinkedHashMap<>();
    overlaps.forEach(pair -> counts.merge(pair, 1L, Long::sum));
    List<String> warnings = new ArrayList<>();
    counts.forEach(
        (pair, count) ->
            warnings.add(
                "%s and %s overlap, so they move as one%s"
                    .formatted(
                        pair.one(),
                        pair.other(),
                        count > 1 ? " (" + Wording.count(count, "pair") + ")" : "")));
    warnOfEach(warnings);
  }

  /** Tells of what ended a command's work, and returns the exit status for it. */
  int failure(Throwable fault) {
    boolean wrongCall =
        fault instanceof InvalidOptionException || fault instanceof ShapePath.Invalid;
    Throwable cause = requireNonNullElse(fault.getCause(), fault);
    if (wrongCall || fault instanceof IOException || fault instanceof AnalysisException) {
      note("error: " + fault.getMessage());
    } else if (cause instanceof OutOfMemoryError) {
      note("error: out of memory\n  hint: " + Diagnostic.MORE_MEMORY);
    } else if (!(fault instanceof CancellationException)) {
      note(
          "error: a fault in PSML Studio itself, not in your model: "
              + cause.getClass().getSimpleName()
              + ": "
              + cause.getMessage());
    }
    return wrongCall ? CommandLineApp.WRONG_CALL : CommandLineApp.FAULT;
  }

  void output(Outcome outcome) {
    outcome.output().forEach(out::println);
    out.flush();
  }

  void statistics(Statistics statistics) {
    TextTable table = new TextTable(2, "label", "kind", "count", "volume");
    List<Statistics.Row> rows = new ArrayList<>(statistics.rows());
    rows.add(statistics.total(Statistics.Kind.SOLID));
    rows.add(statistics.total(Statistics.Kind.VOID));
    double least =
        rows.stream()
            .mapToDouble(Statistics.Row::volume)
            .filter(volume -> volume > 0)
            .min()
            .orElse(1);
    int places = (int) Math.max(4, Math.min(15, 3 - Math.floor(Math.log10(least))));
    for (Statistics.Row row : rows) {
      String volume =
          new BigDecimal(row.volume()).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
      table.add(
          row.label().isEmpty() ? "(total)" : row.label(),
          row.kind().word(),
          Long.toString(row.count()),
          volume);
    }
    table.lines().forEach(out::println);
    out.flush();
  }

  void problems(Outcome outcome) {
    outcome.diagnostics().forEach(this::problem);
  }

  void problem(Diagnostic problem) {
    err.println(
        problem.span()
            + (problem.isError() ? ": error: " : ": warning: ")
            + problem.message().replace('\n', ' '));
    excerpt(problem.span());
    if (problem.hint() != null) {
      err.println("  hint: " + problem.hint());
    }
    chain(problem.chain());
    err.flush();
  }

  /** The line of a span, or as much of it as lies near, with a caret under the span. */
  private void excerpt(Span span) {
    Span line = span.wholeLine();
    if (line.text().isBlank()) {
      return;
    }
    String text = span.source().text();
    int from =
        Math.max(
            line.start(),
            span.start() - WIDEST_EXCERPT / 2 > line.start() + 40 ? span.start() - 40 : 0);
    int to = Math.min(line.end(), from + WIDEST_EXCERPT);
    err.println(
        "  " + text.substring(from, to).replaceAll("[\\p{Cntrl}&&[^\t]]", " ").stripTrailing());
    String marks =
        "~".repeat(Math.max(0, text.codePointCount(span.start(), Math.min(span.end(), to)) - 1));
    err.println("  " + text.substring(from, span.start()).replaceAll("[^\t]", " ") + "^" + marks);
  }

  /** The rules that led to a problem, innermost first. */
  private void chain(List<Diagnostic.TraceEntry> steps) {
    int hidden = steps.size() - LONGEST_CHAIN;
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (hidden > 1 && i == hidden + LONGEST_CHAIN / 2 - 1) {
        err.println("  ... " + Wording.count(hidden, "more rule"));
        i -= hidden;
      }
      Diagnostic.TraceEntry entry = steps.get(i);
      String times = entry.times() == 1 ? "" : ", " + Wording.count(entry.times(), "time");
      err.println(
          "  in "
              + entry.name()
              + " ("
              + entry.span().source().name()
              + ", line "
              + entry.span().line()
              + times
              + ")");
    }
  }
}
