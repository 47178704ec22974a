package org.psml.engine.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Replay;
import org.psml.engine.overlay.ColourRamp;
import org.psml.engine.overlay.ViewOverlay;

/** Draws a result: pressures and the line of thrust if it stands, and else what fails. */
public final class StaticsDiagram {
  private static final Colour AT_REST = Colour.ofPacked(0xD9D6CF);
  private static final Colour MOVING = Colour.ofPacked(0xF0A030);
  private static final Colour TENSION = Colour.ofPacked(0xD01818);
  private static final Colour THRUST = Colour.ofPacked(0x16233A);

  /** More lines would hide the model, so only the strongest or fastest are drawn. */
  private static final int MOST_THRUSTS = 1200;

  private static final int MOST_ARROWS = 30;
  private static final int MOST_OUTLINES = 20_000;
  private static final int MOST_LABELS = 8;

  private final StaticsResult result;
  private final List<ViewOverlay.Line> lines = new ArrayList<>();
  private final Colour[] colours;

  private StaticsDiagram(StaticsResult result) {
    this.result = result;
    colours = new Colour[result.model().root().node().terminalCount()];
    Arrays.fill(colours, AT_REST);
  }

  public static ViewOverlay of(StaticsResult result) {
    StaticsDiagram diagram = new StaticsDiagram(result);
    if (result.stands()) {
      diagram.drawPressures();
      diagram.drawThrust();
    } else {
      diagram.drawFailure();
    }
    return ViewOverlay.NONE
        .withModel(Replay.painted(result.model(), number -> diagram.colours[number]))
        .withLines(diagram.lines)
        .withMarkers(
            result.floating().stream()
                .limit(MOST_LABELS)
                .map(
                    block ->
                        new ViewOverlay.Marker(
                            result.site().plus(block.centroid()),
                            block.members().get(0).element().label() + " floats",
                            TENSION))
                .toList());
  }

  /**
   * Each joint's rim has the colour of its pressure, and each block a tint of its worst joint's.
   */
  private void drawPressures() {
    double greatest = Math.max(Double.MIN_NORMAL, result.greatestPressure());
    double[] worst = new double[result.blocks().size()];
    for (Joint joint : result.joints()) {
      double share = joint.pressure(result.options().unit()) / greatest;
      worst[joint.to()] = Math.max(worst[joint.to()], share);
      if (joint.from() >= 0) {
        worst[joint.from()] = Math.max(worst[joint.from()], share);
      }
      outline(joint, ColourRamp.colour(share), 2, false);
    }
    for (int i = 0; i < worst.length; i++) {
      if (!result.blocks().get(i).isFixed()) {
        paint(i, Colour.ofPacked(Colour.mix(0xFFFFFF, ColourRamp.packed(worst[i]), 170)));
      }
    }
  }

  /** In each block, the joints' centres of pressure are joined to their mean, weighed by force. */
  private void drawThrust() {
    Vec3[] sums = new Vec3[result.blocks().size()];
    Arrays.fill(sums, Vec3.ZERO);
    double[] forces = new double[sums.length];
    for (Joint joint : result.joints()) {
      for (int block : freeBlocksOf(joint)) {
        sums[block] = sums[block].plus(joint.centre().times(joint.force().length()));
        forces[block] += joint.force().length();
      }
    }
    List<Joint> strongest =
        result.joints().stream()
            .sorted(Comparator.comparingDouble(joint -> -joint.force().length()))
            .limit(MOST_THRUSTS)
            .toList();
    for (Joint joint : strongest) {
      double force = joint.force().length();
      for (int block : freeBlocksOf(joint)) {
        if (force > 0.1 * forces[block]) {
          Vec3 middle =
              force > 0.99 * forces[block]
                  ? result.blocks().get(block).centroid()
                  : sums[block].times(1 / forces[block]);
          double width = 0.8 + 2.7 * Math.sqrt(force / strongest.get(0).force().length());
          line(List.of(joint.centre(), middle), THRUST, width, true);
        }
      }
    }
  }

  private int[] freeBlocksOf(Joint joint) {
    return IntStream.of(joint.from(), joint.to())
        .filter(block -> block >= 0 && !result.blocks().get(block).isFixed())
        .toArray();
  }

  private void drawFailure() {
    result.jointsInTension().forEach(joint -> outline(joint, TENSION, 3, true));
    List<Integer> moving =
        IntStream.range(0, result.blocks().size()).filter(result::moves).boxed().toList();
    moving.forEach(block -> paint(block, MOVING));
    double fastest =
        moving.stream()
            .mapToDouble(i -> result.motions().get(i).velocity().length())
            .max()
            .orElse(1);
    double longest =
        moving.stream()
                .map(i -> result.blocks().get(i).members().get(0).bounds())
                .reduce(Bounds.EMPTY, Bounds::union)
                .size()
                .length()
            / 14;
    for (int i = 0; i < moving.size(); i += 1 + moving.size() / MOST_ARROWS) {
      Vec3 from = result.blocks().get(moving.get(i)).centroid();
      Vec3 way = result.motions().get(moving.get(i)).velocity().times(longest / fastest);
      if (way.length() > longest / 20) {
        Vec3 barb = TextureAxes.facing(way.unit()).v().times(way.length() / 10);
        Vec3 neck = from.plus(way.times(0.75));
        line(
            List.of(from, from.plus(way), neck.plus(barb), from.plus(way), neck.minus(barb)),
            THRUST,
            1.2,
            true);
      }
    }
  }

  private void outline(Joint joint, Colour colour, double width, boolean showsThrough) {
    for (Contact.Face face : joint.contact().faces()) {
      if (lines.size() < MOST_OUTLINES) {
        List<Vec3> ring = new ArrayList<>(face.outline().corners());
        ring.add(ring.get(0));
        line(ring, colour, width, showsThrough);
      }
    }
  }

  private void line(List<Vec3> points, Colour colour, double width, boolean showsThrough) {
    lines.add(
        new ViewOverlay.Line(
            points.stream().map(result.site()::plus).toList(), colour, width, showsThrough));
  }

  private void paint(int block, Colour colour) {
    result.blocks().get(block).members().forEach(member -> colours[member.number()] = colour);
  }
}
