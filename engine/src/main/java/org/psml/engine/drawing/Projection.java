package org.psml.engine.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Polygons;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.measure.Footprint;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.render.view.SectionPlane;

/** A model in the axes of a drawing, without what a section takes away. */
final class Projection {
  /** A solid, or what is left of it, at a place. */
  record Piece(String label, Silhouette silhouette, Vec3 at) {}

  private record Turned(Solid solid, Rotation turn) {}

  final List<Piece> pieces = new ArrayList<>();
  final List<LineDrawing.Cut> cuts = new ArrayList<>();
  final List<LineDrawing.Room> rooms = new ArrayList<>();

  /** Lengths below this are rounding. */
  final double tolerance;

  private final Map<Turned, Silhouette> silhouettes = new HashMap<>();
  private final Cancellation cancellation;
  private final Map<Solid, Mesh> meshes = new HashMap<>();
  private final int segments;

  Projection(Model model, DrawingView view, Cancellation cancellation) {
    this.cancellation = cancellation;
    segments = model.segments();
    List<Element> elements = new ArrayList<>();
    Bounds all = Bounds.EMPTY;
    for (Element element : model.root().elements()) {
      cancellation.check();
      elements.add(element);
      all = all.union(Bounds.centred(element.solid().size()).placed(element.pose()));
    }
    tolerance = all.isEmpty() ? 1 : 1e-8 * all.size().length() + 4e-15 * all.centre().length();
    Pose toView = Pose.of(view.rotation(), Vec3.ZERO);
    SectionPlane given =
        view.section() == null ? null : view.section().facing(view.view().camera());
    // As in a picture, a face that lies in the plane is cut away.
    SectionPlane plane =
        given == null
            ? null
            : new SectionPlane(toView.apply(given.normal()), given.offset() - 8 * tolerance);
    for (Element element : elements) {
      cancellation.check();
      Pose pose = toView.times(element.pose());
      double reach =
          plane == null
              ? 0
              : reach(element.solid().size(), pose.rotation().inverse().apply(plane.normal()));
      double height = plane == null ? -1 : plane.height(pose.origin());
      if (plane != null && Math.abs(height) < reach) {
        cut(element, pose, plane);
      } else if (height < 0 && !element.isVoid()) {
        pieces.add(new Piece(element.label(), silhouette(element, pose), pose.origin()));
      }
    }
  }

  private static double reach(Vec3 size, Vec3 way) {
    return (size.x() * Math.abs(way.x())
            + size.y() * Math.abs(way.y())
            + size.z() * Math.abs(way.z()))
        / 2;
  }

  private Mesh mesh(Solid solid) {
    return meshes.computeIfAbsent(solid, unused -> solid.mesh(segments, cancellation));
  }

  private Silhouette silhouette(Element element, Pose pose) {
    return silhouettes.computeIfAbsent(
        new Turned(element.solid(), pose.rotation()),
        key -> Silhouette.of(mesh(key.solid()), key.turn()));
  }

  private void cut(Element element, Pose pose, SectionPlane plane) {
    List<List<Vec3>> rings =
        plane.normal().z() > 1e-9
            ? MeshSection.rings(mesh(element.solid()), pose, plane)
            : List.of();
    if (element.isVoid()) {
      addRoom(element, rings);
      return;
    }
    Silhouette whole = silhouette(element, pose);
    List<List<Vec3>> faces = new ArrayList<>();
    if (!rings.isEmpty()) {
      cuts.add(new LineDrawing.Cut(element.label(), element.material().baseColour(), rings));
      faces.addAll(MeshSection.convexParts(rings, plane));
    }
    for (List<Vec3> face : whole.faces()) {
      List<Vec3> left = behind(face, pose.origin(), plane);
      if (left.size() >= 3) {
        faces.add(left);
      }
    }
    List<Vec3> edges = new ArrayList<>();
    for (int i = 0; i < whole.edges().size(); i += 2) {
      // As a polygon of two corners, a clipped edge has its new end twice.
      List<Vec3> left = behind(whole.edges().subList(i, i + 2), pose.origin(), plane);
      if (left.size() >= 2) {
        Collections.addAll(
            edges,
            left.get(0),
            left.get(0).minus(left.get(1)).length() < tolerance
                ? left.get(left.size() - 1)
                : left.get(1));
      }
    }
    pieces.add(
        new Piece(
            element.label(),
            new Silhouette(
                faces, edges, whole.bounds().placed(Pose.of(Rotation.NONE, pose.origin()))),
            Vec3.ZERO));
  }

  private static List<Vec3> behind(List<Vec3> polygon, Vec3 offset, SectionPlane plane) {
    return Polygons.below(
        polygon.stream().map(offset::plus).toList(), plane.normal(), plane.offset());
  }

  private void addRoom(Element room, List<List<Vec3>> rings) {
    Geometry region = rings.isEmpty() ? null : MeshSection.region(rings);
    if (region != null && region.getArea() > 0) {
      Envelope box = region.getEnvelopeInternal();
      boolean isBoxy = region.getArea() > 0.95 * region.convexHull().getArea();
      Coordinate at =
          (isBoxy
                  ? region.getCentroid()
                  : MaximumInscribedCircle.getCenter(region, box.getDiameter() / 100))
              .getCoordinate();
      rooms.add(
          new LineDrawing.Room(
              room.label(),
              new Vec3(at.x, at.y, 0),
              new Bounds(box.getMinX(), box.getMinY(), 0, box.getMaxX(), box.getMaxY(), 0),
              Footprint.of(room.solid(), Footprint.upIn(room.pose().rotation()))));
    }
  }
}
