package org.psml.engine.compile;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Binding;
import org.psml.engine.code.Fault;
import org.psml.engine.code.LookKey;
import org.psml.engine.code.Step;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.Values;
import org.psml.engine.geometry.Axis;
import org.psml.engine.geometry.ShapeType;
import org.psml.engine.syntax.Expr;

/**
 * Compiles arguments where a rule function expects a word. A bare name is that word, unless it is a
 * String variable; so is a bare file name, although it parses as a field or a division.
 */
final class Words {
  private static final Pattern BARE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$./-]*");
  private static final Pattern FILE =
      Pattern.compile("(?i).*\\.(properties|png|jpe?g|gif|bmp|obj)");

  /** What the other spelling puts before a type's name. */
  private static final String OWNER = "shape3d.";

  private Words() {}

  /** The word, if it is written out, bare or in quotes; null if code computes it. */
  static @Nullable String constant(Expr expression, Context context) {
    if (expression instanceof Expr.Quoted quoted) {
      return quoted.value();
    }
    if (expression instanceof Expr.Reference reference) {
      Binding variable = Names.binding(reference.name(), context);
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
                    : Names.qualifier(expression, context) != null));
    context.unit().dependsOn(bare ? text : "");
    return bare ? text : null;
  }

  private static boolean startsAtValue(Expr expression, Context context) {
    return expression instanceof Expr.Binary binary
        ? startsAtValue(binary.left(), context)
        : Names.qualifier(expression, context) == null;
  }

  /** Code that gives the word as a {@link Text}. */
  static ValueCode text(Expr expression, Context context) {
    String word = constant(expression, context);
    return (word != null
            ? Expressions.text(word, context)
            : context.expression(expression, Type.STRING))
        .value();
  }

  static Step.Word<ShapeType> type(Expr expression, Context context) {
    return oneOf("type of shape", ShapeType.values(), ShapeType::word, expression, context);
  }

  static Step.Word<Axis> axis(Expr expression, Context context) {
    return oneOf("axis", Axis.values(), Axis::word, expression, context);
  }

  static Step.Word<LookKey> key(Expr expression, Context context) {
    return oneOf("appearance key", LookKey.values(), LookKey::word, expression, context);
  }

  private static <T> Step.Word<T> oneOf(
      String what, T[] all, Function<T, String> spelling, Expr expression, Context context) {
    Map<String, T> byWord = new LinkedHashMap<>();
    for (T each : all) {
      byWord.put(spelling.apply(each).toLowerCase(Locale.ROOT), each);
    }
    Site site = context.site(expression.span());
    Function<String, T> lookUp =
        word -> {
          String lower = word.toLowerCase(Locale.ROOT);
          T found = byWord.get(lower.startsWith(OWNER) ? lower.substring(OWNER.length()) : lower);
          if (found == null) {
            throw new Fault(
                site,
                "there is no " + what + " '" + word + "'",
                Spelling.nearestOrAll(word, byWord.keySet(), "there are"));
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
    } catch (Fault unknown) {
      throw new Mistake(expression.span(), String.valueOf(unknown.getMessage()), unknown.hint());
    }
  }
}
