package org.psml.engine.render.shape;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.RevolvedOutline;

/** One side of a profile, in the half-plane of radius and y, and the quadric that it sweeps out. */
final class RevolvedWall {
  /** The cosine of the least bend between two sides that is drawn as an edge: 25 degrees. */
  private static final double SHARP = 0.906;

  /** The terms of {@code radial r² + square y² + 2 linear y + constant}, which is 0 on the wall. */
  final double radial;

  final double square;
  final double linear;
  final double constant;
  final double narrowest;
  final double widest;
  final double bottom;

  private final RevolvedOutline.Side side;
  private final double top;
  private final double length;
  private final double alongR;
  private final double alongY;
  private final double slack;

  /** Of an arc, which is about the origin; negative if the wall faces the origin. */
  private final double radius;

  private final double stretchY;
  private final boolean sharpStart;
  private final boolean sharpEnd;

  /** The walls of the sides that do not lie on the axis. */
  static RevolvedWall[] of(RevolvedOutline outline) {
    List<RevolvedOutline.Side> sides = outline.sides();
    List<RevolvedWall> walls = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      RevolvedOutline.Side side = sides.get(i);
      if (side.arc() || side.fromR() > 0 || side.toR() > 0) {
        walls.add(
            new RevolvedWall(
                side,
                outline.stretchY(),
                isSharp(sides.get(Math.floorMod(i - 1, sides.size())), side),
                isSharp(side, sides.get((i + 1) % sides.size()))));
      }
    }
    return walls.toArray(new RevolvedWall[0]);
  }

  private static boolean isSharp(RevolvedOutline.Side first, RevolvedOutline.Side second) {
    return first.toR() > 0
        && (first.arc() || second.arc() || chord(first).unit().dot(chord(second).unit()) < SHARP);
  }

  private static Vec3 chord(RevolvedOutline.Side side) {
    return new Vec3(side.toR() - side.fromR(), side.toY() - side.fromY(), 0);
  }

  private RevolvedWall(
      RevolvedOutline.Side side, double stretchY, boolean sharpStart, boolean sharpEnd) {
    this.side = side;
    this.stretchY = stretchY;
    this.sharpStart = sharpStart;
    this.sharpEnd = sharpEnd;
    length = chord(side).length();
    alongR = chord(side).x() / length;
    alongY = Math.abs(chord(side).y()) < 1e-7 * length ? 0 : chord(side).y() / length;
    bottom = Math.min(side.fromY(), side.toY());
    top = Math.max(side.fromY(), side.toY());
    double sense = Math.copySign(1, chord(side).y());
    radius = side.arc() ? sense * norm(side.fromR(), side.fromY()) : 0;
    narrowest = Math.min(side.fromR(), side.toR());
    widest =
        side.arc() && bottom < 0 && top > 0 ? Math.abs(radius) : Math.max(side.fromR(), side.toR());
    slack = 1e-9 * (widest + top - bottom);
    if (side.arc()) {
      radial = sense;
      square = sense;
      linear = 0;
      constant = -sense * radius * radius;
    } else if (alongY == 0) {
      radial = 0;
      square = 0;
      linear = -alongR / 2;
      constant = alongR * side.fromY();
    } else {
      // The line is alongY r = alongR y + offset; both sides are squared.
      double offset = alongY * side.fromR() - alongR * side.fromY();
      radial = sense * alongY * alongY;
      square = -sense * alongR * alongR;
      linear = -sense * alongR * offset;
      constant = -sense * offset * offset;
    }
  }

  boolean isLevel() {
    return !side.arc() && alongY == 0;
  }

  boolean spans(double lowY, double highY) {
    return lowY <= top + slack && highY >= bottom - slack;
  }

  /** Whether a point of the quadric is on the wall. */
  boolean holds(double r, double y) {
    return isLevel() ? r >= narrowest - slack && r <= widest + slack : spans(y, y);
  }

  /** Whether the wall crosses the level of a point, farther from the axis than the point is. */
  boolean passesOutside(double r, double y) {
    if (y < bottom || y >= top) {
      return false;
    }
    return side.arc()
        ? r * r + y * y < radius * radius
        : r
            < side.fromR()
                + (y - side.fromY()) * (side.toR() - side.fromR()) / (side.toY() - side.fromY());
  }

  double normalR(double r) {
    return side.arc() ? r / radius : alongY;
  }

  double normalY(double y) {
    return side.arc() ? y / radius : -alongR;
  }

  /** How far a point of the wall is from its nearer sharp end. */
  double toCorner(double r, double y) {
    double none = Double.POSITIVE_INFINITY;
    return Math.min(
        sharpStart ? norm(r - side.fromR(), y - side.fromY()) : none,
        sharpEnd ? norm(r - side.toR(), y - side.toY()) : none);
  }

  /** How far a point of the profile is from the wall. */
  double distance(double r, double y) {
    if (side.arc()) {
      return Math.abs(norm(r, y) - Math.abs(radius));
    }
    double along = (r - side.fromR()) * alongR + (y - side.fromY()) * alongY;
    double held = Math.max(0, Math.min(length, along));
    return norm(r - side.fromR() - held * alongR, y - side.fromY() - held * alongY);
  }

  /** The way along the wall from its lower end to a point; on a stretched arc, nearly. */
  double fromBottom(double r, double y) {
    double startR = side.fromY() < side.toY() ? side.fromR() : side.toR();
    if (!side.arc()) {
      return norm(r - startR, (y - bottom) * stretchY);
    }
    double angle = StrictMath.atan2(r, -y) - StrictMath.atan2(startR, -bottom);
    return angle * Math.abs(radius) * (1 + stretchY) / 2;
  }

  private static double norm(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
