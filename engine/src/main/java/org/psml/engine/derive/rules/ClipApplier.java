package org.psml.engine.derive.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.Frame;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.Values;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.query.ShapeValue;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.derive.tree.MutableNode;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Node;
import org.psml.engine.model.Terminal;

/**
 * Carries out one {@code clip}. The rule's subtree is derived as if there were none, and its
 * terminals are intersected with the shape afterwards. So the subtree's equal parts are still
 * derived once, and are reused when only the clipping shape changes.
 */
final class ClipApplier {
  private final DerivationContext context;
  private final ActiveNode node;
  private final CodeSite site;

  /** Copies, in the node's frame, of the shapes as they are when the rule starts. */
  private final List<Shape> limits = new ArrayList<>();

  ClipApplier(DerivationContext context, RuleFunction.Clip clip, Frame frame) {
    this.context = context;
    this.node = context.activeNode;
    this.site = clip.site();
    for (Shape shape : Values.shapes(clip.shapes().run(frame), site)) {
      PlacedSolid placed = ((ShapeValue) shape).placedIn(node);
      if (placed != null) {
        MutableGeometry copy = new MutableGeometry(placed.solid());
        limits.add(new ShapeValue(context, node, node, placed.pose(), copy, false));
      }
    }
  }

  /** Clips all that has been derived below the node. */
  void apply(Frame frame) {
    List<Shape> terminals = new ArrayList<>();
    collect(node, Pose.IDENTITY, terminals);
    frame.execution.shapes().combine(terminals, "&&", limits, site);
  }

  private void collect(MutableNode parent, Pose pose, List<Shape> terminals) {
    context.cancellation.check();
    for (int i = 0; i < parent.count(); i++) {
      if (parent.mutablePart(i) == null) {
        parent.setMutablePart(
            i,
            parent.part(i) instanceof Node
                ? parent.open(i)
                : new MutableGeometry(((Terminal) requireNonNull(parent.part(i))).solid()));
      }
      Pose at = pose.times(parent.pose(i));
      if (parent.mutablePart(i) instanceof MutableGeometry geometry) {
        terminals.add(new ShapeValue(context, parent, node, at, geometry, true));
      } else if (parent.mutablePart(i) instanceof MutableNode child && !child.removed) {
        collect(child, at, terminals);
      }
    }
  }
}
