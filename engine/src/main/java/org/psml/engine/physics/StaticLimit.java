package org.psml.engine.physics;

import java.util.function.DoubleConsumer;
import org.psml.engine.assembly.Assembly;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.statics.Statics;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.statics.StaticsResult;

/**
 * Whether a quake is too weak to move anything. Rigid blocks stay put for as long as forces exist
 * that balance them, and the statics find that limit exactly. Bullet does not: its contacts give
 * and tremble, by enough to bring down a slender arch on still ground. So it runs only past the
 * limit.
 */
final class StaticLimit {
  private StaticLimit() {}

  /** False also if the model is more than the statics can solve. */
  static boolean isAbove(
      Quake quake,
      Model model,
      Assembly assembly,
      Cancellation cancellation,
      DoubleConsumer progress) {
    double pull = quake.peakAcceleration() / Quake.GRAVITY;
    boolean slides = quake.fixed().isEmpty() && pull > quake.friction();
    if (slides || assembly.members().size() > Statics.MOST_SOLIDS) {
      return false;
    }
    int swings = pull == 0 ? 1 : 2;
    for (int swing = 0; swing < swings; swing++) {
      int done = swing;
      Vec3 way = quake.along(swing == 0 ? 1 : -1);
      Double direction = pull == 0 ? null : Math.toDegrees(StrictMath.atan2(way.z(), way.x()));
      try {
        StaticsResult result =
            Statics.analyse(
                model,
                assembly,
                element -> quake.density(),
                new StaticsOptions(quake.friction(), quake.fixed(), direction, LengthUnit.M),
                cancellation,
                share -> progress.accept((done + share) / swings));
        if (!result.stands() || result.tiltDegrees() < Math.toDegrees(StrictMath.atan(pull))) {
          return false;
        }
      } catch (AnalysisException tooDense) {
        return false;
      }
    }
    return true;
  }
}
