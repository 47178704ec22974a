package org.psml.engine.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The lines that DXF entities draw. The group codes are those of Autodesk's DXF reference. */
final class DxfGeometry {
  private static final int MAX_DEGREE = 15;

  private final ReadContext context;
  private final Curves curves;

  DxfGeometry(ReadContext context) {
    this.context = context;
    this.curves = new Curves(context);
  }

  /** An entity's lines, in the coordinates of its {@link #plane}; none for text and the like. */
  List<List<Coordinate>> lines(DxfEntity entity) {
    return switch (entity.type()) {
      case "LINE" -> List.of(List.of(entity.point(10), entity.point(11)));
      case "LWPOLYLINE" -> List.of(polyline(entity.splitAt(10), entity.hasFlag(1)));
      case "POLYLINE" ->
          entity.hasFlag(16 | 64) // a mesh
              ? List.of()
              : List.of(
                  polyline(
                      // Flag 16 marks the frame of a smoothed polyline, which is not drawn.
                      entity.children().stream().filter(vertex -> !vertex.hasFlag(16)).toList(),
                      entity.hasFlag(1)));
      case "CIRCLE", "ARC" -> List.of(circular(entity, false));
      case "ELLIPSE" -> List.of(ellipse(entity));
      case "SPLINE" -> List.of(spline(entity, 71, 41, entity.hasFlag(1)));
      case "HATCH" ->
          entity.before(75).before(98).splitAt(92).stream()
              .filter(loop -> ((int) loop.number(92, 0) & 8) == 0) // not the box around a text
              .map(this::hatchLoop)
              .toList();
      default -> List.of();
    };
  }

  /**
   * From an entity's own coordinates to the drawing's, by DXF's "arbitrary axis algorithm". What
   * was mirrored in AutoCAD often has its normal turned to −z, and so its x reversed.
   */
  static AffineTransform plane(DxfEntity entity) {
    double x = entity.number(210, 0);
    double y = entity.number(220, 0);
    double z = entity.number(230, 1);
    double length = Math.sqrt(x * x + y * y + z * z);
    boolean inWorld =
        List.of("LINE", "ELLIPSE", "SPLINE").contains(entity.type())
            || (entity.type().equals("POLYLINE") && entity.hasFlag(8));
    if (inWorld || !(length > 0)) {
      return new AffineTransform();
    }
    if (Math.max(Math.abs(x), Math.abs(y)) < length / 64) {
      return AffineTransform.getScaleInstance(Math.signum(z), 1);
    }
    double level = Math.hypot(x, y);
    double steep = z / length / level;
    return new AffineTransform(-y / level, x / level, -steep * x, -steep * y, 0, 0);
  }

  private List<Coordinate> polyline(List<DxfEntity> vertices, boolean closed) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      DxfEntity vertex = vertices.get(i);
      points.add(vertex.point(10));
      if (closed || i + 1 < vertices.size()) {
        Coordinate next = vertices.get((i + 1) % vertices.size()).point(10);
        List<Coordinate> arc = curves.withinBulge(vertex.point(10), next, vertex.number(42, 0));
        context.charge(arc.size(), vertex.span());
        points.addAll(arc);
      }
    }
    return closed ? Stroke.closed(points) : points;
  }

  private List<Coordinate> circular(DxfEntity arc, boolean clockwise) {
    return inDegrees(arc, new Coordinate(arc.number(40, 0), 0), 1, clockwise);
  }

  /** A hatch's clockwise arcs have their angles measured clockwise too. */
  private List<Coordinate> inDegrees(
      DxfEntity arc, Coordinate axis, double ratio, boolean clockwise) {
    double from = parameter(Math.toRadians(arc.number(50, 0)), ratio);
    double to = parameter(Math.toRadians(arc.number(51, 360)), ratio);
    return curves.arc(arc.point(10), axis, clockwise ? -ratio : ratio, from, sweep(from, to));
  }

  /** The parameter of an ellipse's point that lies at some angle from its centre. */
  private static double parameter(double angle, double ratio) {
    return ratio == 1
        ? angle
        : StrictMath.atan2(StrictMath.sin(angle), ratio * StrictMath.cos(angle));
  }

  private List<Coordinate> ellipse(DxfEntity arc) {
    double from = arc.number(41, 0);
    double ratio = Math.copySign(arc.number(40, 1), arc.number(230, 1));
    return curves.arc(arc.point(10), arc.point(11), ratio, from, sweep(from, arc.number(42, from)));
  }

  /** Counter-clockwise from one angle to another; a whole turn if they are the same. */
  private static double sweep(double from, double to) {
    double turns = (to - from) / (2 * Math.PI);
    double part = turns - Math.floor(turns);
    return 2 * Math.PI * (part < 1e-6 || part > 1 - 1e-6 ? 1 : part);
  }

  private List<Coordinate> spline(
      DxfEntity entity, int degreeCode, int weightCode, boolean closed) {
    List<Coordinate> controls = entity.points(10);
    int degree = (int) entity.number(degreeCode, 3);
    double[] knots = entity.numbers(40);
    context.charge((long) controls.size() * context.segments / 8, entity.span());
    if (degree >= 1 && degree <= MAX_DEGREE && knots.length == controls.size() + degree + 1) {
      List<Coordinate> points = curves.spline(degree, knots, controls, entity.numbers(weightCode));
      return closed ? Stroke.closed(points) : points;
    }
    List<Coordinate> fit = entity.points(11);
    if (fit.isEmpty()) {
      context.warn(entity.span(), "a spline is left out: its knots do not fit its points");
      return fit;
    }
    context.charge((long) fit.size() * context.segments / 8, entity.span());
    return curves.through(
        closed && !fit.get(0).equals2D(fit.get(fit.size() - 1)) ? Stroke.closed(fit) : fit);
  }

  private List<Coordinate> hatchLoop(DxfEntity loop) {
    if (((int) loop.number(92, 0) & 2) != 0) {
      return polyline(loop.splitAt(10), true);
    }
    List<Coordinate> points = new ArrayList<>();
    for (DxfEntity edge : loop.splitAt(72)) {
      boolean clockwise = edge.number(73, 1) == 0;
      List<Coordinate> piece =
          new ArrayList<>(
              switch ((int) edge.number(72, 1)) {
                case 2 -> circular(edge, clockwise);
                case 3 -> inDegrees(edge, edge.point(11), edge.number(40, 1), clockwise);
                case 4 -> spline(edge, 94, 42, false);
                default -> List.of(edge.point(10), edge.point(11));
              });
      context.charge(piece.size(), loop.span());
      if (!points.isEmpty() && !piece.isEmpty()) {
        Coordinate end = points.get(points.size() - 1);
        if (end.distance(piece.get(piece.size() - 1)) < end.distance(piece.get(0)) / 2) {
          Collections.reverse(piece);
        }
      }
      points.addAll(piece);
    }
    return Stroke.closed(points);
  }
}
