package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.FacetedMesh;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Samples;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.operation.Roofs;
import org.psml.engine.geometry.polygon.OutlineChecker;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.FreeFormSolids;
import org.psml.engine.geometry.primitive.InnerCavity;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.geometry.skeleton.RandomOutlines;

/**
 * One random case, made from a seed, that checks the kernel against set theory and against points.
 * Volumes are those of meshes, so that a solid has the same whether or not it is changed.
 */
final class RandomBooleanCase {
  /** How operands are placed. */
  enum Layout {
    /** Anywhere, at any angle. */
    FREE,
    /** On a coarse grid, at right angles, so that faces, edges and corners coincide. */
    GRID,
    /** On that grid, but each off it by a hair: from far below the tolerance to well above. */
    NEAR_GRID
  }

  /**
   * A solid of which the kernel knows only the facets. What lies within a true inner wall counts as
   * apart from a primitive though their meshes overlap, and set theory on meshes would not hold.
   */
  private record FacetsOf(Solid solid) implements Solid {
    @Override
    public Vec3 size() {
      return solid.size();
    }

    @Override
    public double volume() {
      return solid.volume();
    }

    @Override
    public Mesh mesh(int segments) {
      return solid.mesh(segments);
    }

    @Override
    public Optional<FacetedMesh> facetedMesh(int segments) {
      return solid.facetedMesh(segments);
    }

    @Override
    public void addTo(Hasher hasher) {
      solid.addTo(hasher);
    }
  }

  private static final int[] SEGMENTS = {4, 6, 8, 8, 12, 16};
  private static final int SAMPLES = 12;

  private final SplittableRandom random;
  private final Layout layout;
  private final int segments;
  private final BooleanKernel kernel;
  private final double scale;
  private final Pose world;
  private final double hair;
  private boolean hasFreeForms;
  private boolean hasExtrusions;
  private boolean hasPrimitives;
  private boolean hasRoundPrimitives;

  RandomBooleanCase(Layout layout, long seed) {
    this.layout = layout;
    random = new SplittableRandom(seed);
    segments = random.nextInt(40) == 0 ? 32 : SEGMENTS[random.nextInt(SEGMENTS.length)];
    kernel = new BooleanCache(1 << 24).kernel(segments, new Cancellation());
    scale = random.nextBoolean() ? 1 : StrictMath.pow(10, random.nextDouble(-3, 3));
    world = random.nextBoolean() ? Pose.IDENTITY : Pose.of(anyTurn(), anyPoint().times(20 * scale));
    hair = StrictMath.pow(10, random.nextDouble(-13, -5));
  }

  /** Lets most operands be prisms, roofs and rough meshes, where otherwise all are primitives. */
  RandomBooleanCase withFreeForms() {
    hasFreeForms = true;
    return this;
  }

  /** Makes all operands upright extrusions about one level, most of them equally high. */
  RandomBooleanCase withExtrusions() {
    hasExtrusions = true;
    return this;
  }

  /** Lets primitives with flat faces enter as they are, which the kernel cuts in more ways. */
  RandomBooleanCase withPrimitives() {
    hasPrimitives = true;
    return this;
  }

  /** Lets curved primitives enter as they are too, whose facets the kernel takes as given. */
  RandomBooleanCase withRoundPrimitives() {
    hasRoundPrimitives = true;
    return withPrimitives();
  }

  /** Checks the three operations on a pair against each other. */
  void checkPair() {
    Operand a = operand();
    Operand b = operand();
    double difference = volume(checked(a, Operation.DIFFERENCE, b));
    double shared = volume(checked(a, Operation.INTERSECTION, b));
    double union = volume(checked(a, Operation.UNION, b));
    assertThat(difference + shared).isCloseTo(volume(a), within(slack()));
    assertThat(union + shared).isCloseTo(volume(a) + volume(b), within(slack()));
    assertThat(kernel.intersects(a, b)).isEqualTo(shared > 0);
  }

  /** Checks a chain done at once against the same chain on the mesh of each step's result. */
  void checkChain(int length) {
    Operand atOnce = operand();
    Operand stepwise = atOnce;
    for (int i = 0; i < length; i++) {
      Operation operation =
          random.nextInt(8) == 0
              ? Operation.INTERSECTION
              : random.nextBoolean() ? Operation.UNION : Operation.DIFFERENCE;
      Operand b = operand();
      if (random.nextInt(5) == 0) {
        b = apply(b, random.nextBoolean() ? Operation.UNION : Operation.DIFFERENCE, operand());
      }
      atOnce = apply(atOnce, operation, b);
      stepwise = reentered(checked(stepwise, operation, b), i % 2 == 0);
    }
    placed(atOnce).ifPresent(result -> MeshChecks.assertClosed(result.solid().mesh(segments)));
    assertThat(volume(atOnce)).isCloseTo(volume(stepwise), within(length * slack()));
    for (int i = 0; i < SAMPLES; i++) {
      Vec3 point = samplePoint();
      assertThat(winding(atOnce, point)).isEqualTo(winding(stepwise, point));
    }
  }

  private Operand checked(Operand a, Operation operation, Operand b) {
    Operand result = apply(a, operation, b);
    placed(result).ifPresent(placed -> checkSolid(placed.solid()));
    for (int i = 0; i < SAMPLES; i++) {
      Vec3 point = samplePoint();
      long inA = winding(a, point);
      long inB = winding(b, point);
      long expected =
          switch (operation) {
            case UNION -> inA | inB;
            case DIFFERENCE -> inA & ~inB;
            case INTERSECTION -> inA & inB;
          };
      assertThat(winding(result, point)).as("winding round a point").isEqualTo(expected);
    }
    return result;
  }

  private void checkSolid(Solid solid) {
    Mesh mesh = solid.mesh(segments);
    MeshChecks.assertClosed(mesh);
    if (mayBeRound(solid)) {
      return;
    }
    assertThat(solid.volume())
        .isPositive()
        .isCloseTo(mesh.volume(), within(1e-12 * (cube() + solid.volume())));
    Bounds box = Bounds.around(mesh.points());
    assertThat(box.centre().length() + box.size().minus(solid.size()).length())
        .isLessThan(1e-12 * scale);
  }

  /** The volume and the box of such a solid are not those of its mesh. */
  private boolean mayBeRound(Solid solid) {
    return hasRoundPrimitives && !(solid instanceof MeshSolid);
  }

  private Operand apply(Operand a, Operation operation, Operand b) {
    return new Operand(kernel.apply(List.of(a), operation, List.of(b)).get(0), a.pose());
  }

  /** A result may come back as a bare mesh, as if it had been exported and imported. */
  private Operand reentered(Operand operand, boolean asMesh) {
    return placed(operand)
        .map(placed -> KernelFixture.of(asMesh ? meshed(placed) : placed))
        .orElse(new Operand(CsgBody.EMPTY, operand.pose()));
  }

  /** The mesh of a curved primitive does not fill its box, and so has another centre. */
  private PlacedSolid meshed(PlacedSolid placed) {
    Mesh mesh = placed.solid().mesh(segments);
    Pose centring = Pose.of(Rotation.NONE, Bounds.around(mesh.points()).centre());
    return new PlacedSolid(
        MeshSolid.of(MultiMaterialMesh.withoutMaterials(mesh)),
        mayBeRound(placed.solid()) ? placed.pose().times(centring) : placed.pose());
  }

  private Optional<PlacedSolid> placed(Operand operand) {
    return kernel
        .evaluate(operand.body())
        .map(own -> new PlacedSolid(own.solid(), operand.pose().times(own.pose())));
  }

  private double volume(Operand operand) {
    return placed(operand)
        .map(PlacedSolid::solid)
        .map(solid -> mayBeRound(solid) ? solid.mesh(segments).volume() : solid.volume())
        .orElse(0.0);
  }

  private long winding(Operand operand, Vec3 point) {
    return placed(operand)
        .map(at -> MeshChecks.winding(at.solid().mesh(segments), at.pose().inverse().apply(point)))
        .orElse(0L);
  }

  private double cube() {
    return scale * scale * scale;
  }

  /** Closing a hair's gap may move the volume by the hair times the area. */
  private double slack() {
    return cube() * (layout == Layout.NEAR_GRID ? 1e-7 + Math.min(40 * hair, 2e-5) : 1e-8);
  }

  Operand operand() {
    Solid shape =
        hasExtrusions
            ? extrusion()
            : hasFreeForms && random.nextInt(4) > 0
                ? freeForm()
                : (layout == Layout.FREE ? anyShape() : gridShape()).scaled(scale, scale, scale);
    Mesh mesh = shape.mesh(segments);
    Pose centring = Pose.of(Rotation.NONE, Bounds.around(mesh.points()).centre());
    Pose pose =
        hasExtrusions
            ? upright()
            : layout == Layout.FREE ? Pose.of(anyTurn(), anyPoint().times(0.6 * scale)) : onGrid();
    if (layout == Layout.NEAR_GRID) {
      Vec3 tilt = anyPoint().times(random.nextBoolean() ? hair : 0);
      tilt = hasExtrusions ? new Vec3(0, tilt.y(), 0) : tilt;
      Vec3 shift = anyPoint().times(random.nextBoolean() ? hair * scale : 0);
      shift = hasExtrusions && random.nextBoolean() ? new Vec3(shift.x(), 0, shift.z()) : shift;
      pose = pose.times(Pose.of(Rotation.euler(tilt.x(), tilt.y(), tilt.z()), shift));
    }
    boolean isFlat = Math.abs(shape.volume() - mesh.volume()) < 1e-13 * shape.volume();
    if (hasRoundPrimitives && !isFlat) {
      return new Operand(
          CsgBody.of(InnerCavity.existsIn(shape) ? new FacetsOf(shape) : shape), world.times(pose));
    }
    return new Operand(
        CsgBody.of(
            hasPrimitives && isFlat
                ? shape
                : MeshSolid.of(MultiMaterialMesh.withoutMaterials(mesh))),
        world.times(pose).times(centring));
  }

  /** Plans on a grid keep to eighths, so that their faces coincide with those of the primitives. */
  private Solid freeForm() {
    Random plans = new Random(random.nextLong());
    int kind = hasExtrusions ? random.nextInt(1, 3) : random.nextInt(5);
    if (kind == 0) {
      return ((MeshSolid) KernelFixture.rock(8, plans.nextInt())).scaled(0.7 * scale);
    }
    double[][] rings =
        layout == Layout.FREE && kind % 2 == 0
            ? RandomOutlines.star(plans)
            : plans.nextBoolean()
                ? RandomOutlines.rectilinear(plans)
                : RandomOutlines.chamfered(plans);
    Primitive prism;
    try {
      prism =
          (Primitive) FreeFormSolids.uprightPrism(OutlineChecker.check(rings, "plan"), 4).solid();
    } catch (GeometryException touchesItself) {
      return freeForm();
    }
    double factor =
        scale / Integer.highestOneBit((int) Math.max(prism.size().x(), prism.size().z()) + 1);
    Primitive whole =
        kind > 2 ? (Primitive) Roofs.within(prism, Math.PI / 4, new double[0]).solid() : prism;
    return whole.scaled(factor, factor, factor);
  }

  private Solid extrusion() {
    double outer = layout == Layout.FREE ? random.nextDouble(0.2, 1) : halves(1, 2);
    Primitive shape =
        switch (random.nextInt(4)) {
          case 0 -> Primitive.box(halves(1, 4), 1, 2 * outer);
          case 1 -> ShapeType.CYLINDER.create(outer, 1);
          case 2 -> ShapeType.CYLINDRICAL_RING.create(outer, outer / 2, 1);
          default -> ((Primitive) freeForm()).scaled(1 / scale, 1, 1 / scale);
        };
    double height = random.nextInt(4) == 0 ? 2 : 1;
    return shape.scaled(scale, scale * height / shape.size().y(), scale);
  }

  private Pose upright() {
    boolean isFree = layout == Layout.FREE;
    Vec3 place = isFree ? anyPoint().times(0.6) : new Vec3(halves(-2, 2), 0, halves(-2, 2));
    double angle = isFree ? random.nextDouble(7) : halves(0, 7) * Math.PI / 2;
    double overturned = random.nextInt(2) * Math.PI;
    return new Pose(Rotation.euler(overturned, angle, 0), place.x() * scale, 0, place.z() * scale);
  }

  private Primitive anyShape() {
    return Samples.worked(anyType(), random.nextInt(3), random);
  }

  private Primitive gridShape() {
    if (random.nextInt(3) == 0) {
      return Primitive.box(halves(1, 4), halves(1, 4), halves(1, 4));
    }
    Primitive shape = Samples.of(anyType());
    if (random.nextInt(3) == 0) {
      Axis axis = shape.system().axes().get(random.nextInt(3));
      double half = shape.extent(axis) / 2;
      return (Primitive) shape.slice(axis, random.nextInt(2) * half, half).solid();
    }
    return shape;
  }

  private Pose onGrid() {
    Rotation turn =
        random.nextBoolean()
            ? Rotation.NONE
            : Rotation.euler(
                halves(0, 3) * Math.PI, halves(0, 7) * Math.PI / 2, halves(0, 3) * Math.PI);
    Vec3 place = new Vec3(halves(-1, 1), halves(-1, 1), halves(-1, 1));
    return Pose.of(turn, place.times(random.nextInt(3) * scale));
  }

  private double halves(int least, int most) {
    return random.nextInt(least, most + 1) / 2.0;
  }

  private ShapeType anyType() {
    return ShapeType.parametric().get(random.nextInt(ShapeType.parametric().size()));
  }

  private Rotation anyTurn() {
    Vec3 angles = anyPoint().times(Math.PI);
    return Rotation.euler(angles.x(), angles.y(), angles.z());
  }

  private Vec3 anyPoint() {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private Vec3 samplePoint() {
    return world.apply(anyPoint().times(1.2 * scale));
  }
}
