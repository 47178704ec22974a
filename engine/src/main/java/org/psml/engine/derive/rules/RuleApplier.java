package org.psml.engine.derive.rules;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.Rule;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.Symbol;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Values;
import org.psml.engine.derive.cache.CachingTreeBuilder;
import org.psml.engine.derive.cache.InputContext;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.input.ImportedMesh;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.derive.tree.AttributeScope;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Appearance;

/** Applies a symbol's rules to a shape, and hands what they make to the successors. */
public final class RuleApplier {
  /** Runs a method that a rule names as a successor. */
  @FunctionalInterface
  public interface MethodCaller {
    void deriveCall(
        Invocation invocation, Frame caller, Primitive shape, Pose pose, long siblingId);
  }

  private final DerivationContext context;
  private final CachingTreeBuilder treeBuilder;
  private final MethodCaller methods;
  private final AppearanceEvaluator appearances;
  private final GeometryCalls geometry;

  public RuleApplier(
      DerivationContext context, CachingTreeBuilder treeBuilder, MethodCaller methods) {
    this.context = context;
    this.treeBuilder = treeBuilder;
    this.methods = methods;
    this.appearances = new AppearanceEvaluator(context);
    this.geometry = new GeometryCalls(context.budget);
  }

  /** Derives a symbol as a child of the node at work. */
  public void deriveSymbol(Symbol symbol, Frame frame, Primitive shape, Pose pose, long siblingId) {
    ActiveNode node =
        treeBuilder.child(symbol.rules.get(0).origin(), shape, pose, siblingId, false);
    if (symbol.worthCaching) {
      InputContext inputContext =
          new InputContext(node, symbol.owner, symbol.locals, frame.locals, frame.fields, false);
      treeBuilder.build(
          inputContext, symbol.input, symbol.identity, () -> chooseRule(symbol, frame, node));
    } else {
      long watch = treeBuilder.enter(node, symbol.input);
      chooseRule(symbol, frame, node);
      treeBuilder.leave(node, watch, false);
    }
  }

  private void chooseRule(Symbol symbol, Frame frame, ActiveNode node) {
    for (int i = 0; i < symbol.rules.size(); i++) {
      Rule rule = symbol.rules.get(i);
      node.setRule(rule.origin());
      if (rule.condition() == null || rule.condition().run(frame) != 0) {
        apply(rule, frame, node);
        return;
      }
    }
    node.setRule(symbol.rules.get(0).origin());
    context.warn(
        new CodeSite(symbol.input.name(), 0),
        "",
        () -> "no rule for '" + node.name() + "' applies, so the shape is dropped",
        "to drop it on purpose, end with a rule that has no condition and no successors: {}");
    node.removed = true;
  }

  private void apply(Rule rule, Frame frame, ActiveNode node) {
    RulePlan plan = null;
    List<ClipApplier> clips = List.of();
    for (int i = 0; i < rule.functions().size(); i++) {
      RuleFunction function = rule.functions().get(i);
      if (function instanceof RuleFunction.SetAppearance appearance) {
        node.appearance = appearances.apply(appearance, frame, node.appearance);
      } else if (function instanceof RuleFunction.SetProperty property) {
        node.appearance =
            new Appearance(
                Appearance.Key.PROPERTY,
                PropertyEvaluator.evaluate(property, frame),
                node.appearance);
      } else if (function instanceof RuleFunction.AddReport report) {
        node.report(
            Values.text(report.name().run(frame), report.site()).toString(),
            report.figure().run(frame),
            report.site());
      } else if (function instanceof RuleFunction.MakeVoid) {
        node.makesVoid = true;
      } else if (function instanceof RuleFunction.UseAttributes use) {
        TextValue file = Values.text(use.file().run(frame), use.site());
        TextValue group = Values.text(use.group().run(frame), use.site());
        node.attributes =
            new AttributeScope(
                context.resources.group(file, group.toString(), use), node.serial, node.attributes);
      } else if (function instanceof RuleFunction.Clip clip) {
        clips = new ArrayList<>(clips);
        clips.add(new ClipApplier(context, clip, frame));
      } else {
        context.mayReflect |= function instanceof RuleFunction.Mirror;
        plan = plan == null ? new RulePlan(node.primitive, geometry) : plan;
        plan.add(function, frame);
      }
    }
    if (plan == null) {
      dispatchToAll(
          rule, frame, node.primitive, Pose.IDENTITY, SuccessorDispatcher.siblingIdOfInstance(0));
    } else {
      new SuccessorDispatcher(context, this, geometry, rule, frame).dispatch(plan);
    }
    for (int i = 0; i < clips.size() && !node.removed; i++) {
      clips.get(i).apply(frame);
    }
  }

  void dispatchToAll(Rule rule, Frame frame, Primitive shape, Pose pose, long siblingId) {
    for (int i = 0; i < rule.successors().size(); i++) {
      dispatch(rule, i, frame, shape, pose, siblingId + i);
    }
  }

  void dispatch(Rule rule, int index, Frame frame, Primitive shape, Pose pose, long siblingId) {
    Rule.Successor successor = rule.successors().get(index);
    if (successor instanceof Rule.ToSymbol toSymbol) {
      deriveSymbol(toSymbol.symbol(), frame, shape, pose, siblingId);
    } else if (successor instanceof Rule.ToMethod method) {
      methods.deriveCall(method.invocation(), frame, shape, pose, siblingId);
    } else if (successor instanceof Rule.ToMesh toMesh) {
      ImportedMesh mesh =
          context.resources.mesh(Values.text(toMesh.file().run(frame), toMesh.site()), toMesh);
      mesh.warnings().forEach(warning -> context.warn(toMesh.site(), warning, () -> warning, null));
      PlacedSolid placed = mesh.fittedInto(shape.size());
      context.budget.addTerminal(toMesh.site());
      context.activeNode.addTerminal(placed.solid(), pose.times(placed.pose()));
    } else {
      context.budget.addTerminal(rule.origin().site());
      context.activeNode.addTerminal(shape, pose);
    }
  }
}
