package org.psml.engine.compile.library;

import java.util.Arrays;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** {@code String.format}, in one locale and with one line end on every machine. */
final class TextFormat {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("%(?:(\\d{1,9})\\$)?([-#+ 0,(<]*+)(\\d*+)(?:\\.(\\d++))?(.?)");
  private static final int WORK_PER_PLACEHOLDER = 1000;
  private static final int MAX_DIGITS = 6;

  private final Arguments call;
  private final List<@Nullable Object> values;
  private final List<Type> types;
  private int next;
  private int last = -1;

  private TextFormat(Arguments call, List<Type> types) {
    this.call = call;
    this.types = types;
    boolean spreads = types.size() == 1 && types.get(0).isArray() && call.get(1) != null;
    this.values =
        spreads
            ? call.array(1).asList()
            : Arrays.asList(call.values()).subList(1, types.size() + 1);
  }

  /** A call whose first argument is the pattern. */
  static TypedCode compile(Expr.Call call, CompileContext context) {
    List<Expr> all = call.arguments();
    if (all.isEmpty()) {
      throw new SourceError(call.span(), call.name().text() + " needs a pattern, such as \"%.2f\"");
    }
    return compile(
        context.expression(all.get(0), Type.STRING), all.subList(1, all.size()), call, context);
  }

  static TypedCode compile(
      TypedCode pattern, List<Expr> arguments, Expr.Call call, CompileContext context) {
    List<TypedCode> given = arguments.stream().map(context::expression).toList();
    List<Type> types = given.stream().map(TypedCode::type).toList();
    List<ValueCode> codes =
        Stream.concat(
                Stream.of(pattern.value()), given.stream().map(each -> boxed(each.declared())))
            .toList();
    return MethodTable.invoke(
        Type.STRING, codes, run -> new TextFormat(run, types).format(), context.site(call.span()));
  }

  private static ValueCode boxed(TypedCode value) {
    if (value.type().equals(Type.LONG)) {
      return LongCode.of(value.number())::runLong;
    }
    return value.type().equals(Type.INT) ? frame -> (int) value.number().run(frame) : value.value();
  }

  private String format() {
    String pattern = call.text(0);
    StringBuilder result = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(pattern);
    int end = 0;
    while (placeholder.find()) {
      result.append(pattern, end, placeholder.start()).append(fill(placeholder));
      end = placeholder.end();
      if (result.length() > TextValue.MAX_CHARS) {
        call.reserveText(result.length());
      }
    }
    return result.append(pattern, end, pattern.length()).toString();
  }

  private String fill(MatchResult placeholder) {
    call.charge(WORK_PER_PLACEHOLDER);
    String written = Arguments.quoted(placeholder.group());
    String conversion = placeholder.group(5);
    String precision = placeholder.group(4) == null ? "" : "." + placeholder.group(4);
    if (conversion.equals("n")) {
      return "\n";
    }
    if (conversion.isEmpty() || !"%sSdfeEgGxXoaAbBcC".contains(conversion)) {
      throw call.error(
          written + " is not a placeholder",
          "write %d for an int, %.2f for a double, %s for anything, and %% for a percent sign");
    }
    if (placeholder.group(3).length() > MAX_DIGITS || precision.length() > MAX_DIGITS + 1) {
      throw call.error(written + " is too wide", "a width or a precision ends at 999,999");
    }
    Object value = conversion.equals("%") ? null : value(placeholder, conversion);
    try {
      return String.format(
          Locale.ROOT,
          "%"
              + placeholder.group(2).replace("<", "")
              + placeholder.group(3)
              + precision
              + conversion,
          value);
    } catch (IllegalFormatConversionException mismatch) {
      String kind =
          value instanceof Double
              ? "the double " + value
              : value instanceof Number
                  ? "the int " + value
                  : Arguments.quoted(String.valueOf(value));
      throw call.error(
          written + " cannot write " + kind,
          "%d takes an int, %f a double, and %s anything; %.0f writes a double without its fraction");
    } catch (IllegalFormatException invalid) {
      throw call.error(
          written
              + " is not a placeholder: its flags, width or precision do not suit '"
              + conversion
              + "'",
          conversion.equals("d") && !precision.isEmpty()
              ? "only a double has decimals, as in %.2f"
              : "write %% for a percent sign");
    }
  }

  private @Nullable Object value(MatchResult placeholder, String conversion) {
    if (!placeholder.group(2).contains("<")) {
      last = placeholder.group(1) == null ? next++ : Integer.parseInt(placeholder.group(1)) - 1;
    }
    if (last < 0 || last >= values.size()) {
      throw call.error(
          "there is no value for " + Arguments.quoted(placeholder.group()),
          "the pattern is given "
              + Wording.count(values.size(), "value")
              + "; write %% for a percent sign");
    }
    Object value = values.get(last);
    boolean isAttribute = last < types.size() && types.get(last).equals(Type.ANY);
    if (isAttribute
        && "dxXo".contains(conversion)
        && value instanceof Double number
        && number == Math.rint(number)) {
      return number.longValue(); // an attribute has no ints
    }
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return value;
    }
    String text = Values.toText(value).toString();
    call.chargeEntries(text.length());
    return conversion.equalsIgnoreCase("c") && text.length() == 1 ? (Object) text.charAt(0) : text;
  }
}
