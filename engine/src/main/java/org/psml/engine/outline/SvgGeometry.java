package org.psml.engine.outline;

import com.github.weisj.jsvg.geometry.path.BuildHistory;
import com.github.weisj.jsvg.geometry.path.PathCommand;
import com.github.weisj.jsvg.geometry.path.PathParser;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The lines that SVG's shapes draw, in their own coordinates. A closed one repeats its start. */
final class SvgGeometry {
  private final ReadContext context;
  private final Curves curves;
  private final double pageWidth;
  private final double pageHeight;

  SvgGeometry(ReadContext context, double pageWidth, double pageHeight) {
    this.context = context;
    this.curves = new Curves(context);
    this.pageWidth = pageWidth;
    this.pageHeight = pageHeight;
  }

  /** None for text and the like. Throws IllegalArgumentException if an attribute is malformed. */
  List<List<Coordinate>> lines(SvgElement shape) {
    return switch (shape.tag()) {
      case "path" -> path(shape);
      case "rect" -> List.of(rectangle(shape));
      case "circle" -> List.of(ellipse(shape, x(shape, "r"), x(shape, "r")));
      case "ellipse" -> List.of(ellipse(shape, x(shape, "rx"), y(shape, "ry")));
      case "line" -> List.of(List.of(point(shape, "x1", "y1"), point(shape, "x2", "y2")));
      case "polyline", "polygon" -> List.of(polyline(shape));
      default -> List.of();
    };
  }

  Coordinate point(SvgElement shape, String x, String y) {
    return new Coordinate(x(shape, x), y(shape, y));
  }

  private double x(SvgElement shape, String name) {
    return SvgNumbers.length(shape.get(name, "0"), pageWidth);
  }

  private double y(SvgElement shape, String name) {
    return SvgNumbers.length(shape.get(name, "0"), pageHeight);
  }

  private List<Coordinate> rectangle(SvgElement shape) {
    Coordinate low = point(shape, "x", "y");
    Coordinate size = point(shape, "width", "height");
    double rx = Math.min(size.x / 2, x(shape, shape.attributes().containsKey("rx") ? "rx" : "ry"));
    double ry = Math.min(size.y / 2, y(shape, shape.attributes().containsKey("ry") ? "ry" : "rx"));
    List<Coordinate> points = new ArrayList<>();
    for (int corner = 0; corner < 4 && size.x > 0 && size.y > 0; corner++) {
      boolean right = corner == 1 || corner == 2;
      double x = low.x + (right ? size.x : 0);
      double y = low.y + (corner > 1 ? size.y : 0);
      if (rx > 0 && ry > 0) {
        Coordinate centre = new Coordinate(x + (right ? -rx : rx), y + (corner > 1 ? -ry : ry));
        double from = (corner + 2) * Math.PI / 2;
        points.addAll(curves.arc(centre, new Coordinate(rx, 0), ry / rx, from, Math.PI / 2));
      } else {
        points.add(new Coordinate(x, y));
      }
    }
    return Stroke.closed(points);
  }

  private List<Coordinate> ellipse(SvgElement shape, double rx, double ry) {
    return rx > 0 && ry > 0
        ? curves.arc(point(shape, "cx", "cy"), new Coordinate(rx, 0), ry / rx, 0, 2 * Math.PI)
        : List.of();
  }

  private static List<Coordinate> polyline(SvgElement shape) {
    double[] numbers = SvgNumbers.list(shape.get("points", ""));
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i + 1 < numbers.length; i += 2) {
      points.add(new Coordinate(numbers[i], numbers[i + 1]));
    }
    return shape.tag().equals("polygon") ? Stroke.closed(points) : points;
  }

  private List<List<Coordinate>> path(SvgElement shape) {
    Path2D path = parsePath(shape.get("d", ""));
    // JSVG adds up floats. Rounding to their seven digits gives back the file's decimal numbers.
    Rectangle2D box = path.getBounds2D();
    box.add(0, 0);
    double reach =
        Math.max(Math.max(box.getMaxX(), -box.getMinX()), Math.max(box.getMaxY(), -box.getMinY()));
    double grid = StrictMath.pow(10, 6 - Math.floor(StrictMath.log10(Math.max(1e-9, 2 * reach))));
    List<List<Coordinate>> lines = new ArrayList<>();
    List<Coordinate> line = new ArrayList<>();
    double[] numbers = new double[6];
    for (PathIterator each = path.getPathIterator(null); !each.isDone(); each.next()) {
      int kind = each.currentSegment(numbers);
      List<Coordinate> points = new ArrayList<>();
      int count = kind == PathIterator.SEG_CUBICTO ? 3 : kind == PathIterator.SEG_QUADTO ? 2 : 1;
      for (int i = 0; i < count; i++) {
        points.add(
            new Coordinate(
                Math.rint(numbers[2 * i] * grid) / grid,
                Math.rint(numbers[2 * i + 1] * grid) / grid));
      }
      switch (kind) {
        case PathIterator.SEG_MOVETO, PathIterator.SEG_CLOSE -> {
          boolean closes = kind == PathIterator.SEG_CLOSE;
          lines.add(closes ? Stroke.closed(line) : line);
          line = closes ? new ArrayList<>(line.subList(0, 1)) : points;
        }
        case PathIterator.SEG_LINETO -> line.addAll(points);
        default -> {
          points.add(0, line.get(line.size() - 1));
          List<Coordinate> curve = curves.bezier(points);
          context.charge(curve.size(), shape.span());
          line.addAll(curve);
        }
      }
    }
    lines.add(line);
    return lines;
  }

  private static Path2D parsePath(String data) {
    Path2D path = new Path2D.Double();
    BuildHistory history = new BuildHistory();
    for (PathCommand command : new PathParser(SvgNumbers.checkedPath(data)).parsePathCommand()) {
      command.appendPath(path, history);
    }
    return path;
  }
}
