package org.psml.engine.compile.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.code.AppearanceKey;
import org.psml.engine.code.Compilation;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Rule;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.expression.CallCompiler;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.syntax.tree.Expr;

/** Compiles the functions of one rule, and works out how many shapes they make. */
public final class RuleFunctionCompiler {
  public static final List<String> NAMES =
      List.of("I", "T", "R", "S", "split", "repeat", "appearance", "void", "useAttributes");

  private static final Set<AppearanceKey> TAKE_WORDS =
      Set.of(
          AppearanceKey.MATERIAL, AppearanceKey.TEXTURE, AppearanceKey.BUMPMAP, AppearanceKey.BUMP);

  private final CompileContext context;
  private final List<RuleFunction> steps = new ArrayList<>();
  private int instancesAhead;
  private boolean hasInstance;
  private boolean lastIsCut;
  private Rule.Pairing pairing = Rule.Pairing.COPY;
  private int shapes = 1;
  private boolean countKnown = true;

  RuleFunctionCompiler(List<Expr.Call> functions, CompileContext context) {
    this.context = context;
    instancesAhead =
        (int) functions.stream().filter(function -> function.name().text().equals("I")).count();
    for (Expr.Call function : functions) {
      steps.add(step(function));
    }
  }

  List<RuleFunction> steps() {
    return List.copyOf(steps);
  }

  Rule.Pairing pairing() {
    return pairing;
  }

  boolean makesVoid() {
    return steps.stream().anyMatch(RuleFunction.MakeVoid.class::isInstance);
  }

  /** Refuses a number of successors that is sure not to fit. */
  void checkCount(int successors, Span span) {
    String fault =
        pairing == Rule.Pairing.IN_ORDER && countKnown
            ? Rule.pairingError(shapes, successors)
            : null;
    if (fault != null) {
      throw new SourceError(span, fault, Rule.PAIRING_HINT);
    }
  }

  private RuleFunction step(Expr.Call call) {
    CodeSite site = context.site(call.span());
    return switch (call.name().text()) {
      case "I" -> instance(call, site);
      case "T" -> transform(RuleFunction.TransformKind.MOVE, call, site);
      case "R" -> transform(RuleFunction.TransformKind.TURN, call, site);
      case "S" -> transform(RuleFunction.TransformKind.SCALE, call, site);
      case "split" -> cut(call, false, site);
      case "repeat" -> cut(call, true, site);
      case "appearance" -> appearance(call, site);
      case "useAttributes" -> useAttributes(call, site);
      case "void" -> {
        CallCompiler.requireCount(call, 0);
        yield new RuleFunction.MakeVoid(site);
      }
      default -> {
        String near = Wording.didYouMean(call.name().text(), NAMES);
        throw new SourceError(
            call.name().span(),
            "there is no rule function '" + call.name().text() + "'",
            near != null
                ? near
                : "there are "
                    + Wording.list(NAMES)
                    + "; a method is called among the successors, in braces");
      }
    };
  }

  private RuleFunction instance(Expr.Call call, CodeSite site) {
    CallCompiler.requireCount(call, 2);
    shapes += hasInstance ? 1 : 0;
    instancesAhead--;
    hasInstance = true;
    lastIsCut = false;
    pairing = pairing == Rule.Pairing.COPY ? Rule.Pairing.IN_ORDER : pairing;
    return new RuleFunction.Instance(
        WordArguments.type(call.arguments().get(0), context),
        numbers(call.arguments().get(1), null),
        site);
  }

  private RuleFunction transform(RuleFunction.TransformKind kind, Expr.Call call, CodeSite site) {
    CallCompiler.requireCount(call, 3);
    List<NumberCode> amounts = call.arguments().stream().map(context::number).toList();
    return new RuleFunction.Transform(
        kind, amounts.get(0), amounts.get(1), amounts.get(2), instancesAhead > 0, site);
  }

  private RuleFunction cut(Expr.Call call, boolean repeats, CodeSite site) {
    List<Expr> arguments = call.arguments();
    if (!repeats || arguments.size() != 3) {
      CallCompiler.requireCount(call, 2);
    }
    if (!hasInstance && instancesAhead > 0) {
      throw new SourceError(
          call.span(),
          "a " + call.name().text() + " cannot come before the rule's first I",
          "to put an instance on each piece, give the pieces a successor, and write the I in its rule");
    }
    pairing =
        repeats || lastIsCut || pairing == Rule.Pairing.CYCLE
            ? Rule.Pairing.CYCLE
            : Rule.Pairing.IN_ORDER;
    lastIsCut = true;
    if (arguments.get(1) instanceof Expr.ArrayInitializer list) {
      shapes += list.items().size() - 1;
    } else {
      countKnown = false;
    }
    RuleFunction.Word<Axis> axis = WordArguments.axis(arguments.get(0), context);
    BitSet floating = new BitSet();
    ValueCode sizes = numbers(arguments.get(1), floating);
    NumberCode offset = arguments.size() == 3 ? context.number(arguments.get(2)) : frame -> 0;
    return new RuleFunction.Cut(axis, sizes, floating, repeats ? offset : null, site);
  }

  /** A list of numbers. Where {@code floating} is given, tildes are taken off and marked in it. */
  private ValueCode numbers(Expr expression, @Nullable BitSet floating) {
    if (expression instanceof Expr.ArrayInitializer list) {
      List<TypedCode> items = new ArrayList<>();
      for (Expr item : list.items()) {
        Expr weight = floating == null ? null : withoutTilde(item);
        if (floating != null && weight != null) {
          floating.set(items.size());
        }
        items.add(context.expression(weight != null ? weight : item, Type.DOUBLE));
      }
      return ArrayExpressions.of(items, Type.DOUBLE).value();
    }
    TypedCode given = context.expression(expression);
    if (given.type().isNumber()) {
      throw new SourceError(
          expression.span(),
          "expected a list of numbers",
          "put it in braces: {" + expression.span().text() + "}");
    }
    return given.type().equals(Type.INT.array())
        ? given.value()
        : TypeRules.assign(given, Type.DOUBLE.array(), expression.span(), context).value();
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

  private RuleFunction appearance(Expr.Call call, CodeSite site) {
    CallCompiler.requireCount(call, 2);
    Expr key = call.arguments().get(0);
    Expr value = call.arguments().get(1);
    RuleFunction.Word<AppearanceKey> word = WordArguments.key(key, context);
    String known = WordArguments.constant(key, context);
    boolean takesWord = TAKE_WORDS.stream().anyMatch(each -> each.word().equalsIgnoreCase(known));
    boolean isVariable =
        value instanceof Expr.Reference reference
            && NameResolver.isValue(reference.name(), context);
    ValueCode code;
    if (value instanceof Expr.ArrayInitializer) {
      code = numbers(value, null);
    } else if (takesWord && !isVariable && WordArguments.constant(value, context) != null) {
      code = WordArguments.text(value, context);
    } else {
      code = context.expression(value).value();
    }
    return new RuleFunction.SetAppearance(word, code, context.sourceFile(), site);
  }

  private RuleFunction useAttributes(Expr.Call call, CodeSite site) {
    CallCompiler.requireCount(call, 2);
    Expr file = call.arguments().get(0);
    Expr group = call.arguments().get(1);
    String name = WordArguments.constant(file, context);
    if (name != null) {
      context
          .compiler()
          .groupUses
          .add(new Compilation.GroupUse(name, WordArguments.constant(group, context), call.span()));
    }
    return new RuleFunction.UseAttributes(
        WordArguments.text(file, context),
        WordArguments.text(group, context),
        context.sourceFile(),
        site);
  }
}
