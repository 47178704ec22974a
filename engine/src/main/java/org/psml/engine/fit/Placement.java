package org.psml.engine.fit;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.search.Variable;

/** How a scan is brought into the model's coordinates. */
public final class Placement {
  /** Turns a scan whose z is up, so that its y is. */
  public static final Pose Z_UP = Pose.of(new Rotation(1, 0, 0, 0, 0, 1, 0, -1, 0), Vec3.ZERO);

  private static final int HEADINGS = 72;
  private static final int POINTS = 300;

  private Placement() {}

  /** Stands a scan on the model's ground, about its middle, at the heading that suits best. */
  public static Pose rough(Scan scan, Model model, Cancellation cancellation) {
    Scene scene = new SceneIndexer().index(model, VoidMode.HIDDEN, cancellation);
    if (scene.bounds().isEmpty()) {
      throw new AnalysisException("the model has no solids to fit");
    }
    Scan few = scan.first(POINTS);
    double scale = scan.core().size().length() / 30;
    Pose best = Pose.IDENTITY;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < HEADINGS; i++) {
      Pose turn = Pose.of(Rotation.euler(0, 2 * Math.PI * i / HEADINGS, 0), Vec3.ZERO);
      Pose pose =
          Pose.of(
              turn.rotation(),
              footOf(scene.bounds()).minus(footOf(scan.first(10 * POINTS).placed(turn).core())));
      double[] distances =
          Deviations.of(few.placed(pose), scene, false, 6, 0, cancellation).distances();
      double cost = Arrays.stream(distances).map(d -> ScanFit.Stage.cauchy(d / scale)).sum();
      if (cost < least) {
        least = cost;
        best = pose;
      }
    }
    return best;
  }

  private static Vec3 footOf(Bounds box) {
    return new Vec3(box.centre().x(), box.minY(), box.centre().z());
  }

  /** The variables by which a fit corrects a rough placement. */
  static List<Variable> corrections(Scan scan) {
    double reach = scan.core().size().length() / 5;
    return List.of(
        new Variable("the scan's x", -reach, reach, 0),
        new Variable("the scan's y", -reach, reach, 0),
        new Variable("the scan's z", -reach, reach, 0),
        new Variable("the scan's heading", -0.3, 0.3, 0));
  }

  /** The pose for those variables' values; with no values, none. */
  static Pose corrected(List<Double> values, Vec3 pivot) {
    if (values.isEmpty()) {
      return Pose.IDENTITY;
    }
    Rotation turn = Rotation.euler(0, values.get(3), 0);
    Vec3 shift = new Vec3(values.get(0), values.get(1), values.get(2));
    return Pose.of(turn, pivot.minus(turn.apply(pivot)).plus(shift));
  }
}
