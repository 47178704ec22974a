package org.psml.engine.geometry.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.OutlineForm;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.skeleton.OutlineSamples;
import org.psml.engine.geometry.skeleton.StraightSkeleton;

/** What must hold for the solids of any outline. Areas and distances come from JTS. */
class OutlineSolidPropertiesTest {
  private static final int OUTLINES = Integer.getInteger("outlines", 80);
  private static final int SEGMENTS = 16;

  private static void forOutlines(BiConsumer<double[][], Random> check) {
    for (int seed = 0; seed < OUTLINES; seed++) {
      Random random = new Random(seed * 7919L);
      double[][] rings = OutlineSamples.any(random);
      try {
        check.accept(rings, random);
      } catch (AssertionError | RuntimeException failed) {
        throw new AssertionError(
            "seed " + seed + ": " + failed + " " + Arrays.deepToString(rings), failed);
      }
    }
  }

  private static PlacedSolid make(OutlineForm form, double[][] rings, double... values) {
    return form.create(values, form.region(rings));
  }

  private static Primitive shape(PlacedSolid placed) {
    return (Primitive) placed.solid();
  }

  private static Primitive prism(double[][] rings, double... values) {
    return shape(make(OutlineForm.PRISM, rings, values));
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-7 * Math.abs(expected) + 1e-10));
  }

  /** Its mesh is closed; if its faces are flat, the mesh also has its volume and its size. */
  private static void assertSound(Primitive shape) {
    Mesh mesh = shape.mesh(SEGMENTS);
    MeshChecks.assertClosed(mesh);
    if (shape.system() == CoordinateSystem.CARTESIAN) {
      double volume = 0;
      for (int i = 0; i < mesh.triangleCount(); i++) {
        Vec3 area = MeshChecks.twiceArea(mesh, i);
        volume += MeshChecks.corner(mesh, i, 0).dot(area) / 6;
        assertThat(area.dot(mesh.normal(mesh.corners()[9 * i + 1])))
            .as("area toward the normal")
            .isGreaterThan(-1e-7);
      }
      assertNear(volume, shape.volume());
      Bounds box = Bounds.around(mesh.points());
      assertThat(box.size().minus(shape.size()).length() + box.centre().length()).isLessThan(1e-7);
    }
  }

  /** Cuts it, and one piece again. Even pieces often end on corners, edges and faces. */
  private static void assertCutsAddUp(Primitive shape, Random random, int levels) {
    assertSound(shape);
    if (levels == 0) {
      return;
    }
    Axis axis = shape.system().axes().get(random.nextInt(3));
    double extent = shape.extent(axis);
    double step =
        random.nextBoolean() ? extent / random.nextInt(2, 5) : Math.max(1, Math.rint(extent / 4));
    double volume = 0;
    Vec3 moment = Vec3.ZERO;
    Primitive next = null;
    for (int i = 0; i * step < extent * (1 - 1e-9); i++) {
      double size = Math.min(step, extent - i * step);
      if (shape.hasPiece(axis, i * step, size)) {
        PlacedSolid piece = shape.slice(axis, i * step, size);
        assertSound(shape(piece));
        volume += piece.solid().volume();
        moment = moment.plus(MeshChecks.moment(piece.solid().mesh(SEGMENTS), piece.pose()));
        next = next == null || random.nextBoolean() ? shape(piece) : next;
      }
    }
    assertNear(volume, shape.volume());
    if (axis != Axis.THETA) { // whose pieces have other flat sides
      Vec3 whole = MeshChecks.moment(shape.mesh(SEGMENTS), Pose.IDENTITY);
      assertThat(moment.minus(whole).length())
          .isLessThan(1e-6 * (1 + volume) * shape.size().length());
    }
    assertCutsAddUp(next, random, levels - 1);
  }

  @Test
  void prismsAndTapersHaveTheVolumeOfAFrustum() {
    forOutlines(
        (rings, random) -> {
          double k = new double[] {1, 1, 0, 0.5, 1.3}[random.nextInt(5)];
          Primitive prism = prism(rings, 3, k);
          assertNear(prism.volume(), OutlineSamples.polygon(rings).getArea() * (1 + k + k * k));
          Mesh mesh = prism.mesh(0);
          for (int i = 0; i < mesh.triangleCount(); i++) {
            if (MeshChecks.twiceArea(mesh, i).length() > 0.1) {
              assertThat(MeshChecks.textureScale(mesh, i)).isCloseTo(1, within(0.01));
            }
          }
          assertCutsAddUp(prism, random, 3);
        });
  }

  @Test
  void revolvedSolidsFollowPappus() {
    forOutlines(
        (rings, random) -> {
          double least =
              OutlineSamples.polygon(rings).getEnvelopeInternal().getMinX() - random.nextInt(2);
          for (double[] ring : rings) {
            for (int i = 0; i < ring.length; i += 2) {
              ring[i] -= least;
            }
          }
          Polygon profile = OutlineSamples.polygon(rings);
          double theta = random.nextBoolean() ? 2 * Math.PI : random.nextDouble(0.1, 6);
          Primitive solid = shape(make(OutlineForm.REVOLVE, rings, theta));
          assertNear(solid.volume(), theta * profile.getCentroid().getX() * profile.getArea());
          assertCutsAddUp(solid, random, 2);
        });
  }

  @Test
  void wallsAndCoreFillThePrismOnce() {
    forOutlines(
        (rings, random) -> {
          Primitive prism = prism(rings, 2);
          double thickness = new double[] {0.1, 0.3, 0.5, 1, 30}[random.nextInt(5)];
          MitredWalls sides = MitredWalls.of(prism, thickness);
          List<PlacedSolid> parts = new ArrayList<>();
          for (MitredWalls.Wall wall : sides.walls()) {
            assertThat(wall.placed().solid().size().z()).isLessThan(thickness + 1e-7);
            assertCutsAddUp(shape(wall.placed()), random, random.nextInt(8) == 0 ? 2 : 0);
            parts.add(wall.placed());
          }
          if (sides.core() != null) {
            parts.add(sides.core());
            MitredWalls inner = MitredWalls.of(shape(sides.core()), 0.2);
            assertNear(
                inner.walls().stream().mapToDouble(wall -> wall.placed().solid().volume()).sum()
                    + (inner.core() == null ? 0 : inner.core().solid().volume()),
                sides.core().solid().volume());
            assertSound(shape(sides.core()));
          }
          assertNear(
              parts.stream().mapToDouble(part -> part.solid().volume()).sum(), prism.volume());
          for (int i = 0; i < 3; i++) {
            Vec3 at =
                new Vec3(
                    prism.size().x() * random.nextDouble(-0.5, 0.5),
                    0.1,
                    prism.size().z() * random.nextDouble(-0.5, 0.5));
            assertThat(parts.stream().mapToLong(part -> winding(part, at)).sum())
                .isEqualTo(MeshChecks.winding(prism.mesh(0), at));
          }
        });
  }

  private static long winding(PlacedSolid placed, Vec3 at) {
    return MeshChecks.winding(placed.solid().mesh(0), placed.pose().inverse().apply(at));
  }

  @Test
  void aRoofIsAsHighAsTheSkeletonSays() {
    forOutlines(
        (rings, random) -> {
          double height = random.nextBoolean() ? 50 : 0.5;
          double rise = random.nextBoolean() ? 1 : random.nextDouble(0.3, 2);
          PlacedSolid block = make(OutlineForm.PRISM, rings, height);
          PlacedSolid roof =
              Roofs.within(shape(block), Math.atan(rise), new double[0]).within(block.pose());
          Polygon plan = OutlineSamples.polygon(rings);
          StraightSkeleton skeleton =
              StraightSkeleton.of(OutlineForm.PRISM.region(rings).rings(), new BitSet(), 1e3);
          Envelope box = plan.getEnvelopeInternal();
          for (int i = 0; i < 10; i++) {
            Point at =
                plan.getFactory()
                    .createPoint(
                        new Coordinate(
                            random.nextDouble(box.getMinX(), box.getMaxX()),
                            random.nextDouble(box.getMinY(), box.getMaxY())));
            if (plan.contains(at) && plan.getBoundary().distance(at) > 0.01) {
              double time = arrival(skeleton, at);
              if (plan.getArea() > plan.convexHull().getArea() * (1 - 1e-12)) {
                assertNear(time, plan.getBoundary().distance(at));
              }
              double top = Math.min(height, time * rise) - height / 2;
              assertThat(winding(roof, new Vec3(at.getX(), top - 1e-5, at.getY()))).isEqualTo(1);
              assertThat(winding(roof, new Vec3(at.getX(), top + 1e-5, at.getY()))).isZero();
            }
          }
          assertCutsAddUp(shape(roof), random, 3);
        });
  }

  /** How far the edge whose face covers a point has moved when it gets there. */
  private static double arrival(StraightSkeleton skeleton, Point at) {
    double[] points = skeleton.points();
    for (StraightSkeleton.Face face : skeleton.faces()) {
      Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      int any = 0;
      for (int[] loop : face.loops()) {
        any = 3 * loop[0];
        path.moveTo(points[any], points[any + 2]);
        Arrays.stream(loop).forEach(point -> path.lineTo(points[3 * point], points[3 * point + 2]));
        path.closePath();
      }
      if (path.contains(at.getX(), at.getY())) {
        return points[any + 1]
            - face.nx() * (at.getX() - points[any])
            - face.nz() * (at.getY() - points[any + 2]);
      }
    }
    throw new AssertionError("no face covers " + at);
  }

  @Test
  void theSlopesOfARoofCoverItsPlan() {
    forOutlines(
        (rings, random) -> {
          double pitch = random.nextDouble(0.2, 1.2);
          Primitive roof = shape(Roofs.within(prism(rings, 100), pitch, new double[0]));
          double volume = 0;
          for (PlacedSolid slab : FaceSlabs.on(roof, FaceSelector.SLOPE, 0.1)) {
            volume += slab.solid().volume();
            assertThat(slab.pose().rotation().apply(new Vec3(1, 0, 0)).y()).isZero();
            assertNear(slab.pose().rotation().apply(new Vec3(0, 0, 1)).y(), Math.cos(pitch));
            assertCutsAddUp(shape(slab), random, random.nextInt(8) == 0 ? 2 : 0);
          }
          assertNear(volume, 0.1 * OutlineSamples.polygon(rings).getArea() / Math.cos(pitch));
        });
  }

  @Test
  void aRoofWithGablesIsClosedAndStandsOnTheWholePlan() {
    forOutlines(
        (rings, random) -> {
          Primitive block = prism(rings, 20);
          Primitive roof =
              shape(
                  Roofs.within(
                      block,
                      0.6,
                      random
                          .ints(random.nextInt(1, 4), 0, rings[0].length / 2)
                          .asDoubleStream()
                          .toArray()));
          assertNear(
              FaceSlabs.on(roof, FaceSelector.BOTTOM, 1).stream()
                  .mapToDouble(slab -> slab.solid().volume())
                  .sum(),
              block.volume() / 20);
          assertCutsAddUp(roof, random, 2);
        });
  }

  @Test
  void theHullOfAPrismIsThePrismOfTheHullOfItsPlan() {
    forOutlines(
        (rings, random) -> {
          PlacedSolid prism = make(OutlineForm.PRISM, rings, 2);
          ConvexHullBuilder builder = new ConvexHullBuilder(Bounds.of(prism), SEGMENTS);
          builder.add(prism);
          Primitive hull = shape(builder.build());
          double area = OutlineSamples.polygon(rings).convexHull().getArea();
          assertNear(hull.volume(), 2 * area);
          assertNear(FaceSlabs.on(hull, FaceSelector.TOP, 1).get(0).solid().volume(), area);
          assertCutsAddUp(hull, random, 2);
        });
  }

  @Test
  void aMirrorImageHasItsMassOnTheOtherSide() {
    forOutlines(
        (rings, random) -> {
          Primitive solid = prism(rings, 2, random.nextBoolean() ? 1 : 0.5);
          PlacedSolid image = solid.mirrored();
          assertSound(shape(image));
          Vec3 before = MeshChecks.moment(solid.mesh(0), Pose.IDENTITY);
          Vec3 after = MeshChecks.moment(image.solid().mesh(0), image.pose());
          assertThat(Reflections.MIRROR_X.apply(after).minus(before).length()).isLessThan(1e-4);
        });
  }
}
