package org.psml.engine.derive.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.operation.Reflections;

/**
 * Booleans between shapes of which only some are mirrored. The kernel turns one operand into the
 * frame of another but cannot reflect it, so such an operand is replaced by its mirror image.
 */
final class MixedHandedness {
  private MixedHandedness() {}

  /** As {@link BooleanKernel#apply}, for poses that may reflect. */
  static List<CsgBody> apply(
      BooleanKernel kernel, List<Operand> as, Operation operation, List<Operand> bs) {
    if (!anyReflects(as) && !anyReflects(bs)) {
      return kernel.apply(as, operation, bs);
    }
    CsgBody[] results = new CsgBody[as.size()];
    for (boolean reflects : new boolean[] {false, true}) {
      int[] group =
          IntStream.range(0, as.size()).filter(i -> reflects(as.get(i)) == reflects).toArray();
      if (group.length > 0) {
        List<Operand> others = new ArrayList<>();
        bs.forEach(b -> others.add(withHandedness(kernel, b, reflects)));
        List<CsgBody> bodies =
            kernel.apply(Arrays.stream(group).mapToObj(as::get).toList(), operation, others);
        for (int i = 0; i < group.length; i++) {
          results[group[i]] = bodies.get(i);
        }
      }
    }
    return List.of(results);
  }

  static boolean intersects(BooleanKernel kernel, Operand a, Operand b) {
    return kernel.intersects(a, withHandedness(kernel, b, reflects(a)));
  }

  private static boolean anyReflects(List<Operand> operands) {
    for (Operand operand : operands) {
      if (reflects(operand)) {
        return true;
      }
    }
    return false;
  }

  private static boolean reflects(Operand operand) {
    return operand.pose().rotation().reflects();
  }

  private static Operand withHandedness(BooleanKernel kernel, Operand operand, boolean reflects) {
    if (reflects(operand) == reflects) {
      return operand;
    }
    PlacedSolid placed = kernel.evaluate(operand.body()).orElse(null);
    if (placed == null) {
      return new Operand(CsgBody.EMPTY, operand.pose().times(Reflections.MIRROR_X));
    }
    Pose frame = operand.pose().times(placed.pose()).times(Reflections.MIRROR_X);
    PlacedSolid image = Reflections.mirrored(placed.solid()).within(frame);
    return new Operand(CsgBody.of(image.solid()), image.pose());
  }
}
