package org.psml.engine.derive.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.plan.ContainmentTest.Relation;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.derive.tree.MutableNode;
import org.psml.engine.derive.tree.MutablePart;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.index.IntList;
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
  private final Predicate<String> endsPath;
  private final Goal goal;
  private final @Nullable CutterFilter cutters;
  private long visits;
  private long filtered;
  private final List<Match> found = new ArrayList<>();

  /** The way from a mutable node to a finished one below it: the index of each part on it. */
  private final IntList trail = new IntList();

  /** The start of that way, and as many nodes along it as have been opened, with their poses. */
  private final List<Match> opened = new ArrayList<>();

  /**
   * Searches. If there are cutters, a finished terminal is not collected if they miss it, nor if
   * they cover it: then it is deleted at once, which spares opening its node.
   */
  TreeSearch(
      ShapePath path,
      Goal goal,
      @Nullable CutterFilter cutters,
      MutableNode start,
      Pose pose,
      boolean startMayMatch) {
    this.path = path;
    this.goal = goal;
    this.cutters = cutters;
    endsPath = path::endsIn;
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

  /** How many terminals it left out for what the cutters do to them. */
  long filtered() {
    return filtered;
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
        opened.clear();
        opened.add(new Match(mutableNode, pose, null));
        visitFinished(node, i, placed(pose, mutableNode.pose(i)), progress, inMatch);
      } else if (inMatch) {
        addTerminal(mutableNode, pose, i);
      }
    }
    if (mutableNode instanceof ActiveNode activeNode && activeNode.activeChild != null) {
      visit(activeNode.activeChild, pose, progress, inMatch);
    }
  }

  private void addTerminal(MutableNode node, Pose pose, int index) {
    MutableGeometry geometry =
        node.mutablePart(index) instanceof MutableGeometry known
            ? known
            : new MutableGeometry(((Terminal) requireNonNull(node.part(index))).solid());
    node.setMutablePart(index, geometry);
    found.add(new Match(node, pose.times(node.pose(index)), geometry));
  }

  /** Most of what a search passes holds nothing for it, so a node is opened only on a find. */
  private void visitFinished(Node node, int index, Pose pose, int progress, boolean inMatch) {
    if (!inMatch && !node.mayName(endsPath)) {
      return;
    }
    boolean matches = inMatch || path.matches(node.name(), progress);
    if (matches && cutters != null && isFiltered(node, index, pose, cutters)) {
      filtered += node.terminalCount();
      return;
    }
    trail.add(index);
    if (matches && goal != Goal.TERMINALS) {
      found.add(openTrail());
    }
    if (!matches || goal != Goal.TOPMOST_NODES) {
      int further = inMatch ? progress : path.below(node.name(), progress);
      boolean takesTerminals = goal == Goal.TERMINALS && matches;
      visits += node.partCount();
      for (int i = 0; i < node.partCount(); i++) {
        if (!node.isLeaf() && node.part(i) instanceof Node child) {
          visitFinished(child, i, placed(pose, node.pose(i)), further, takesTerminals);
        } else if (takesTerminals && !node.isLeaf() && isMissed(node, i, pose)) {
          filtered++;
        } else if (takesTerminals) {
          Match holder = openTrail();
          addTerminal(holder.node(), holder.pose(), i);
        }
      }
    }
    if (opened.size() > trail.size()) {
      opened.remove(trail.size());
    }
    trail.pop();
  }

  /** Only the test against the cutters needs the pose of a node that is not open. */
  private Pose placed(Pose parent, Pose own) {
    return cutters == null ? parent : parent.times(own);
  }

  private boolean isFiltered(Node node, int index, Pose pose, CutterFilter filter) {
    if (!node.isLeaf()) {
      return filter.miss(node, pose);
    }
    Relation relation = filter.relationOf(node.shape(), pose);
    if (relation == Relation.WITHIN) {
      openTrail().node().emptyLeaf(index);
    }
    visits += relation == Relation.UNKNOWN ? 0 : 1;
    return relation != Relation.UNKNOWN;
  }

  private boolean isMissed(Node node, int index, Pose pose) {
    return cutters != null
        && cutters.relationOf(((Terminal) node.part(index)).solid(), pose.times(node.pose(index)))
            == Relation.APART;
  }

  /** Opens the nodes along the trail, and returns the last. */
  private Match openTrail() {
    for (int depth = opened.size() - 1; depth < trail.size(); depth++) {
      Match parent = opened.get(depth);
      MutableNode child = parent.node().open(trail.get(depth));
      parent.node().setMutablePart(trail.get(depth), child);
      opened.add(new Match(child, parent.pose().times(child.pose), null));
    }
    return opened.get(trail.size());
  }

  private void visit(MutableNode node, Pose parentPose, int progress, boolean inMatch) {
    if (node.removed || !(inMatch || node.mayName(endsPath))) {
      return;
    }
    Pose pose = parentPose.times(node.pose);
    boolean matches = inMatch || path.matches(node.name(), progress);
    if (matches && goal != Goal.TERMINALS) {
      found.add(new Match(node, pose, null));
    }
    if (!matches || goal != Goal.TOPMOST_NODES) {
      below(
          node,
          pose,
          inMatch ? progress : path.below(node.name(), progress),
          goal == Goal.TERMINALS && matches);
    }
  }
}
