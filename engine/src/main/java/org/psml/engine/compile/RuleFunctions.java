package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Span;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.LookKey;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Rule;
import org.psml.engine.code.Step;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.geometry.Axis;
import org.psml.engine.syntax.Expr;

/** Compiles the functions of one rule, and works out how many shapes they make. */
final class RuleFunctions {
  static final List<String> NAMES =
      List.of("I", "T", "R", "S", "split", "repeat", "appearance", "void", "useAttributes");

  private static final Set<LookKey> TAKE_WORDS =
      Set.of(LookKey.MATERIAL, LookKey.TEXTURE, LookKey.BUMPMAP, LookKey.BUMP);

  private final Context context;
  private final List<Step> steps = new ArrayList<>();
  private int instancesAhead;
  private boolean hasInstance;
  private boolean lastIsCut;
  private Rule.Pairing pairing = Rule.Pairing.COPY;
  private int shapes = 1;
  private boolean countKnown = true;

  RuleFunctions(List<Expr.Call> functions, Context context) {
    this.context = context;
    instancesAhead =
        (int) functions.stream().filter(function -> function.name().text().equals("I")).count();
    for (Expr.Call function : functions) {
      steps.add(step(function));
    }
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  Rule.Pairing pairing() {
    return pairing;
  }

  boolean makesVoid() {
    return steps.stream().anyMatch(Step.MakeVoid.class::isInstance);
  }

  /** Refuses a number of successors that is sure not to fit. */
  void checkCount(int successors, Span span) {
    String fault =
        pairing == Rule.Pairing.IN_ORDER && countKnown ? Rule.miscount(shapes, successors) : null;
    if (fault != null) {
      throw new Mistake(span, fault, Rule.PAIRING_HINT);
    }
  }

  private Step step(Expr.Call call) {
    Site site = context.site(call.span());
    return switch (call.name().text()) {
      case "I" -> instance(call, site);
      case "T" -> transform(Step.Motion.MOVE, call, site);
      case "R" -> transform(Step.Motion.TURN, call, site);
      case "S" -> transform(Step.Motion.SCALE, call, site);
      case "split" -> cut(call, false, site);
      case "repeat" -> cut(call, true, site);
      case "appearance" -> look(call, site);
      case "useAttributes" -> useAttributes(call, site);
      case "void" -> {
        Calls.requireCount(call, 0);
        yield new Step.MakeVoid(site);
      }
      default -> {
        String near = Spelling.didYouMean(call.name().text(), NAMES);
        throw new Mistake(
            call.name().span(),
            "there is no rule function '" + call.name().text() + "'",
            near != null
                ? near
                : "there are "
                    + Spelling.list(NAMES)
                    + "; a method is called among the successors, in braces");
      }
    };
  }

  private Step instance(Expr.Call call, Site site) {
    Calls.requireCount(call, 2);
    shapes += hasInstance ? 1 : 0;
    instancesAhead--;
    hasInstance = true;
    lastIsCut = false;
    pairing = pairing == Rule.Pairing.COPY ? Rule.Pairing.IN_ORDER : pairing;
    return new Step.Instance(
        Words.type(call.arguments().get(0), context), numbers(call.arguments().get(1), null), site);
  }

  private Step transform(Step.Motion motion, Expr.Call call, Site site) {
    Calls.requireCount(call, 3);
    List<NumberCode> amounts = call.arguments().stream().map(context::number).toList();
    return new Step.Transform(
        motion, amounts.get(0), amounts.get(1), amounts.get(2), instancesAhead > 0, site);
  }

  private Step cut(Expr.Call call, boolean repeats, Site site) {
    List<Expr> arguments = call.arguments();
    if (!repeats || arguments.size() != 3) {
      Calls.requireCount(call, 2);
    }
    if (!hasInstance && instancesAhead > 0) {
      throw new Mistake(
          call.span(),
          "a " + call.name().text() + " cannot come before the rule's first I",
          "to put an instance on each piece, give the pieces a successor, and write the I in its rule");
    }
    pairing =
        repeats || lastIsCut || pairing == Rule.Pairing.CYCLE
            ? Rule.Pairing.CYCLE
            : Rule.Pairing.IN_ORDER;
    lastIsCut = true;
    if (arguments.get(1) instanceof Expr.Items list) {
      shapes += list.items().size() - 1;
    } else {
      countKnown = false;
    }
    Step.Word<Axis> axis = Words.axis(arguments.get(0), context);
    BitSet floating = new BitSet();
    ValueCode sizes = numbers(arguments.get(1), floating);
    NumberCode offset = arguments.size() == 3 ? context.number(arguments.get(2)) : frame -> 0;
    return new Step.Cut(axis, sizes, floating, repeats ? offset : null, site);
  }

  /** A list of numbers. Where {@code floating} is given, tildes are taken off and marked in it. */
  private ValueCode numbers(Expr expression, @Nullable BitSet floating) {
    if (expression instanceof Expr.Items list) {
      List<Typed> items = new ArrayList<>();
      for (Expr item : list.items()) {
        Expr weight = floating == null ? null : withoutTilde(item);
        if (floating != null && weight != null) {
          floating.set(items.size());
        }
        items.add(context.expression(weight != null ? weight : item, Type.DOUBLE));
      }
      return ArrayExpressions.of(items, Type.DOUBLE).value();
    }
    Typed given = context.expression(expression);
    if (given.type().isNumber()) {
      throw new Mistake(
          expression.span(),
          "expected a list of numbers",
          "put it in braces: {" + expression.span().text() + "}");
    }
    return given.type().equals(Type.INT.array())
        ? given.value()
        : Types.assign(given, Type.DOUBLE.array(), expression.span(), context).value();
  }

  /** The rest of a size that starts with a tilde, which binds to all of it; else null. */
  private static @Nullable Expr withoutTilde(Expr size) {
    if (size instanceof Expr.Unary unary) {
      return unary.operator().equals("~") ? unary.operand() : null;
    }
    if (size instanceof Expr.Binary binary) {
      Expr left = withoutTilde(binary.left());
      return left == null
          ? null
          : new Expr.Binary(left, binary.operator(), binary.right(), size.span());
    }
    if (size instanceof Expr.Conditional choice) {
      Expr condition = withoutTilde(choice.condition());
      return condition == null
          ? null
          : new Expr.Conditional(condition, choice.yes(), choice.no(), size.span());
    }
    return null;
  }

  private Step look(Expr.Call call, Site site) {
    Calls.requireCount(call, 2);
    Expr key = call.arguments().get(0);
    Expr value = call.arguments().get(1);
    Step.Word<LookKey> word = Words.key(key, context);
    String known = Words.constant(key, context);
    boolean takesWord = TAKE_WORDS.stream().anyMatch(each -> each.word().equalsIgnoreCase(known));
    boolean isVariable =
        value instanceof Expr.Reference reference && Names.isValue(reference.name(), context);
    ValueCode code;
    if (value instanceof Expr.Items) {
      code = numbers(value, null);
    } else if (takesWord && !isVariable && Words.constant(value, context) != null) {
      code = Words.text(value, context);
    } else {
      code = context.expression(value).value();
    }
    return new Step.Look(word, code, context.home(), site);
  }

  private Step useAttributes(Expr.Call call, Site site) {
    Calls.requireCount(call, 2);
    Expr file = call.arguments().get(0);
    Expr group = call.arguments().get(1);
    String name = Words.constant(file, context);
    if (name != null) {
      context
          .compiler()
          .groupUses
          .add(new Compilation.GroupUse(name, Words.constant(group, context), call.span()));
    }
    return new Step.UseAttributes(
        Words.text(file, context), Words.text(group, context), context.home(), site);
  }
}
