package org.psml.engine.geometry.mesh.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** Each search is compared with trying every box. */
class BoxTreeTest {
  /** Some boxes are equal, and some a million times smaller than the rest and close together. */
  private static BoxTree randomTree(Random random, List<Bounds> boxes) {
    int count = random.nextInt(300);
    double[] numbers = new double[6 * count];
    for (int i = 0; i < count; i++) {
      double scale = random.nextInt(3) == 0 ? 1e-6 : 1;
      Vec3 at = new Vec3(random.nextInt(40), random.nextInt(9), random.nextDouble()).times(scale);
      boolean repeats = i > 0 && random.nextInt(10) == 0;
      boxes.add(repeats ? boxes.get(0) : Bounds.at(at).grown(scale * random.nextInt(3)));
      BoxTree.put(numbers, i, boxes.get(i));
    }
    return new BoxTree(numbers, new Cancellation());
  }

  @Property(tries = 60, seed = "1")
  void pairsWithinATreeAreFoundOnce(@ForAll long seed) {
    List<Bounds> boxes = new ArrayList<>();
    BoxTree tree = randomTree(new Random(seed), boxes);
    List<Integer> found = new ArrayList<>();
    BoxTree.PairVisitor note = (a, b) -> found.add(1000 * Math.min(a, b) + Math.max(a, b));
    tree.visitPairs(0, tree.nodeCount() / 2, note);
    tree.visitPairs(tree.nodeCount() / 2, tree.nodeCount(), note);
    List<Integer> expected = new ArrayList<>();
    for (int a = 0; a < boxes.size(); a++) {
      for (int b = a + 1; b < boxes.size(); b++) {
        if (boxes.get(a).overlaps(boxes.get(b))) {
          expected.add(1000 * a + b);
        }
      }
    }
    assertThat(found.stream().sorted().toList()).isEqualTo(expected);
  }

  @Property(tries = 60, seed = "3")
  void theBoxesThatOverlapALargeOneAreMarked(@ForAll long seed) {
    Random random = new Random(seed);
    List<Bounds> boxes = new ArrayList<>();
    BoxTree tree = randomTree(random, boxes);
    Bounds large = new Bounds(random.nextInt(-3, 9), -3, -3, random.nextInt(10, 45), 8, 4);
    boolean[] marks = tree.overlapping(large);
    assertThat(marks).hasSize(boxes.size());
    for (int i = 0; i < marks.length; i++) {
      assertThat(marks[i]).isEqualTo(boxes.get(i).overlaps(large));
    }
  }

  @Property(tries = 60, seed = "2")
  void pairsAcrossTwoFramesAreFoundOnce(@ForAll long seed) {
    Random random = new Random(seed);
    List<Bounds> first = new ArrayList<>();
    List<Bounds> second = new ArrayList<>();
    Pose pose = new Pose(Rotation.euler(0.1, random.nextDouble(), 0.3), 1.01, 0.52, 0.03);
    Bounds within = new Bounds(-1, -1, -1, 30, 7, 3);
    List<Integer> found = new ArrayList<>();
    new BoxTreeJoin(
            randomTree(random, first),
            randomTree(random, second),
            pose,
            within,
            0.1,
            new Cancellation())
        .forEachPair((a, b) -> found.add(1000 * a + b));
    List<Integer> expected = new ArrayList<>();
    for (int a = 0; a < first.size(); a++) {
      for (int b = 0; b < second.size(); b++) {
        if (first.get(a).intersection(within).placed(pose).grown(0.1).overlaps(second.get(b))) {
          expected.add(1000 * a + b);
        }
      }
    }
    assertThat(found.stream().sorted().toList()).isEqualTo(expected);
  }
}
