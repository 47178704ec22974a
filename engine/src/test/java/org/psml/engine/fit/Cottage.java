package org.psml.engine.fit;

import java.util.List;
import java.util.Random;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.math.Vec3;

/**
 * A brick cottage with rooms and a gabled roof, and scans of it that are made without the engine.
 */
public final class Cottage {
  public static final List<String> NAMES = List.of("length", "depth", "eaves", "rise", "overhang");
  public static final List<Double> TRUTH = List.of(11.37, 7.24, 3.18, 2.61, 0.55);

  /**
   * It stands on the origin by a corner, so the far walls are all that tell its length and depth.
   */
  public static final String TEXT =
      """
      public class M extends ShapeGrammar {
          double length = 8; // [4:0.01:20]
          double depth = 9.4; // [4:0.01:12]
          double eaves = 4.1; // [2:0.01:6]
          double rise = 1.8; // [1:0.01:5]
          double overhang = 0.39; // [0.1:0.01:1]

          public static void main(String[] args) {
              double half = depth / 2 + overhang;
              rules {
                  site :: T(length / 2, eaves / 2, depth / 2) I(box, {length, eaves, depth})
                      T(length / 2, eaves + rise / 2, depth / 2 + half / 2) R(0, -Math.PI / 2, 0) I(ramp, {half, rise, length})
                      T(length / 2, eaves + rise / 2, depth / 2 - half / 2) R(0, Math.PI / 2, 0) I(ramp, {half, rise, length})
                      {body, roof, roof};
                  body :: sides(0.3) {wall, inside};
                  inside :: split(x, {~1, 0.2, ~1}) {room, wall, room};
                  wall :: repeat(y, {~0.4}) repeat(x, {~0.9}) {brick};
                  brick :: {terminal};
                  roof :: {terminal};
                  room :: void();
              }
          }
      }
      """;

  private Cottage() {}

  /** With 1 cm of noise and a tenth of strays. One side is left out: 0 is the far gable. */
  public static Scan scan(int count, int missingSide, long seed) {
    Random random = new Random(seed);
    double length = TRUTH.get(0);
    double depth = TRUTH.get(1);
    double eaves = TRUTH.get(2);
    double rise = TRUTH.get(3);
    double half = depth / 2 + TRUTH.get(4);
    double[] points = new double[3 * count];
    for (int i = 0; i < count; ) {
      double u = random.nextDouble();
      double v = random.nextDouble();
      int side = random.nextInt(7);
      double across = (2 * u - 1) * half;
      double y = v * (eaves + rise);
      boolean onGable =
          y < eaves
              ? Math.abs(across) < depth / 2
              : Math.abs(across) < half * (1 - (y - eaves) / rise);
      Vec3 point =
          switch (side) {
            case 0, 1 -> new Vec3(side == 0 ? length : 0, y, depth / 2 + across);
            case 2, 3 -> new Vec3(u * length, v * eaves, side == 2 ? depth : 0);
            case 6 ->
                new Vec3(
                    u * length,
                    eaves,
                    v < 0.5 ? -2 * v * TRUTH.get(4) : depth + (2 * v - 1) * TRUTH.get(4));
            default ->
                new Vec3(
                    u * length,
                    eaves + v * rise,
                    depth / 2 + (side == 4 ? 1 : -1) * half * (1 - v));
          };
      if (i % 10 == 9) {
        new Vec3(u * (length + 6) - 3, v * 8, random.nextDouble(-3, depth + 3))
            .putIn(points, 3 * i++);
      } else if (side != missingSide
          && (side > 1 || onGable)
          && (side < 6 || random.nextInt(3) == 0)) {
        point
            .plus(
                new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .times(0.01))
            .putIn(points, 3 * i++);
      }
    }
    return new Scan(points, count);
  }
}
