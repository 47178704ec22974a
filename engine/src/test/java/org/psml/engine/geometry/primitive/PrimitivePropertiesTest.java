package org.psml.engine.geometry.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Samples;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

class PrimitivePropertiesTest {
  @Provide
  Arbitrary<Primitive> shapes() {
    return Combinators.combine(
            Arbitraries.of(ShapeType.class),
            Arbitraries.integers().between(0, 6),
            Arbitraries.longs())
        .as((type, steps, seed) -> Samples.worked(type, steps, new SplittableRandom(seed)));
  }

  @Property(tries = 2000, seed = "1")
  void thePiecesVolumesAddUp(@ForAll("shapes") Primitive shape, @ForAll long seed) {
    double sum = pieces(shape, seed).stream().mapToDouble(piece -> piece.solid().volume()).sum();
    assertThat(sum).isCloseTo(shape.volume(), withinPercentage(1e-7));
  }

  @Property(tries = 300, seed = "2")
  void thePiecesLieWhereTheyWereCut(@ForAll("shapes") Primitive shape, @ForAll long seed) {
    Vec3 moment = Vec3.ZERO;
    Bounds all = Bounds.EMPTY;
    for (PlacedSolid piece : pieces(shape, seed)) {
      Mesh mesh = piece.solid().mesh(96);
      moment = moment.plus(MeshChecks.moment(mesh, piece.pose()));
      for (int i = 0; i < mesh.pointCount(); i++) {
        Vec3 p = piece.pose().apply(mesh.point(i));
        all = all.union(new Bounds(p.x(), p.y(), p.z(), p.x(), p.y(), p.z()));
      }
    }
    Vec3 drift = moment.minus(MeshChecks.moment(shape.mesh(96), Pose.IDENTITY));
    assertThat(drift.length() / shape.volume()).isLessThan(0.01 * shape.size().length());
    assertFills(all, shape.size(), 0.01);
  }

  @Property(tries = 300, seed = "3")
  void theSizeIsThatOfTheTightBoxAboutTheOrigin(@ForAll("shapes") Primitive shape) {
    Bounds box = Bounds.around(shape.mesh(200).points());
    assertFills(box, shape.size(), 0.003);
    Bounds allowed = Bounds.centred(shape.size()).grown(1e-9);
    assertThat(allowed.union(box)).isEqualTo(allowed);
  }

  @Property(tries = 1500, seed = "4")
  void everyMeshIsClosedAndFacesOutward(
      @ForAll("shapes") Primitive shape, @ForAll @IntRange(min = 3, max = 24) int segments) {
    Mesh mesh = shape.mesh(segments);
    MeshChecks.assertClosed(mesh);
    for (int i = 0; i < mesh.triangleCount(); i++) {
      assertThat(MeshChecks.twiceArea(mesh, i).length() > 1e-18).as("has area").isTrue();
    }
    assertThat(mesh.volume()).isPositive();
  }

  @Property(tries = 300, seed = "5")
  void meshesConvergeToTheExactVolume(@ForAll("shapes") Primitive shape) {
    MeshChecks.assertNormalsFaceOutward(shape.mesh(64));
    assertThat(shape.mesh(64).volume()).isCloseTo(shape.volume(), withinPercentage(0.5));
    assertThat(shape.mesh(256).volume()).isCloseTo(shape.volume(), withinPercentage(0.5 / 16));
  }

  @Property(tries = 500, seed = "6")
  void scalingMultipliesSizeAndVolume(@ForAll("shapes") Primitive shape) {
    Primitive scaled = shape.scaled(2, 0.3, 5);
    Vec3 size = shape.size();
    assertFills(
        Bounds.centred(scaled.size()), new Vec3(2 * size.x(), 0.3 * size.y(), 5 * size.z()), 1e-7);
    assertThat(scaled.volume()).isCloseTo(3 * shape.volume(), withinPercentage(1e-7));
    assertThat(scaled.type()).isEqualTo(shape.type());
  }

  private static void assertFills(Bounds box, Vec3 size, double tolerance) {
    double slack = tolerance * size.length();
    assertThat(box.centre().length()).isCloseTo(0, within(slack));
    assertThat(box.size().minus(size).length()).isCloseTo(0, within(slack));
  }

  private static List<PlacedSolid> pieces(Primitive shape, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Axis axis = shape.system().axes().get(random.nextInt(3));
    double extent = shape.extent(axis);
    List<PlacedSolid> pieces = new ArrayList<>();
    double from = 0;
    for (int i = random.nextInt(4); i > 0; i--) {
      double size = (extent - from) * (random.nextBoolean() ? 0.5 : random.nextDouble(0.01, 0.9));
      if (shape.hasPiece(axis, from, size)) {
        pieces.add(shape.slice(axis, from, size));
      }
      from += size;
    }
    pieces.add(shape.slice(axis, from, extent - from));
    return pieces;
  }
}
