package org.psml.engine.derive;

import org.psml.engine.base.Site;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Rule;
import org.psml.engine.code.Step;
import org.psml.engine.code.Symbol;
import org.psml.engine.code.Text;
import org.psml.engine.code.Values;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;

/** Applies a symbol's rules to a shape, and hands what they make to the successors. */
final class Rewriter {
  private final Run run;
  private final Growth growth;
  private final Derivation derivation;
  private final Looks looks;

  Rewriter(Run run, Growth growth, Derivation derivation) {
    this.run = run;
    this.growth = growth;
    this.derivation = derivation;
    this.looks = new Looks(run);
  }

  /** Derives a symbol as a child of the node at work. */
  void grow(Symbol symbol, Frame frame, Primitive shape, Pose pose, long seat) {
    Place place = growth.child(symbol.rules.get(0).origin(), shape, pose, seat, false);
    if (symbol.worthCaching) {
      Situation situation =
          new Situation(place, symbol.owner, symbol.locals, frame.locals, frame.fields, false);
      growth.grow(situation, symbol.input, symbol.identity, () -> choose(symbol, frame, place));
    } else {
      long watch = growth.enter(place, symbol.input);
      choose(symbol, frame, place);
      growth.leave(place, watch, false);
    }
  }

  private void choose(Symbol symbol, Frame frame, Place place) {
    for (int i = 0; i < symbol.rules.size(); i++) {
      Rule rule = symbol.rules.get(i);
      place.turnTo(rule.origin());
      if (rule.condition() == null || rule.condition().run(frame) != 0) {
        apply(rule, frame, place);
        return;
      }
    }
    place.turnTo(symbol.rules.get(0).origin());
    run.warn(
        new Site(symbol.input.name(), 0),
        "",
        () -> "no rule for '" + place.name() + "' applies, so the shape is dropped",
        "to drop it on purpose, end with a rule that has no condition and no successors: {}");
    place.removed = true;
  }

  private void apply(Rule rule, Frame frame, Place place) {
    Plan plan = null;
    for (int i = 0; i < rule.steps().size(); i++) {
      Step step = rule.steps().get(i);
      if (step instanceof Step.Look look) {
        place.appearance = looks.apply(look, frame, place.appearance);
      } else if (step instanceof Step.MakeVoid) {
        place.makesVoid = true;
      } else if (step instanceof Step.UseAttributes use) {
        Text file = Values.text(use.file().run(frame), use.site());
        Text group = Values.text(use.group().run(frame), use.site());
        place.attributes =
            new AttributeScope(
                run.resources.group(file, group.toString(), use), place.serial, place.attributes);
      } else {
        plan = plan == null ? new Plan(place.primitive) : plan;
        plan.add(step, frame);
      }
    }
    if (plan == null) {
      handToAll(rule, frame, place.primitive, Pose.IDENTITY, Dealer.seatOfStrand(0));
    } else {
      new Dealer(run, this, rule, frame).deal(plan);
    }
  }

  void handToAll(Rule rule, Frame frame, Primitive shape, Pose pose, long seat) {
    for (int i = 0; i < rule.successors().size(); i++) {
      hand(rule, i, frame, shape, pose, seat + i);
    }
  }

  void hand(Rule rule, int index, Frame frame, Primitive shape, Pose pose, long seat) {
    Rule.Successor successor = rule.successors().get(index);
    if (successor instanceof Rule.Next next) {
      grow(next.symbol(), frame, shape, pose, seat);
    } else if (successor instanceof Rule.Call call) {
      derivation.grow(call.invocation(), frame, shape, pose, seat);
    } else if (successor instanceof Rule.Load load) {
      ImportedMesh mesh =
          run.resources.mesh(Values.text(load.file().run(frame), load.site()), load);
      mesh.doubts().forEach(doubt -> run.warn(load.site(), doubt, () -> doubt, null));
      Placed placed = mesh.standingIn(shape.size());
      run.budget.addTerminal(load.site());
      run.place.addTerminal(placed.solid(), pose.times(placed.pose()));
    } else {
      run.budget.addTerminal(rule.origin().site());
      run.place.addTerminal(shape, pose);
    }
  }
}
