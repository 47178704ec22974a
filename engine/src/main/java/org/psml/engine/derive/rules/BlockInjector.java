package org.psml.engine.derive.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Rule;
import org.psml.engine.code.RuleBlock;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.Symbol;
import org.psml.engine.code.value.Shape;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.query.ShapeValue;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.primitive.Primitive;

/** Starts a block of rules on shapes that a variable holds, each in its place in the world. */
public final class BlockInjector {
  private final DerivationContext context;
  private final RuleApplier ruleApplier;

  public BlockInjector(DerivationContext context, RuleApplier ruleApplier) {
    this.context = context;
    this.ruleApplier = ruleApplier;
  }

  public void inject(RuleBlock block, List<Shape> starts, Frame frame, long siblingId) {
    ActiveNode node = context.activeNode;
    for (int i = 0; i < starts.size(); i++) {
      PlacedSolid start = ((ShapeValue) starts.get(i)).placedIn(node);
      if (start != null) {
        Primitive shape = startingShape(start.solid(), block);
        ruleApplier.deriveSymbol(
            block.axiom(), frame, shape, start.pose(), ActiveNode.childId(siblingId, i));
      }
    }
  }

  /** A mesh cannot be cut by rules, so its box stands for it. */
  private Primitive startingShape(Solid solid, RuleBlock block) {
    if (solid instanceof Primitive primitive) {
      return primitive;
    }
    Vec3 size = solid.size();
    Primitive box = Primitive.box(size.x(), size.y(), size.z());
    if (solid instanceof MeshSolid mesh
        && mesh.isClosed()
        && mesh.volume() < box.volume() * (1 - Tolerance.RELATIVE)
        && !block.axiom().rules.stream().allMatch(BlockInjector::replacesShape)
        && !clips(block.axiom())) {
      String name = block.axiom().rules.get(0).origin().name();
      context.warn(
          block.site(),
          "box",
          () ->
              "'%s' comes from a Boolean or a mesh, so these rules start on its bounding box and fill its openings again; clip keeps them open"
                  .formatted(name),
          "for one shape, begin the first rule with clip(%s); or cut the openings after these rules"
              .formatted(name));
    }
    return box;
  }

  /** A rule with an instance uses the box only as a place. */
  private static boolean replacesShape(Rule rule) {
    return rule.functions().stream()
        .anyMatch(
            function ->
                function instanceof RuleFunction.Instance
                    || function instanceof RuleFunction.OutlineInstance);
  }

  /** Whether any rule that can follow from a symbol, within its block, has a {@code clip}. */
  private boolean clips(Symbol axiom) {
    Set<Symbol> seen = new HashSet<>(List.of(axiom));
    Deque<Symbol> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Symbol symbol = waiting.remove();
      context.read(symbol.input); // the warning depends on this code, even if it never runs
      for (Rule rule : symbol.rules) {
        if (rule.functions().stream().anyMatch(RuleFunction.Clip.class::isInstance)) {
          return true;
        }
        for (Rule.Successor successor : rule.successors()) {
          if (successor instanceof Rule.ToSymbol next && seen.add(next.symbol())) {
            waiting.add(next.symbol());
          }
        }
      }
    }
    return false;
  }
}
