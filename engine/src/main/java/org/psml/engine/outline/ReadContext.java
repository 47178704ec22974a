package org.psml.engine.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;

/** What the parts of a reader share: the file, its warnings, and the limit on work. */
final class ReadContext {
  /** Blocks and clones can make a small file stand for any number of points. */
  static final int MAX_POINTS = 2_000_000;

  static final int MAX_DEPTH = 100;
  private static final int MAX_WARNINGS = 20;

  private record Warning(Span span, String message) {}

  final Source source;
  final int segments;
  private final Cancellation cancellation;
  private final List<Warning> warnings = new ArrayList<>();
  private long points;

  ReadContext(Source source, int segments, Cancellation cancellation) {
    this.source = source;
    this.segments = segments;
    this.cancellation = cancellation;
  }

  /** A context for the same file, whose warnings and charges do not count here. */
  ReadContext scratch() {
    return new ReadContext(source, segments, cancellation);
  }

  /** The character at an offset, or the end of the text. */
  Span at(long offset) {
    int length = source.text().length();
    int start = (int) Math.max(0, Math.min(offset, length));
    return source.span(start, Math.min(start + 1, length));
  }

  /** Counts points or other items against the limit. */
  void charge(long count, Span span) {
    cancellation.check();
    points += count;
    if (points > MAX_POINTS) {
      throw new SourceError(
          span,
          "the file has more than " + Wording.count(MAX_POINTS, "point"),
          "export only the part that the model needs");
    }
  }

  /** The straight pieces that stand for a curve that turns through an angle. */
  int piecesFor(double angle) {
    double turns = Math.min(1, Math.abs(angle) / (2 * Math.PI));
    return Math.max(1, (int) Math.ceil(turns * segments - 1e-6));
  }

  void warn(Span span, String message) {
    warnings.add(new Warning(span, message));
  }

  void leaveOut(Feature.Label label, String reason) {
    warn(label.span(), label.name() + " is left out: " + reason);
  }

  /** The first warnings in the file, each after its place. */
  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    warnings.stream()
        .distinct()
        .sorted(Comparator.comparingInt(warning -> warning.span().start()))
        .limit(MAX_WARNINGS)
        .forEach(warning -> lines.add(warning.span() + ": " + warning.message()));
    if (lines.size() == MAX_WARNINGS && warnings.size() > MAX_WARNINGS) {
      lines.add(source.name() + " has " + (warnings.size() - MAX_WARNINGS) + " more such problems");
    }
    return lines;
  }
}
