package org.psml.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Part;
import org.psml.engine.model.Terminal;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;

/**
 * Writes the ruined tower's scan: {@code ruined-tower/scan.ply}, from within this module's folder.
 */
final class RuinMaker {
  static final Map<String, Double> TRUTH =
      Map.of("radius", 2.85, "batter", 0.45, "wall", 0.75, "doorWidth", 1.15);

  private static final int POINTS = 40_000;

  private RuinMaker() {}

  /** Whether a stone is still there: the wall is highest at the back, and has a breach. */
  static boolean stands(Vec3 centre) {
    double angle = Math.atan2(centre.x(), centre.z());
    double breach = 2.2 * Math.exp(-8 * (angle - 1.2) * (angle - 1.2));
    return centre.y() < 5.6 - 1.7 * Math.cos(angle - 0.5) + 0.45 * Math.sin(5 * angle) - breach;
  }

  static Model ruin() {
    Model whole = Built.of("ruined-tower/RuinedTower.psm").with(TRUTH).model();
    List<Part> parts = new ArrayList<>();
    List<Pose> poses = new ArrayList<>();
    for (Element stone : whole.root().elements()) {
      if (!stone.isVoid() && stands(stone.pose().origin())) {
        parts.add(new Terminal(stone.solid()));
        poses.add(stone.pose());
      }
    }
    return new Model(
        whole.root().node().with(parts.toArray(new Part[0]), poses.toArray(new Pose[0])), 64);
  }

  /**
   * From six stations round it and one inside, with 1 cm of noise and one stray point in thirty.
   */
  public static void main(String[] args) throws IOException {
    Scene scene = new SceneIndexer().index(ruin(), VoidMode.HIDDEN, new Cancellation());
    Random random = new Random(1);
    ByteBuffer data = ByteBuffer.allocate(12 * POINTS).order(ByteOrder.LITTLE_ENDIAN);
    while (data.hasRemaining()) {
      int station = random.nextInt(8);
      Vec3 eye =
          Rotation.euler(0, station * Math.PI / 3 + 0.3, 0)
              .apply(new Vec3(0, 1.6, station < 6 ? 12 : 0));
      Vec3 aim =
          new Vec3(random.nextDouble(-4, 4), random.nextDouble(-1.5, 9), random.nextDouble(-4, 4));
      ElementPicker.Pick hit =
          ElementPicker.pick(scene, RenderOptions.DEFAULT, eye, aim.minus(eye));
      if (hit != null) {
        Vec3 noise = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Vec3 point =
            random.nextInt(30) == 0 && aim.y() > 0 ? aim : hit.point().plus(noise.times(0.01));
        data.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
      }
    }
    try (OutputStream out = Files.newOutputStream(Path.of("ruined-tower/scan.ply"))) {
      out.write(
          ("ply\nformat binary_little_endian 1.0\ncomment generated, not surveyed\nelement vertex "
                  + POINTS
                  + "\nproperty float x\nproperty float y\nproperty float z\nend_header\n")
              .getBytes(StandardCharsets.US_ASCII));
      out.write(data.array());
    }
  }
}
