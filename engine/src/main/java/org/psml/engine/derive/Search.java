package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Pose;
import org.psml.engine.model.Node;
import org.psml.engine.model.ShapePath;
import org.psml.engine.model.Terminal;

/** One query's walk through the tree. It opens drafts along the way to whatever it finds. */
final class Search {
  /** What to collect. */
  enum Goal {
    NODES,
    TERMINALS,
    /** Matching nodes, but none below another. */
    TOPMOST_NODES
  }

  /**
   * A node or, with matter, one of its terminals; the pose is in the frame where the search began.
   */
  record Find(Draft node, Pose pose, @Nullable Matter matter) {}

  private final ShapePath path;
  private final Goal goal;
  private final List<Find> finds = new ArrayList<>();

  Search(ShapePath path, Goal goal, Place start) {
    this.path = path;
    this.goal = goal;
    below(start, Pose.IDENTITY, path.below(start.name(), 0), false);
  }

  /** In the order of derivation. */
  List<Find> finds() {
    return finds;
  }

  /** Searches the parts of a node; {@code inMatch} if it or one above it matched. */
  private void below(Draft draft, Pose pose, int progress, boolean inMatch) {

    for (int i = 0; i < draft.count(); i++) {
      Live live = draft.live(i);
      if (live instanceof Draft child) {
        visit(child, pose, progress, inMatch);
      } else if (draft.part(i) instanceof Node node) {
        if (inMatch || node.mayName(path::endsIn)) {
          int before = finds.size();
          Draft child = draft.open(i);
          visit(child, pose, progress, inMatch);
          if (finds.size() > before) {
            draft.setLive(i, child);
          }
        }
      } else if (inMatch) {
        Matter matter =
            live instanceof Matter known
                ? known
                : new Matter(((Terminal) requireNonNull(draft.part(i))).solid());
        draft.setLive(i, matter);
        finds.add(new Find(draft, pose.times(draft.pose(i)), matter));
      }
    }
    if (draft instanceof Place place && place.running != null) {
      visit(place.running, pose, progress, inMatch);
    }
  }

  private void visit(Draft node, Pose parentPose, int progress, boolean inMatch) {
    if (node.removed) {
      return;
    }
    Pose pose = parentPose.times(node.pose);
    boolean matches = path.matches(node.name(), progress);
    if (matches && goal != Goal.TERMINALS) {
      finds.add(new Find(node, pose, null));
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
