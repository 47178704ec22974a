package org.psml.engine.overlay;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.operation.ConvexHullBuilder;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.Origin;
import org.psml.engine.model.Part;
import org.psml.engine.model.Replay;

/** Turns an overlay's lines and surfaces into solids, which any mesh file can hold. */
public final class OverlaySolids {
  /** A line is as wide as it would be in a picture with this many pixels along the model. */
  private static final double PIXELS = 1000;

  private final Origin origin;
  private final List<Part> parts = new ArrayList<>();
  private final List<Pose> poses = new ArrayList<>();

  private OverlaySolids(Origin origin) {
    this.origin = origin;
  }

  /** A model with the overlay added under the labels {@code line} and {@code surface}. */
  public static Model addTo(Model model, ViewOverlay overlay) {
    Node root = requireNonNullElse(overlay.model(), model).root().node();
    Bounds whole = Bounds.EMPTY;
    for (Element element : model.root().elements()) {
      whole = whole.union(Bounds.centred(element.solid().size()).placed(element.pose()));
    }
    double pixel = whole.size().length() / PIXELS;
    OverlaySolids solids = new OverlaySolids(root.origin());
    for (int i = 0; i < root.partCount(); i++) {
      solids.parts.add(root.part(i));
      solids.poses.add(root.pose(i));
    }
    overlay.lines().forEach(line -> solids.addRods(line, pixel));
    overlay.surfaces().forEach(surface -> solids.addPlates(surface.vertices(), pixel / 4));
    return new Model(
        root.with(solids.parts.toArray(new Part[0]), solids.poses.toArray(new Pose[0])),
        model.segments());
  }

  private void addRods(ViewOverlay.Line line, double pixel) {
    double width = line.width() * pixel;
    for (int i = 1; i < line.points().size(); i++) {
      LineSegment piece = new LineSegment(line.points().get(i - 1), line.points().get(i));
      Vec3 along = piece.to().minus(piece.from());
      if (along.length() > 0) {
        TextureAxes across = TextureAxes.facing(along.unit());
        add(
            "line",
            Primitive.box(width, width, along.length()),
            Pose.of(Rotation.ofAxes(across.u(), across.v(), along.unit()), piece.at(0.5)),
            line.colour());
      }
    }
  }

  /** Each triangle becomes a low pyramid, so that the file has closed solids only. */
  private void addPlates(ViewOverlay.Vertices vertices, double thickness) {
    for (int i = 0; i + 2 < vertices.count(); i += 3) {
      Vec3 a = vertices.point(i);
      Vec3 b = vertices.point(i + 1).minus(a);
      Vec3 c = vertices.point(i + 2).minus(a);
      Vec3 apex = b.plus(c).times(1 / 3.0).plus(b.cross(c).unit().times(thickness));
      ConvexHullBuilder hull =
          new ConvexHullBuilder(Bounds.at(b).union(Bounds.at(c)), Solid.FINE_SEGMENTS);
      List.of(Vec3.ZERO, b, c, apex).forEach(hull::add);
      PlacedSolid plate = hull.build().within(Pose.of(Rotation.NONE, a));
      add("surface", plate.solid(), plate.pose(), Colour.ofPacked(vertices.colours()[i]));
    }
  }

  private void add(String label, Solid solid, Pose pose, Colour colour) {
    parts.add(Node.leaf(new Origin(label, origin.site()), solid, Replay.flat(colour), false));
    poses.add(pose);
  }
}
