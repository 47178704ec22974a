package org.psml.engine.compile.library;

import static org.psml.engine.code.value.Type.BOOLEAN;
import static org.psml.engine.code.value.Type.INT;
import static org.psml.engine.code.value.Type.STRING;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** The methods of a String, and those of the class. */
final class StringMethods {
  private static final MethodTable MEMBERS = members();
  private static final MethodTable STATICS =
      new MethodTable("String")
          .add(STRING, "join", call -> join(call, call.array(1).asList()), STRING, STRING.array())
          .refuse("copyValueOf", "write String.join(\"\", parts)");

  private StringMethods() {}

  private static MethodTable members() {
    return new MethodTable("a String")
        .add(BOOLEAN, "isEmpty", call -> length(call) == 0)
        .add(BOOLEAN, "isBlank", call -> call.text(0).isBlank())
        .add(STRING, "charAt", StringMethods::charAt, INT)
        .add(STRING, "substring", call -> substring(call, length(call)), INT)
        .add(
            STRING,
            "substring",
            call -> substring(call, call.index(2, length(call), "a text", length(call))),
            INT,
            INT)
        .add(INT, "indexOf", call -> indexOf(call, 0), STRING)
        .add(INT, "indexOf", call -> indexOf(call, call.whole(2)), STRING, INT)
        .add(INT, "lastIndexOf", call -> searched(call).lastIndexOf(call.text(1)), STRING)
        .add(
            INT,
            "lastIndexOf",
            call -> searched(call).lastIndexOf(call.text(1), call.whole(2)),
            STRING,
            INT)
        .add(BOOLEAN, "contains", call -> indexOf(call, 0) >= 0, STRING)
        .add(BOOLEAN, "startsWith", call -> unread(call).startsWith(call.text(1)), STRING)
        .add(
            BOOLEAN,
            "startsWith",
            call -> unread(call).startsWith(call.text(1), call.whole(2)),
            STRING,
            INT)
        .add(BOOLEAN, "endsWith", call -> unread(call).endsWith(call.text(1)), STRING)
        .add(
            BOOLEAN,
            "equalsIgnoreCase",
            call -> call.get(1) != null && call.text(0).equalsIgnoreCase(call.text(1)),
            STRING)
        .add(INT, "compareTo", call -> call.text(0).compareTo(call.text(1)), STRING)
        .add(
            INT,
            "compareToIgnoreCase",
            call -> call.text(0).compareToIgnoreCase(call.text(1)),
            STRING)
        .add(INT, "hashCode", call -> call.text(0).hashCode())
        .add(STRING, "trim", call -> call.text(0).trim())
        .add(STRING, "strip", call -> call.text(0).strip())
        .add(STRING, "stripLeading", call -> call.text(0).stripLeading())
        .add(STRING, "stripTrailing", call -> call.text(0).stripTrailing())
        .add(STRING, "toUpperCase", call -> call.text(0).toUpperCase(Locale.ROOT))
        .add(STRING, "toLowerCase", call -> call.text(0).toLowerCase(Locale.ROOT))
        .add(STRING, "concat", call -> call.text(0) + call.text(1), STRING)
        .add(STRING, "repeat", StringMethods::repeat, INT)
        .add(STRING, "replace", StringMethods::replace, STRING, STRING)
        .add(BOOLEAN, "matches", RegularExpressions::matches, STRING)
        .add(STRING, "replaceAll", call -> RegularExpressions.replace(call, true), STRING, STRING)
        .add(
            STRING, "replaceFirst", call -> RegularExpressions.replace(call, false), STRING, STRING)
        .add(STRING.array(), "split", call -> RegularExpressions.split(call, 0), STRING)
        .add(
            STRING.array(),
            "split",
            call -> RegularExpressions.split(call, call.whole(2)),
            STRING,
            INT)
        .refuse(
            "toCharArray chars codePoints codePointAt getBytes",
            "split(\"\") gives each character as a String")
        .refuse("lines", "write split(\"\\n\")")
        .refuse("size", "write length()")
        .refuse("append", "write +=")
        .refuse("intern", "leave it out; == compares the text");
  }

  static TypedCode member(TypedCode text, Expr.Call call, CompileContext context) {
    return call.name().text().equals("formatted")
        ? TextFormat.compile(text, call.arguments(), call, context)
        : MEMBERS.call(text, call, context);
  }

  static TypedCode ofClass(Expr.Call call, CompileContext context) {
    return switch (call.name().text()) {
      case "format" -> TextFormat.compile(call, context);
      case "valueOf" -> {
        call.requireCount(1);
        yield TypedCode.value(
            STRING,
            context.expression(call.arguments().get(0)).asText(context.site(call.span()))::apply);
      }
      case "join" -> join(call, context);
      default -> STATICS.call(null, call, context);
    };
  }

  private static TypedCode join(Expr.Call call, CompileContext context) {
    List<TypedCode> given = call.arguments().stream().map(context::expression).toList();
    if (given.isEmpty() || (given.size() == 2 && !given.get(1).type().equals(STRING))) {
      return STATICS.call(null, call, given, context);
    }
    List<ValueCode> texts =
        given.stream()
            .map(each -> TypeRules.assign(each, STRING, call.span(), context).value())
            .toList();
    return MethodTable.invoke(
        STRING,
        texts,
        run -> join(run, Arrays.asList(run.values()).subList(1, texts.size())),
        context.site(call.span()));
  }

  private static String join(Arguments call, List<@Nullable Object> parts) {
    String between = call.text(0);
    List<TextValue> texts = parts.stream().map(Values::toText).toList();
    call.chargeEntries(texts.size());
    call.reserveText(
        texts.stream().mapToLong(text -> text.length() + between.length()).sum()
            - (texts.isEmpty() ? 0 : between.length()));
    return texts.stream().map(TextValue::toString).collect(Collectors.joining(between));
  }

  private static int length(Arguments call) {
    return Values.text(call.get(0), call.site()).length();
  }

  /** The text itself, for a method that reads only a little of it. */
  private static String unread(Arguments call) {
    return Values.text(call.get(0), call.site()).toString();
  }

  /** The text itself, charged for the worst search for argument 1. */
  private static String searched(Arguments call) {
    call.charge((long) length(call) * (1 + call.text(1).length() / 8));
    return unread(call);
  }

  /** Charges only the stretch searched, so that a loop over all matches takes linear work. */
  private static int indexOf(Arguments call, int from) {
    String part = call.text(1);
    if (part.length() > 64) {
      return searched(call).indexOf(part, from);
    }
    int found = unread(call).indexOf(part, from);
    call.charge(
        Math.max(0L, (found < 0 ? length(call) : found) - (long) Math.max(0, from))
            * (1 + part.length() / 8));
    return found;
  }

  private static String charAt(Arguments call) {
    return String.valueOf(
        unread(call).charAt(call.index(1, length(call) - 1, "a text", length(call))));
  }

  private static String substring(Arguments call, int end) {
    int start = call.index(1, length(call), "a text", length(call));
    if (start > end) {
      throw call.error(
          "this substring starts at " + start + ", after its end at " + end,
          "the second number is an index, not a length");
    }
    return unread(call).substring(start, end);
  }

  private static String repeat(Arguments call) {
    int times = call.whole(1);
    if (times < 0) {
      throw call.error("a text cannot be repeated " + times + " times", null);
    }
    call.reserveText((long) length(call) * times);
    return call.text(0).repeat(times);
  }

  private static String replace(Arguments call) {
    String text = searched(call);
    String old = call.text(1);
    String replacement = call.text(2);
    long matches =
        old.isEmpty()
            ? text.length() + 1
            : (text.length() - text.replace(old, "").length()) / old.length();
    call.chargeEntries(matches);
    call.reserveText(text.length() + matches * (replacement.length() - old.length()));
    return text.replace(old, replacement);
  }
}
