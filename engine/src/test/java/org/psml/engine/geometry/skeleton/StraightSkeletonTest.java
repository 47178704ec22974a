package org.psml.engine.geometry.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.geometry.skeleton.RandomOutlines.JTS;
import static org.psml.engine.geometry.skeleton.RandomOutlines.polygon;
import static org.psml.engine.geometry.skeleton.SkeletonChecks.assertSound;
import static org.psml.engine.geometry.skeleton.SkeletonChecks.heightAt;
import static org.psml.engine.geometry.skeleton.SkeletonChecks.volume;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.psml.engine.geometry.skeleton.StraightSkeleton.Face;

class StraightSkeletonTest {
  private static final double ALL = Double.POSITIVE_INFINITY;
  private static final int SEEDS = 150 * Integer.getInteger("psml.effort", 1);
  private static final double[][] OBLONG = {{0, 0, 10, 0, 10, 6, 0, 6}};
  private static final double[][] ELL = {{0, 0, 12, 0, 12, 6, 6, 6, 6, 11, 0, 11}};

  private static StraightSkeleton skeleton(double[][] rings, double limit, int... gables) {
    BitSet set = new BitSet();
    Arrays.stream(gables).forEach(set::set);
    StraightSkeleton skeleton = StraightSkeleton.of(rings, set, limit);
    assertSound(rings, skeleton);
    return skeleton;
  }

  private static void assertVolume(StraightSkeleton skeleton, double expected) {
    assertThat(volume(skeleton)).isCloseTo(expected, within(1e-11));
  }

  @Test
  void aSquareGivesFourTrianglesThatMeetInOnePoint() {
    StraightSkeleton pyramid = skeleton(new double[][] {{0, 0, 6, 0, 6, 6, 0, 6}}, ALL);
    assertThat(pyramid.faces()).extracting(face -> face.loops().get(0).length).containsOnly(3);
    assertThat(pyramid.points()).hasSize(15).endsWith(3, 3, 3);
    assertVolume(pyramid, 36);
  }

  @Test
  void hipsGablesAndShedsHaveTheirVolumes() {
    assertVolume(skeleton(OBLONG, ALL), 72);
    assertVolume(skeleton(OBLONG, ALL, 1, 3), 90);
    assertVolume(skeleton(OBLONG, ALL, 1), 81);
    assertVolume(skeleton(OBLONG, ALL, 1, 2, 3), 180);
    assertVolume(skeleton(OBLONG, 2, 0, 1, 2, 3), 120);
    assertVolume(skeleton(OBLONG, 1), 60 - 16 + 4.0 / 3);
    assertVolume(skeleton(ELL, ALL), 135);
    assertVolume(skeleton(ELL, ALL, 1, 4), 153);
  }

  @Test
  void theRidgesOfACrossMeetInOnePoint() {
    double[][] cross = {
      {1, 1, 4, 1, 4, -1, 1, -1, 1, -4, -1, -4, -1, -1, -4, -1, -4, 1, -1, 1, -1, 4, 1, 4}
    };
    StraightSkeleton skeleton = skeleton(cross, ALL);
    assertThat(skeleton.points()).hasSize(3 * (12 + 5));
    assertVolume(skeleton, 2 * (8 - 2.0 / 3) - 4.0 / 3);
  }

  @Test
  void edgesKeepTheirNumbersInEitherDirectionAndPastRepeatedPoints() {
    double[][] rings = {{0, 0, 0, 8, 0, 8, 9, 8, 9, 0, 0, 0}, {3, 3, 3, 5, 6, 5, 6, 3}};
    StraightSkeleton walls = skeleton(rings, 0.5);
    assertThat(walls.faces()).extracting(Face::edge).containsExactly(0, 2, 3, 4, 5, 6, 7, 8);
    assertThat(walls.faces().get(0).nx()).isEqualTo(-1);
    assertThat(walls.faces().get(4).nx()).isEqualTo(1);
    assertThat(polygon(walls.plan(walls.core().get(0))).getArea()).isEqualTo(8 * 7 - 4 * 3);
  }

  @Test
  void edgesInLineArePartedAtARightAngle() {
    StraightSkeleton walls = skeleton(new double[][] {{0, 0, 4, 0, 10, 0, 10, 6, 0, 6}}, 1);
    assertThat(polygon(walls.plan(walls.faces().get(0))).getArea()).isEqualTo(3.5);
  }

  @Test
  void aNarrowLinkLeavesTwoCores() {
    double[][] dumbbell = {
      {0, 0, 4, 0, 4, 1.5, 6, 1.5, 6, 0, 10, 0, 10, 4, 6, 4, 6, 2.5, 4, 2.5, 4, 4, 0, 4}
    };
    assertThat(skeleton(dumbbell, 0.4).core()).hasSize(1);
    assertThat(skeleton(dumbbell, 0.5).core()).hasSize(2);
    assertThat(skeleton(dumbbell, 2).core()).isEmpty();
  }

  @Test
  void aGableInLineWithASlopeStandsAndTheSlopeEndsAtACheek() {
    StraightSkeleton roof = skeleton(new double[][] {{0, 0, 10, 0, 20, 0, 20, 4, 0, 4}}, ALL, 1);
    assertThat(heightAt(roof, new Coordinate(9, 0.5))).isCloseTo(0.5, within(1e-12));
    assertThat(heightAt(roof, new Coordinate(12, 0.5))).isCloseTo(3.5, within(1e-12));
  }

  @Test
  void aSlopeClosesBehindAShaftOfGables() {
    double[][] rings = {{0, 0, 20, 0, 20, 10, 0, 10}, {9, 1, 11, 1, 11, 3, 9, 3}};
    StraightSkeleton roof = skeleton(rings, ALL, 1, 3, 4, 5, 6, 7);
    assertVolume(roof, 20 * 25 - 4 * 2);
    assertThat(roof.faces().get(0).loops()).hasSize(2);
  }

  @Test
  void aFineCircleGivesACone() {
    double[] circle =
        IntStream.range(0, 1440)
            .mapToDouble(i -> Math.cos(Math.toRadians((i - i % 2) * 0.25 - i % 2 * 90)))
            .toArray();
    double apothem = Math.cos(Math.PI / 720);
    assertVolume(skeleton(new double[][] {circle}, ALL), polygon(circle).getArea() * apothem / 3);
  }

  @Test
  void tooManyPointsAreRefused() {
    double[][] rings = {new Random(1).doubles(2 * StraightSkeleton.MAX_POINTS + 2).toArray()};
    assertThatThrownBy(() -> StraightSkeleton.of(rings, new BitSet(), 1))
        .hasMessageContaining("5001 points");
  }

  @Test
  void aConvexRoofIsTheLowestOfItsPlanes() {
    forSeeds(
        random -> {
          double[][] rings = RandomOutlines.convex(random);
          int[] gables = IntStream.range(1, 20).filter(i -> random.nextInt(4) == 0).toArray();
          Coordinate[] corners = polygon(rings).getCoordinates();
          if (turnsClearly(corners)) {
            StraightSkeleton roof = skeleton(rings, ALL, gables);
            Coordinate at = inside(polygon(rings), random);
            double lowest =
                IntStream.range(0, corners.length - 1)
                    .filter(i -> Arrays.binarySearch(gables, i) < 0)
                    .mapToDouble(
                        i -> new LineSegment(corners[i], corners[i + 1]).distancePerpendicular(at))
                    .min()
                    .orElseThrow();
            assertThat(heightAt(roof, at)).isCloseTo(lowest, within(1e-9));
          }
        });
  }

  private static boolean turnsClearly(Coordinate[] ring) {
    int count = ring.length - 1;
    return IntStream.range(0, count)
        .allMatch(i -> Angle.angleBetween(ring[i], ring[i + 1], ring[(i + 2) % count]) < 3.1);
  }

  @Test
  void aRectilinearRoofIsAsHighAsTheLargestSquareThatFits() {
    forSeeds(
        random -> {
          double[][] rings = RandomOutlines.rectilinear(random);
          double limit = random.nextBoolean() ? ALL : random.nextInt(1, 5) / 4.0;
          StraightSkeleton roof = skeleton(rings, limit);
          Polygon outline = polygon(rings);
          for (int i = 0; i < 5; i++) {
            Coordinate at = inside(outline, random);
            double height = heightAt(roof, at);
            assertThat(squareFits(outline, at, height - 1e-9)).isTrue();
            assertThat(squareFits(outline, at, height + 1e-9) && height < limit).isFalse();
          }
        });
  }

  private static boolean squareFits(Polygon outline, Coordinate at, double half) {
    Envelope square = new Envelope(at);
    square.expandBy(half);
    return outline.contains(JTS.toGeometry(square));
  }

  @Test
  void noPointOfARoofIsHigherThanItIsFarFromTheEaves() {
    forSeeds(
        random -> {
          double[][] rings =
              random.nextBoolean() ? RandomOutlines.star(random) : RandomOutlines.chamfered(random);
          Polygon outline = polygon(rings);
          Coordinate at = inside(outline, random);
          assertThat(heightAt(skeleton(rings, ALL), at))
              .isBetween(0.0, outline.getBoundary().distance(JTS.createPoint(at)) + 1e-9);
        });
  }

  @Test
  void nearCoincidencesOfEverySizeGiveSoundSurfaces() {
    forSeeds(
        random -> {
          double[][] exact =
              switch (random.nextInt(3)) {
                case 0 -> RandomOutlines.rectilinear(random);
                case 1 -> RandomOutlines.chamfered(random);
                default -> RandomOutlines.star(random);
              };
          for (int i = 0; i < 4; i++) {
            double noise = Math.pow(10, -random.nextDouble(2, 16));
            double[][] rings = RandomOutlines.surveyed(exact, random, i == 0 ? 5e6 : 0, noise);
            int[] gables = i < 3 ? new int[0] : random.ints(3, 1, 12).toArray();
            if (polygon(rings).isValid()) {
              skeleton(rings, random.nextBoolean() ? 20 : random.nextInt(1, 5) / 4.0, gables);
            }
          }
        });
  }

  private static Coordinate inside(Polygon outline, Random random) {
    Envelope box = outline.getEnvelopeInternal();
    while (true) {
      Coordinate at =
          new Coordinate(
              random.nextDouble(box.getMinX(), box.getMaxX()),
              random.nextDouble(box.getMinY(), box.getMaxY()));
      if (outline.contains(JTS.createPoint(at))) {
        return at;
      }
    }
  }

  private static void forSeeds(Consumer<Random> property) {
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        property.accept(new Random(seed * 7919L));
      } catch (AssertionError | SkeletonException failure) {
        throw new AssertionError("with seed " + seed, failure);
      }
    }
  }
}
