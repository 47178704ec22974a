package org.psml.engine.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.psml.engine.drawing.LineDrawing.Line;
import org.psml.engine.geometry.math.Vec3;

/**
 * Leaves each stretch of line once, although two solids that touch both have it, and joins the
 * stretches of one label that continue each other.
 */
final class LineMerger {
  /** Lines whose angles differ by less than this are parallel. */
  private static final double PARALLEL = 1e-7;

  /** Angles are counted from here, where hardly any line runs, since they wrap round. */
  private static final double FIRST_ANGLE = 0.0123456;

  private record Stretch(Line line, double across, double from, double to) {}

  private record Slope(Line line, double angle) {}

  private LineMerger() {}

  static List<Line> merge(List<Line> lines, double tolerance) {
    List<Slope> slopes =
        lines.stream()
            .map(line -> new Slope(line, angleOf(line)))
            .sorted(Comparator.comparingDouble(Slope::angle))
            .toList();
    List<Line> merged = new ArrayList<>();
    for (List<Slope> parallel : runs(slopes, Slope::angle, PARALLEL)) {
      Line longest =
          parallel.stream()
              .map(Slope::line)
              .max(
                  Comparator.comparingDouble(
                      line -> Math.abs(line.x2() - line.x1()) + Math.abs(line.y2() - line.y1())))
              .orElseThrow();
      Vec3 way = new Vec3(longest.x2() - longest.x1(), longest.y2() - longest.y1(), 0).unit();
      List<Stretch> stretches =
          parallel.stream()
              .map(slope -> stretch(slope.line(), way))
              .sorted(Comparator.comparingDouble(Stretch::across))
              .toList();
      for (List<Stretch> collinear : runs(stretches, Stretch::across, 10 * tolerance)) {
        join(collinear, way, 10 * tolerance, merged);
      }
    }
    return merged;
  }

  private static double angleOf(Line line) {
    double turns =
        (StrictMath.atan2(line.y2() - line.y1(), line.x2() - line.x1()) - FIRST_ANGLE) / Math.PI;
    return (turns - Math.floor(turns)) * Math.PI;
  }

  /** Parts a sorted list wherever its key makes a step. */
  private static <T> List<List<T>> runs(List<T> sorted, ToDoubleFunction<T> key, double step) {
    List<List<T>> runs = new ArrayList<>();
    for (int start = 0, end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size()
          || key.applyAsDouble(sorted.get(end)) - key.applyAsDouble(sorted.get(end - 1)) > step) {
        runs.add(sorted.subList(start, end));
        start = end;
      }
    }
    return runs;
  }

  private static Stretch stretch(Line line, Vec3 way) {
    double start = line.x1() * way.x() + line.y1() * way.y();
    double end = line.x2() * way.x() + line.y2() * way.y();
    return new Stretch(
        line,
        line.y1() * way.x() - line.x1() * way.y(),
        Math.min(start, end),
        Math.max(start, end));
  }

  private static void join(List<Stretch> collinear, Vec3 way, double gap, List<Line> merged) {
    List<Stretch> inOrder =
        collinear.stream().sorted(Comparator.comparingDouble(Stretch::from)).toList();
    Stretch open = inOrder.get(0);
    for (Stretch next : inOrder) {
      if (next.to() <= open.to() + gap) {
        continue;
      }
      if (next.from() <= open.to() + gap && next.line().label().equals(open.line().label())) {
        open = new Stretch(open.line(), open.across(), open.from(), next.to());
      } else {
        merged.add(lineOf(open, way));
        open = new Stretch(next.line(), next.across(), Math.max(next.from(), open.to()), next.to());
      }
    }
    merged.add(lineOf(open, way));
  }

  private static Line lineOf(Stretch stretch, Vec3 way) {
    double x = -stretch.across() * way.y();
    double y = stretch.across() * way.x();
    return new Line(
        stretch.line().label(),
        x + stretch.from() * way.x(),
        y + stretch.from() * way.y(),
        x + stretch.to() * way.x(),
        y + stretch.to() * way.y(),
        stretch.line().breadth());
  }
}
