package org.psml.engine.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;

/** Rebuilds a tree with each terminal in a new place. */
final class PoseRewriter implements TreeWalk.Visitor<RuntimeException> {
  private record Level(Node node, Pose local, Pose toLocal, List<Part> parts, List<Pose> poses) {}

  /** Makes the part that takes the place of the element with a number. */
  interface PartFactory {
    Part make(int number, Node holder, Solid solid);
  }

  private final IntFunction<Pose> poses;
  private final PartFactory factory;
  private final Deque<Level> levels = new ArrayDeque<>();
  private int count;

  private PoseRewriter(IntFunction<Pose> poses, PartFactory factory) {
    this.poses = poses;
    this.factory = factory;
  }

  /** The tree in which the nth element has the nth of some poses in the world. */
  static Node of(Branch root, IntFunction<Pose> poses, PartFactory factory) {
    PoseRewriter walk = new PoseRewriter(poses, factory);
    walk.enter(root, Pose.IDENTITY); // a holder for the result
    TreeWalk.visit(root, walk);
    return (Node) walk.levels.element().parts().get(0);
  }

  @Override
  public void enter(Branch branch, Pose local) {
    levels.push(
        new Level(
            branch.node(), local, branch.pose().inverse(), new ArrayList<>(), new ArrayList<>()));
  }

  @Override
  public void terminal(Element element, Pose local) {
    Level level = levels.element();
    add(
        factory.make(count, level.node(), element.solid()),
        level.toLocal().times(poses.apply(count)));
    count++;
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
