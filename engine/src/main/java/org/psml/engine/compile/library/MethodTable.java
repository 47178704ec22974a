package org.psml.engine.compile.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Library methods by name. It picks the overload that a call means, and compiles the call. */
final class MethodTable {
  private static final int WORK_PER_CALL = 40;

  /**
   * What a method does. It may give a plain {@link String}, and any {@link Number} for a number.
   */
  @FunctionalInterface
  interface Body {
    @Nullable Object apply(Arguments arguments);
  }

  private record Overload(Type result, List<Type> parameters, Body body) {}

  private final String owner;
  private final Map<String, List<Overload>> overloads = new LinkedHashMap<>();
  private final Map<String, String> refusals = new HashMap<>();

  /** A table of the methods of "a String" or of "Arrays". */
  MethodTable(String owner) {
    this.owner = owner;
  }

  MethodTable add(Type result, String name, Body body, Type... parameters) {
    overloads
        .computeIfAbsent(name, unused -> new ArrayList<>())
        .add(new Overload(result, List.of(parameters), body));
    return this;
  }

  /** Notes what to write in place of some methods of Java's, whose names are parted by spaces. */
  MethodTable refuse(String names, String instead) {
    for (String name : names.split(" ", -1)) {
      refusals.put(name, instead);
    }
    return this;
  }

  TypedCode call(@Nullable TypedCode receiver, Expr.Call call, CompileContext context) {
    requireKnown(call.name());
    return call(
        receiver, call, call.arguments().stream().map(context::expression).toList(), context);
  }

  /** Compiles a call whose arguments have been compiled. */
  TypedCode call(
      @Nullable TypedCode receiver, Expr.Call call, List<TypedCode> given, CompileContext context) {
    Overload overload = choose(call, given);
    List<ValueCode> codes = new ArrayList<>();
    if (receiver != null) {
      codes.add(receiver.declared().value());
    }
    for (int i = 0; i < given.size(); i++) {
      codes.add(
          TypeRules.assign(
                  given.get(i),
                  overload.parameters().get(i),
                  call.arguments().get(i).span(),
                  context)
              .value());
    }
    return invoke(overload.result(), codes, overload.body(), context.site(call.span()));
  }

  private List<Overload> requireKnown(Name name) {
    List<Overload> known = overloads.get(name.text());
    if (known != null) {
      return known;
    }
    String instead = refusals.get(name.text());
    if (instead != null) {
      throw UnsupportedJava.refuse("'" + name.text() + "' of " + owner, instead, name.span());
    }
    SourceError refusal = UnsupportedJava.named(name.text(), name.span());
    throw refusal != null
        ? refusal
        : new SourceError(
            name.span(),
            owner + " has no method '" + name.text() + "' in PSML",
            Wording.nearestOrAll(name.text(), overloads.keySet(), "it has"));
  }

  private Overload choose(Expr.Call call, List<TypedCode> given) {
    List<Overload> known = requireKnown(call.name());
    List<Overload> fitting =
        known.stream().filter(each -> each.parameters().size() == given.size()).toList();
    Overload best =
        fitting.stream().min(Comparator.comparingInt(each -> cost(each, given))).orElse(null);
    if (best == null || (fitting.size() > 1 && cost(best, given) >= TypeRules.NEVER)) {
      String name = call.name().text();
      throw new SourceError(
          call.name().span(),
          "'"
              + name
              + "' cannot be called with "
              + (best == null ? Wording.count(given.size(), "argument") : "these arguments"),
          "there is " + Wording.list(known.stream().map(each -> signature(name, each)).toList()));
    }
    return best;
  }

  private static String signature(String name, Overload overload) {
    return overload.parameters().stream()
        .map(Type::toString)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static int cost(Overload overload, List<TypedCode> given) {
    return IntStream.range(0, given.size())
        .map(i -> TypeRules.cost(given.get(i).declared().type(), overload.parameters().get(i)))
        .sum();
  }

  /** Code that computes some values in order, and hands them to a body. */
  static TypedCode invoke(Type result, List<ValueCode> values, Body body, CodeSite site) {
    ValueCode[] codes = values.toArray(new ValueCode[0]);
    ValueCode code =
        frame -> {
          @Nullable Object[] evaluated = new Object[codes.length];
          for (int i = 0; i < codes.length; i++) {
            evaluated[i] = codes[i].run(frame);
          }
          Arguments arguments = new Arguments(evaluated, frame.execution, site);
          arguments.charge(WORK_PER_CALL);
          Object value = body.apply(arguments);
          return value instanceof String text ? text(text, arguments) : value;
        };
    if (result.equals(Type.VOID)) {
      return TypedCode.effect(code::run);
    }
    return result.isHeldAsDouble()
        ? TypedCode.number(result, frame -> Values.number(code.run(frame), site))
        : TypedCode.value(result, code);
  }

  /** A result keeps the file of the first text that went into it, in case it names another file. */
  static TextValue text(String text, Arguments arguments) {
    arguments.reserveText(text.length());
    for (Object value : arguments.values()) {
      if (value instanceof TextValue source && source.sourceFile() != null) {
        return new TextValue(text, source.sourceFile());
      }
    }
    return new TextValue(text, null);
  }
}
