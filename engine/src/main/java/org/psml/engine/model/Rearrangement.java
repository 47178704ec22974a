package org.psml.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.psml.engine.geometry.Pose;

/** Rebuilds a tree with each terminal in a new place. */
final class Rearrangement implements TreeWalk.Visitor<RuntimeException> {
  private record Level(Pose local, Pose toLocal, List<Part> parts, List<Pose> poses) {}

  private final IntFunction<Pose> poses;
  private final Deque<Level> levels = new ArrayDeque<>();
  private int count;

  private Rearrangement(IntFunction<Pose> poses) {
    this.poses = poses;
  }

  /** The tree in which the nth element has the nth of some poses in the world. */
  static Node of(Branch root, IntFunction<Pose> poses) {
    Rearrangement walk = new Rearrangement(poses);
    walk.enter(root, Pose.IDENTITY); // a holder for the result
    TreeWalk.visit(root, walk);
    return (Node) walk.levels.element().parts().get(0);
  }

  @Override
  public void enter(Branch branch, Pose local) {
    levels.push(new Level(local, branch.pose().inverse(), new ArrayList<>(), new ArrayList<>()));
  }

  @Override
  public void terminal(Element element, Pose local) {
    add(new Terminal(element.solid()), levels.element().toLocal().times(poses.apply(count++)));
  }

  @Override
  public void leave(Branch branch) {
    Level level = levels.pop();
    add(
        branch.node().with(level.parts().toArray(new Part[0]), level.poses().toArray(new Pose[0])),
        level.local());
  }

  private void add(Part part, Pose pose) {
    levels.element().parts().add(part);
    levels.element().poses().add(pose);
  }
}
