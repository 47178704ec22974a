package org.psml.engine.derive.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.derive.tree.MutableNode;
import org.psml.engine.derive.tree.MutablePart;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;
import org.psml.engine.model.Terminal;

/**
 * One query's walk through the tree. It makes the nodes mutable on the way to whatever it finds.
 */
final class TreeSearch {
  /** What to collect. */
  enum Goal {
    NODES,
    TERMINALS,
    /** Matching nodes, but none below another. */
    TOPMOST_NODES
  }

  /**
   * A node or, with geometry, one of its terminals; the pose is in the frame where the search
   * began.
   */
  record Match(MutableNode node, Pose pose, @Nullable MutableGeometry geometry) {}

  private final ShapePath path;
  private final Goal goal;
  private long visits;
  private final List<Match> found = new ArrayList<>();

  TreeSearch(ShapePath path, Goal goal, MutableNode start, Pose pose, boolean startMayMatch) {
    this.path = path;
    this.goal = goal;
    below(
        start,
        pose,
        path.below(start.name(), 0),
        startMayMatch && goal == Goal.TERMINALS && path.matches(start.name(), 0));
  }

  /** How many parts it looked at. */
  long visits() {
    return visits;
  }

  /** In the order of derivation. */
  List<Match> found() {
    return found;
  }

  /** Searches the parts of a node; {@code inMatch} if it or one above it matched. */
  private void below(MutableNode mutableNode, Pose pose, int progress, boolean inMatch) {
    visits += mutableNode.count();
    for (int i = 0; i < mutableNode.count(); i++) {
      MutablePart part = mutableNode.mutablePart(i);
      if (part instanceof MutableNode child) {
        visit(child, pose, progress, inMatch);
      } else if (mutableNode.part(i) instanceof Node node) {
        if (inMatch || node.mayName(path::endsIn)) {
          int before = found.size();
          MutableNode child = mutableNode.open(i);
          visit(child, pose, progress, inMatch);
          if (found.size() > before) {
            mutableNode.setMutablePart(i, child);
          }
        }
      } else if (inMatch) {
        MutableGeometry mutableGeometry =
            part instanceof MutableGeometry known
                ? known
                : new MutableGeometry(((Terminal) requireNonNull(mutableNode.part(i))).solid());
        mutableNode.setMutablePart(i, mutableGeometry);
        found.add(new Match(mutableNode, pose.times(mutableNode.pose(i)), mutableGeometry));
      }
    }
    if (mutableNode instanceof ActiveNode activeNode && activeNode.activeChild != null) {
      visit(activeNode.activeChild, pose, progress, inMatch);
    }
  }

  private void visit(MutableNode node, Pose parentPose, int progress, boolean inMatch) {
    if (node.removed) {
      return;
    }
    Pose pose = parentPose.times(node.pose);
    boolean matches = path.matches(node.name(), progress);
    if (matches && goal != Goal.TERMINALS) {
      found.add(new Match(node, pose, null));
    }
    if (!matches || goal != Goal.TOPMOST_NODES) {
      below(
          node,
          pose,
          path.below(node.name(), progress),
          goal == Goal.TERMINALS && (inMatch || matches));
    }
  }
}
