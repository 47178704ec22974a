package org.psml.engine.compile.rule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.AppearanceKey;
import org.psml.engine.code.Binding;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.expression.ExpressionCompiler;
import org.psml.engine.geometry.operation.FaceSelector;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.OutlineForm;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.syntax.tree.Expr;

/**
 * Compiles arguments where a rule function expects a word. A bare name is that word, unless it is a
 * String variable; so is a bare file name, although it parses as a field or a division.
 */
final class WordArguments {
  private static final Pattern BARE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$./-]*");
  private static final Pattern FILE =
      Pattern.compile("(?i).*\\.(properties|png|jpe?g|gif|bmp|tga|tiff?|obj)");

  /** What the other spelling puts before a type's name. */
  private static final String OWNER = "shape3d.";

  private WordArguments() {}

  /** The word, if it is written out, bare or in quotes; null if code computes it. */
  static @Nullable String constant(Expr expression, CompileContext context) {
    if (expression instanceof Expr.StringLiteral literal) {
      return literal.value();
    }
    if (expression instanceof Expr.Reference reference) {
      Binding variable = NameResolver.binding(reference.name(), context);
      boolean isText = variable != null && variable.type().equals(Type.STRING);
      context.unit().dependsOn(reference.name() + isText);
      return isText ? null : reference.name();
    }
    String text = expression.span().text();
    boolean bare =
        BARE.matcher(text).matches()
            && (FILE.matcher(text).matches()
                || (expression instanceof Expr.Binary
                    ? !startsAtValue(expression, context)
                    : NameResolver.qualifier(expression, context) != null));
    context.unit().dependsOn(bare ? text : "");
    return bare ? text : null;
  }

  private static boolean startsAtValue(Expr expression, CompileContext context) {
    return expression instanceof Expr.Binary binary
        ? startsAtValue(binary.left(), context)
        : NameResolver.qualifier(expression, context) == null;
  }

  /** Code that gives the word as text. */
  static ValueCode text(Expr expression, CompileContext context) {
    String word = constant(expression, context);
    return (word != null
            ? ExpressionCompiler.text(word, context)
            : context.expression(expression, Type.STRING))
        .value();
  }

  static RuleFunction.Word<ShapeType> type(Expr expression, CompileContext context) {
    String word = constant(expression, context);
    if (word != null
        && ShapeType.parametric().stream()
            .noneMatch(type -> type.word().equalsIgnoreCase(plain(word)))) {
      for (OutlineForm form : OutlineForm.values()) {
        if (form.type().word().equalsIgnoreCase(plain(word))
            || Wording.didYouMean(plain(word), List.of(form.word())) != null) {
          throw new SourceError(
              expression.span(),
              "I knows no type of shape '" + word + "'",
              "did you mean " + form.usage() + "?");
        }
      }
    }
    return oneOf("type of shape", ShapeType.parametric(), ShapeType::word, expression, context);
  }

  /** The form that an argument names, if it is written out and is one. */
  static @Nullable OutlineForm constantForm(Expr expression, CompileContext context) {
    String word = constant(expression, context);
    return Stream.of(OutlineForm.values())
        .filter(form -> word != null && form.word().equals(plain(word)))
        .findAny()
        .orElse(null);
  }

  static RuleFunction.Word<OutlineForm> form(Expr expression, CompileContext context) {
    return oneOf(
        "type of shape with an outline",
        List.of(OutlineForm.values()),
        OutlineForm::word,
        expression,
        context);
  }

  static RuleFunction.Word<Axis> mirrorAxis(Expr expression, CompileContext context) {
    return oneOf("mirror axis", CoordinateSystem.CARTESIAN.axes(), Axis::word, expression, context);
  }

  static RuleFunction.Word<FaceSelector> faces(Expr expression, CompileContext context) {
    return oneOf(
        "kind of face", List.of(FaceSelector.values()), FaceSelector::word, expression, context);
  }

  /** A word in lower case, without what the other spelling puts before it. */
  private static String plain(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return lower.startsWith(OWNER) ? lower.substring(OWNER.length()) : lower;
  }

  static RuleFunction.Word<Axis> axis(Expr expression, CompileContext context) {
    return oneOf("axis", List.of(Axis.values()), Axis::word, expression, context);
  }

  static RuleFunction.Word<AppearanceKey> key(Expr expression, CompileContext context) {
    return oneOf(
        "appearance key",
        List.of(AppearanceKey.values()),
        AppearanceKey::word,
        expression,
        context);
  }

  private static <T> RuleFunction.Word<T> oneOf(
      String what,
      List<T> all,
      Function<T, String> spelling,
      Expr expression,
      CompileContext context) {
    Map<String, T> byWord = new LinkedHashMap<>();
    for (T each : all) {
      byWord.put(spelling.apply(each).toLowerCase(Locale.ROOT), each);
    }
    CodeSite site = context.site(expression.span());
    Function<String, T> lookUp =
        word -> {
          T found = byWord.get(plain(word));
          if (found == null) {
            throw new ModelRuntimeError(
                site,
                "there is no " + what + " '" + word + "'",
                Wording.nearestOrAll(word, byWord.keySet(), "there are"));
          }
          return found;
        };
    String word = constant(expression, context);
    if (word == null) {
      ValueCode code = text(expression, context);
      return frame -> lookUp.apply(Values.text(code.run(frame), site).toString());
    }
    try {
      T known = lookUp.apply(word);
      return frame -> known;
    } catch (ModelRuntimeError unknown) {
      throw new SourceError(
          expression.span(), String.valueOf(unknown.getMessage()), unknown.hint());
    }
  }
}
