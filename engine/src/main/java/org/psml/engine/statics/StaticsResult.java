package org.psml.engine.statics;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.statics.solver.Equilibrium;

/**
 * Whether a model stands, and how.
 *
 * @param site the point of the world from which blocks and joints are measured
 * @param motions for each block, how it starts to move
 * @param floating the blocks that no chain of contacts joins to the ground
 * @param tiltDegrees NaN if it was not asked for, and 0 if the model does not stand
 */
public record StaticsResult(
    Model model,
    StaticsOptions options,
    Vec3 site,
    boolean stands,
    List<Block> blocks,
    List<Joint> joints,
    List<Equilibrium.Motion> motions,
    List<Block> floating,
    List<Overlap> overlaps,
    double tiltDegrees) {

  public boolean moves(int block) {
    return !motions.get(block).equals(Equilibrium.Motion.NONE);
  }

  public long movingCount() {
    return IntStream.range(0, blocks.size()).filter(this::moves).count();
  }

  public List<Joint> jointsInTension() {
    return joints.stream().filter(joint -> joint.tension() > 0).toList();
  }

  /** The highest mean pressure of any joint, in pascals. */
  public double greatestPressure() {
    return joints.stream().mapToDouble(joint -> joint.pressure(options.unit())).max().orElse(0);
  }

  /** A block by its path and its place, since many have the same path. */
  public String name(Block block) {
    return block.members().get(0).path() + " at " + site.plus(block.centroid()).inWords();
  }

  /** The result in a few sentences. */
  public String summary() {
    String size =
        Wording.count(blocks.size(), "block") + " with " + Wording.count(joints.size(), "contact");
    if (!stands) {
      return String.format(
          Locale.ROOT,
          "It falls. Of %s, %,d would move%s; %s would need tension.",
          size,
          movingCount(),
          floating.isEmpty()
              ? ""
              : String.format(Locale.ROOT, " (%,d in the air)", floating.size()),
          Wording.count(jointsInTension().size(), "joint"));
    }
    String text =
        "It stands: %s, pressed by at most %s kPa."
            .formatted(size, Wording.rounded(greatestPressure() / 1000, 3));
    if (options.direction() == null) {
      return text;
    }
    String toward = " toward " + Wording.number(options.direction()) + "°.";
    return tiltDegrees >= 90
        ? text + " It holds even if the ground tilts 90°" + toward
        : text
            + String.format(Locale.ROOT, " It falls if the ground tilts %.3f°", tiltDegrees)
            + toward;
  }
}
