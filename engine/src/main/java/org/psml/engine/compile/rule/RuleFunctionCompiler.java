package org.psml.engine.compile.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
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
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.expression.ShapeMembers;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.OutlineForm;
import org.psml.engine.model.Property;
import org.psml.engine.syntax.tree.Expr;

/** Compiles the functions of one rule, and works out how many shapes they make. */
public final class RuleFunctionCompiler {
  public static final List<String> NAMES =
      List.of(
          "I",
          "T",
          "R",
          "S",
          "mirror",
          "split",
          "repeat",
          "sides",
          "roof",
          "faces",
          "clip",
          "appearance",
          "property",
          "report",
          "void",
          "useAttributes");

  private static final Set<AppearanceKey> TAKE_WORDS =
      Set.of(
          AppearanceKey.MATERIAL, AppearanceKey.TEXTURE, AppearanceKey.BUMPMAP, AppearanceKey.BUMP);

  private final CompileContext context;
  private final List<RuleFunction> steps = new ArrayList<>();
  private int instancesAhead;
  private boolean hasInstance;
  private boolean lastIsCut;
  private Rule.Pairing pairing = Rule.Pairing.COPY;
  private String pairingHint = Rule.PAIRING_HINT;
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
      throw new SourceError(span, fault, pairingHint);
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
      case "mirror" -> {
        call.requireCount(1);
        yield new RuleFunction.Mirror(
            WordArguments.mirrorAxis(call.arguments().get(0), context), instancesAhead > 0, site);
      }
      case "sides" -> sides(call, site);
      case "roof" -> roof(call, site);
      case "faces" -> faces(call, site);
      case "clip" -> clip(call, site);
      case "appearance" -> appearance(call, site);
      case "property" -> property(call, site);
      case "report" -> {
        call.requireCount(2);
        yield new RuleFunction.AddReport(
            WordArguments.text(call.arguments().get(0), context),
            context.number(call.arguments().get(1)),
            site);
      }
      case "useAttributes" -> useAttributes(call, site);
      case "void" -> {
        call.requireCount(0);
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
    List<Expr> arguments = call.arguments();
    OutlineForm form =
        arguments.isEmpty() ? null : WordArguments.constantForm(arguments.get(0), context);
    if (form != null && arguments.size() != 3) {
      throw new SourceError(
          call.span(),
          "I takes 3 arguments for a " + form.word() + ", not " + arguments.size(),
          "write " + form.usage());
    }
    boolean hasOutline =
        form != null
            || (arguments.size() == 3 && WordArguments.constant(arguments.get(0), context) == null);
    if (!hasOutline && arguments.size() == 3) {
      WordArguments.type(arguments.get(0), context); // a misspelt prism is reported as that
    }
    call.requireCount(hasOutline ? 3 : 2);
    shapes += hasInstance ? 1 : 0;
    instancesAhead--;
    hasInstance = true;
    lastIsCut = false;
    pairing = pairing == Rule.Pairing.COPY ? Rule.Pairing.IN_ORDER : pairing;
    if (hasOutline) {
      return new RuleFunction.OutlineInstance(
          WordArguments.form(arguments.get(0), context),
          ListArguments.numbers(arguments.get(1), null, context),
          ListArguments.outline(arguments.get(2), context),
          context.site(arguments.get(2).span()),
          site);
    }
    return new RuleFunction.Instance(
        WordArguments.type(call.arguments().get(0), context),
        ListArguments.numbers(call.arguments().get(1), null, context),
        site);
  }

  private RuleFunction transform(RuleFunction.TransformKind kind, Expr.Call call, CodeSite site) {
    call.requireCount(3);
    List<NumberCode> amounts = call.arguments().stream().map(context::number).toList();
    return new RuleFunction.Transform(
        kind, amounts.get(0), amounts.get(1), amounts.get(2), instancesAhead > 0, site);
  }

  private RuleFunction cut(Expr.Call call, boolean repeats, CodeSite site) {
    List<Expr> arguments = call.arguments();
    if (!repeats || arguments.size() != 3) {
      call.requireCount(2);
    }
    noteCut(call, repeats);
    if (arguments.get(1) instanceof Expr.ArrayInitializer list) {
      shapes += list.items().size() - 1;
    } else {
      countKnown = false;
    }
    RuleFunction.Word<Axis> axis = WordArguments.axis(arguments.get(0), context);
    BitSet floating = new BitSet();
    ValueCode sizes = ListArguments.numbers(arguments.get(1), floating, context);
    NumberCode offset = arguments.size() == 3 ? context.number(arguments.get(2)) : frame -> 0;
    return new RuleFunction.Cut(axis, sizes, floating, repeats ? offset : null, site);
  }

  private RuleFunction sides(Expr.Call call, CodeSite site) {
    call.requireCount(1);
    noteCut(call, false);
    shapes++;
    pairingHint =
        "sides counts as two shapes, its walls and its core: name a successor for each, as in {wall, room}";
    return new RuleFunction.Sides(context.number(call.arguments().get(0)), site);
  }

  private RuleFunction faces(Expr.Call call, CodeSite site) {
    call.requireCount(2);
    noteCut(call, false);
    pairingHint =
        "faces counts as one shape, since one successor takes all its slabs; tell them apart there by split_index";
    return new RuleFunction.Faces(
        WordArguments.faces(call.arguments().get(0), context),
        context.number(call.arguments().get(1)),
        site);
  }

  /** A roof is still one shape, so it changes nothing in how successors are paired. */
  private RuleFunction roof(Expr.Call call, CodeSite site) {
    List<Expr> arguments = call.arguments();
    if (arguments.size() != 2) {
      call.requireCount(1);
    }
    requireShapeToCut(call);
    return new RuleFunction.Roof(
        context.number(arguments.get(0)),
        arguments.size() == 2 ? ListArguments.numbers(arguments.get(1), null, context) : null,
        site);
  }

  private RuleFunction clip(Expr.Call call, CodeSite site) {
    call.requireCount(1);
    return new RuleFunction.Clip(
        ShapeMembers.shapeOrShapes(call.arguments().get(0), context), site);
  }

  private void noteCut(Expr.Call call, boolean repeats) {
    requireShapeToCut(call);
    pairing =
        repeats || lastIsCut || pairing == Rule.Pairing.CYCLE
            ? Rule.Pairing.CYCLE
            : Rule.Pairing.IN_ORDER;
    lastIsCut = true;
  }

  private void requireShapeToCut(Expr.Call call) {
    if (!hasInstance && instancesAhead > 0) {
      String name = call.name().text();
      throw new SourceError(
          call.span(),
          (name.endsWith("s") ? "" : "a ") + name + " cannot come before the rule's first I",
          "to put an instance on each piece, give the pieces a successor, and write the I in its rule");
    }
  }

  private RuleFunction appearance(Expr.Call call, CodeSite site) {
    call.requireCount(2);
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
      code = ListArguments.numbers(value, null, context);
    } else if (takesWord && !isVariable && WordArguments.constant(value, context) != null) {
      code = WordArguments.text(value, context);
    } else {
      code = context.expression(value).value();
    }
    return new RuleFunction.SetAppearance(word, code, context.sourceFile(), site);
  }

  private RuleFunction property(Expr.Call call, CodeSite site) {
    call.requireCount(2);
    Expr key = call.arguments().get(0);
    Expr value = call.arguments().get(1);
    // A bare word is text, unless a number is due: then it is a variable that is misspelt.
    boolean isWord =
        value instanceof Expr.Reference word
            && !NameResolver.isValue(word.name(), context)
            && !Property.NUMERIC.contains(String.valueOf(WordArguments.constant(key, context)))
            && !Property.NUMERIC.contains(key.span().text());
    return new RuleFunction.SetProperty(
        WordArguments.text(key, context),
        isWord ? WordArguments.text(value, context) : context.expression(value).value(),
        site);
  }

  private RuleFunction useAttributes(Expr.Call call, CodeSite site) {
    call.requireCount(2);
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
