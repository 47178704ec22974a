package org.psml.engine.exchange.ifc;

import static org.psml.engine.exchange.ifc.StepFile.UNSET;
import static org.psml.engine.exchange.ifc.StepFile.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psml.engine.exchange.ifc.StepFile.Raw;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.Extrusion;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;

/** Writes placements and bodies. The model's x, y and z become IFC's x, z and −y. */
final class IfcShapes {
  private record Look(Solid solid, Raw style) {}

  private final StepFile file;
  private final ExportJob job;
  private final Raw bodyContext;
  private final double metres;
  private final Map<Solid, Integer> uses = new HashMap<>();
  private final Map<Look, Raw> maps = new HashMap<>();
  private final Map<List<Double>, Raw> styles = new HashMap<>();

  IfcShapes(StepFile file, ExportJob job, Raw bodyContext) {
    this.file = file;
    this.job = job;
    this.bodyContext = bodyContext;
    metres = job.settings().unit().metres;
    job.model().root().elements().forEach(element -> uses.merge(element.solid(), 1, Integer::sum));
  }

  Raw placement(Raw parent, Pose pose) {
    Raw origin = point(pose.origin());
    Raw axes =
        pose.rotation().equals(Rotation.NONE)
            ? file.share("IfcAxis2Placement3D", origin, UNSET, UNSET)
            : file.share(
                "IfcAxis2Placement3D", origin, direction(pose, 0, 1, 0), direction(pose, 1, 0, 0));
    return file.add("IfcLocalPlacement", parent, axes);
  }

  /** The frame for the body of some terminals: that of a single one, or else an upright one. */
  static Pose frameOf(List<Element> elements) {
    return elements.size() == 1
        ? elements.get(0).pose()
        : Pose.of(Rotation.NONE, elements.get(0).pose().origin());
  }

  /** The body of some terminals, in their {@linkplain #frameOf frame}. */
  Raw body(List<Element> elements) {
    Element first = elements.get(0);
    Raw shape;
    if (elements.size() == 1 && (first.isVoid() || uses.getOrDefault(first.solid(), 1) == 1)) {
      shape = representation(new Look(first.solid(), style(first)));
      job.advance();
    } else {
      Pose back = frameOf(elements).inverse();
      List<Raw> items =
          elements.stream()
              .map(
                  element ->
                      mapped(
                          element,
                          elements.size() == 1 ? Pose.IDENTITY : back.times(element.pose())))
              .toList();
      shape =
          file.add("IfcShapeRepresentation", bodyContext, "Body", "MappedRepresentation", items);
    }
    return file.add("IfcProductDefinitionShape", UNSET, UNSET, List.of(shape));
  }

  private Raw mapped(Element element, Pose pose) {
    job.advance();
    Raw map =
        maps.computeIfAbsent(
            new Look(element.solid(), style(element)),
            look ->
                file.add(
                    "IfcRepresentationMap",
                    file.share("IfcAxis2Placement3D", point(Vec3.ZERO), UNSET, UNSET),
                    representation(look)));
    return file.add(
        "IfcMappedItem",
        map,
        file.add(
            "IfcCartesianTransformationOperator3D",
            direction(pose, 1, 0, 0),
            direction(pose, 0, 0, -1),
            point(pose.origin()),
            UNSET,
            direction(pose, 0, 1, 0)));
  }

  private Raw representation(Look look) {
    Optional<Extrusion> extrusion = Extrusion.of(look.solid());
    List<Raw> items =
        extrusion.map(this::extrusions).orElseGet(() -> List.of(tessellation(look.solid())));
    items.forEach(item -> file.add("IfcStyledItem", item, List.of(look.style()), UNSET));
    return file.add(
        "IfcShapeRepresentation",
        bodyContext,
        "Body",
        extrusion.isPresent() ? "SweptSolid" : "Tessellation",
        items);
  }

  /** One for each separate part of the section. */
  private List<Raw> extrusions(Extrusion solid) {
    boolean upright = solid.along() == Axis.Y;
    Raw position =
        upright
            ? file.share(
                "IfcAxis2Placement3D", point(new Vec3(0, -solid.length() / 2, 0)), UNSET, UNSET)
            : file.share(
                "IfcAxis2Placement3D",
                point(new Vec3(0, 0, -solid.length() / 2)),
                direction(Pose.IDENTITY, 0, 0, 1),
                direction(Pose.IDENTITY, 1, 0, 0));
    return solid.section().parts().stream()
        .map(
            part ->
                file.add(
                    "IfcExtrudedAreaSolid",
                    profile(part, upright ? -1 : 1),
                    position,
                    direction(Pose.IDENTITY, 0, 1, 0),
                    solid.length() * metres))
        .toList();
  }

  private Raw profile(Region part, int signOfV) {
    List<Raw> curves = new ArrayList<>();
    for (double[] ring : part.rings()) {
      int count = ring.length / 2;
      // A ring that is reflected is also reversed, so that the outer one stays anticlockwise.
      List<List<Double>> points =
          IntStream.range(0, count)
              .map(i -> 2 * Math.floorMod(signOfV * i, count))
              .mapToObj(at -> List.of(ring[at] * metres, signOfV * ring[at + 1] * metres))
              .toList();
      Raw round =
          StepFile.typed(
              "IfcLineIndex",
              IntStream.rangeClosed(0, count).mapToObj(i -> i % count + 1).toList());
      curves.add(
          file.share(
              "IfcIndexedPolyCurve",
              file.share("IfcCartesianPointList2D", points),
              List.of(round),
              constant("F")));
    }
    return curves.size() == 1
        ? file.share("IfcArbitraryClosedProfileDef", constant("AREA"), UNSET, curves.get(0))
        : file.share(
            "IfcArbitraryProfileDefWithVoids",
            constant("AREA"),
            UNSET,
            curves.get(0),
            curves.subList(1, curves.size()));
  }

  private Raw tessellation(Solid solid) {
    Mesh mesh = job.mesh(solid);
    int[] corners = mesh.corners();
    Raw points =
        file.add(
            "IfcCartesianPointList3D",
            IntStream.range(0, mesh.pointCount())
                .mapToObj(i -> turned(mesh.point(i).times(metres)))
                .toList());
    List<List<Integer>> triangles =
        IntStream.range(0, mesh.triangleCount())
            .mapToObj(
                t -> List.of(corners[9 * t] + 1, corners[9 * t + 3] + 1, corners[9 * t + 6] + 1))
            .toList();
    boolean isOpen = solid instanceof MeshSolid given && !given.isClosed();
    return file.add(
        "IfcTriangulatedFaceSet", points, UNSET, constant(isOpen ? "F" : "T"), triangles, UNSET);
  }

  /** Colours are rounded to 33 levels, so that tinted bricks still share their geometry. */
  private Raw style(Element element) {
    Colour colour = element.material().baseColour();
    List<Double> parts =
        DoubleStream.of(
                colour.red(),
                colour.green(),
                colour.blue(),
                element.isVoid() ? 0.75 : element.material().transparency())
            .mapToObj(part -> Math.rint(32 * part) / 32)
            .toList();
    return styles.computeIfAbsent(
        parts,
        unused ->
            file.add(
                "IfcSurfaceStyle",
                UNSET,
                constant("BOTH"),
                List.of(
                    file.add(
                        "IfcSurfaceStyleShading",
                        file.add("IfcColourRgb", UNSET, parts.get(0), parts.get(1), parts.get(2)),
                        parts.get(3)))));
  }

  private Raw point(Vec3 point) {
    return file.share("IfcCartesianPoint", turned(point.times(metres)));
  }

  private Raw direction(Pose pose, double x, double y, double z) {
    return file.share("IfcDirection", turned(pose.rotation().apply(new Vec3(x, y, z))));
  }

  private static List<Double> turned(Vec3 vector) {
    return List.of(vector.x(), -vector.z(), vector.y());
  }
}
