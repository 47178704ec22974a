package org.psml.engine.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Polygons;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.TreeWalk;

/** Finds the voids that a walker could stand in. */
final class RoomFinder {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final Vec3 UP = new Vec3(0, 1, 0);

  /**
   * The floor of a void, measured from its centre.
   *
   * @param middle its centroid; or if there is no room there, as in an L, its most open point
   */
  record Plan(Geometry outline, Vec3 middle) {}

  /** A void that is large enough. */
  record Place(String path, Element element, Plan plan) {
    Vec3 middle() {
      return element.pose().origin().plus(plan.middle());
    }

    boolean isOver(Vec3 point) {
      Vec3 offset = point.minus(element.pose().origin());
      return SimplePointInAreaLocator.isContained(
          new Coordinate(offset.x(), offset.z()), plan.outline());
    }
  }

  private RoomFinder() {}

  static List<Place> of(Model model, Walker walker, Cancellation cancellation) {
    Map<PlacedSolid, Optional<Plan>> plans = new HashMap<>();
    List<Place> places = new ArrayList<>();
    double least = 0.25 * walker.width() * walker.width() * walker.height();
    TreeWalk.withPaths(
        model,
        (element, path) -> {
          cancellation.check();
          if (element.isVoid() && element.solid().volume() >= least) {
            Pose turned = Pose.of(element.pose().rotation(), Vec3.ZERO);
            plans
                .computeIfAbsent(
                    new PlacedSolid(element.solid(), turned),
                    unused ->
                        planOf(
                            element.solid().mesh(model.segments(), cancellation), turned, walker))
                .ifPresent(plan -> places.add(new Place(path, element, plan)));
          }
        });
    return places;
  }

  private static Optional<Plan> planOf(Mesh mesh, Pose pose, Walker walker) {
    double[] points = mesh.pointsAt(pose);
    double floor = Bounds.around(points).minY();
    Geometry high = under(mesh, points, floor + 0.9999 * walker.height());
    if (high.isEmpty()) {
      return Optional.empty();
    }
    double radius = 0.4999 * walker.width();
    Geometry outline = under(mesh, points, floor);
    Point middle = outline.getCentroid();
    if (!high.contains(middle) || high.getBoundary().distance(middle) < radius) {
      MaximumInscribedCircle circle = new MaximumInscribedCircle(high, radius / 100);
      if (circle.getRadiusLine().getLength() < 0.99 * radius) {
        return Optional.empty();
      }
      middle = circle.getCenter();
    }
    return Optional.of(new Plan(outline, new Vec3(middle.getX(), floor, middle.getY())));
  }

  /** The ground under those parts of a mesh's ceiling that are at least so high. */
  private static Geometry under(Mesh mesh, double[] points, double level) {
    List<Geometry> pieces = new ArrayList<>();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int first = 9 * t;
      List<Vec3> corners =
          IntStream.of(0, 3, 6)
              .mapToObj(k -> Vec3.at(points, 3 * mesh.corners()[first + k]))
              .toList();
      Vec3 normal =
          corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
      List<Vec3> part = Polygons.below(corners, UP.times(-1), -level);
      if (normal.unit().y() > 1e-6 && part.size() >= 3) {
        pieces.add(
            JTS.createPolygon(
                Stream.concat(part.stream(), Stream.of(part.get(0)))
                    .map(point -> new Coordinate(point.x(), point.z()))
                    .toArray(Coordinate[]::new)));
      }
    }
    pieces.removeIf(piece -> piece.getArea() == 0);
    return pieces.isEmpty() ? JTS.createPolygon() : OverlayNGRobust.union(pieces);
  }
}
