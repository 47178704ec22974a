package org.psml.engine.compile.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ListValue;
import org.psml.engine.code.value.MapValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Expr;

/** Compiles what makes a list or a map: {@code new}, {@code List.of} and their kin. */
public final class CollectionFactories {
  private CollectionFactories() {}

  /** {@code new ArrayList<>(…)} or {@code new HashMap<>(…)}. */
  public static TypedCode construct(Expr.NewCollection expression, CompileContext context) {
    Type type = TypeResolver.resolveOpen(expression.type());
    String name = TypeResolver.simpleName(expression.type().base().text());
    if (!name.equals("ArrayList") && !name.equals("HashMap")) {
      throw new SourceError(
          expression.span(),
          "'new " + name + "' is not part of PSML",
          type.isBoxed() ? "write the value itself" : "write new ArrayList<>() or new HashMap<>()");
    }
    List<Expr> arguments = expression.arguments();
    if (arguments.size() > 1) {
      throw new SourceError(
          expression.span(),
          "new " + name + " takes nothing, or a collection to copy",
          "List.of(a, b) and Map.of(key, value) make one of some values");
    }
    boolean isList = type.is(Type.Base.LIST);
    CodeSite site = context.site(expression.span());
    TypedCode given = arguments.isEmpty() ? null : context.expression(arguments.get(0));
    if (given == null || given.type().isWhole()) {
      return MethodTable.invoke(
          type,
          given == null ? List.of() : List.of(given.value()),
          call -> isList ? call.newList(new ArrayList<>()) : newMap(call),
          site);
    }
    Type copied = type.isOpen() && given.type().is(type.base()) ? given.type() : type;
    ValueCode source = TypeRules.assign(given, copied, arguments.get(0).span(), context).value();
    return MethodTable.invoke(
        copied,
        List.of(source),
        call ->
            isList
                ? call.newList(new ArrayList<>(call.list(0).items()))
                : MapMethods.putAll(call, newMap(call), call.map(0)),
        site);
  }

  /** A method of the class {@code List} or {@code Map}, or {@code Arrays.asList}. */
  static TypedCode ofClass(String owner, Expr.Call call, CompileContext context) {
    return switch (owner + "." + call.name().text()) {
      case "List.of" -> list(call, false, context);
      case "Arrays.asList" -> list(call, true, context);
      case "Map.of" -> map(call, context);
      default ->
          throw UnsupportedJava.refuse(
              owner + "." + call.name().text(),
              "write List.of(a, b) or Map.of(key, value); new ArrayList<>(list) and new HashMap<>(map) copy",
              call.name().span());
    };
  }

  private static TypedCode list(Expr.Call call, boolean asList, CompileContext context) {
    List<TypedCode> given = call.arguments().stream().map(context::expression).toList();
    CodeSite site = context.site(call.span());
    Type first = given.isEmpty() ? Type.NULL : given.get(0).type();
    if (given.size() == 1 && first.isArray() && (asList || !first.element().isHeldAsDouble())) {
      return MethodTable.invoke(
          Type.listOf(first.element()),
          List.of(given.get(0).value()),
          run -> fixed(run, run.array(0).asList().toArray(), asList),
          site);
    }
    Type item = itemType(given, call);
    List<ValueCode> items =
        given.stream()
            .map(each -> TypeRules.assign(each, item, call.span(), context).value())
            .toList();
    return MethodTable.invoke(
        Type.listOf(item), items, run -> fixed(run, run.values(), asList), site);
  }

  private static ListValue fixed(Arguments call, @Nullable Object[] items, boolean canSet) {
    List<@Nullable Object> list = Arrays.asList(items);
    return call.newList(canSet ? list : Collections.unmodifiableList(list));
  }

  /** The type in which a collection holds some values. Attributes alone count as numbers. */
  private static Type itemType(List<TypedCode> given, Expr.Call call) {
    Type common = given.isEmpty() ? Type.NULL : TypeRules.common(given, call.span());
    return (common.equals(Type.ANY) ? Type.DOUBLE : common).boxed();
  }

  private static TypedCode map(Expr.Call call, CompileContext context) {
    List<TypedCode> given = call.arguments().stream().map(context::expression).toList();
    if (given.size() % 2 != 0) {
      throw new SourceError(
          call.span(), "Map.of takes keys and values in pairs, but the last key has no value");
    }
    Type[] types =
        IntStream.range(0, 2)
            .mapToObj(
                first ->
                    itemType(
                        IntStream.range(0, given.size() / 2)
                            .mapToObj(pair -> given.get(2 * pair + first))
                            .toList(),
                        call))
            .toArray(Type[]::new);
    List<ValueCode> values =
        IntStream.range(0, given.size())
            .mapToObj(
                i ->
                    TypeRules.assign(
                            given.get(i), types[i % 2], call.arguments().get(i).span(), context)
                        .value())
            .toList();
    return MethodTable.invoke(
        Type.of(Type.Base.MAP, types),
        values,
        CollectionFactories::readOnlyMap,
        context.site(call.span()));
  }

  private static MapValue readOnlyMap(Arguments call) {
    MapValue map = newMap(call);
    for (int i = 0; i < call.values().length; i += 2) {
      MapMethods.put(call, map, call.get(i), call.get(i + 1));
      if (map.entries().size() <= i / 2) {
        throw call.error(
            "Map.of is given the key "
                + Arguments.quoted(Values.toText(call.get(i)).toString())
                + " twice",
            null);
      }
    }
    map.makeReadOnly();
    return map;
  }

  private static MapValue newMap(Arguments call) {
    return new MapValue(call.execution().currentSerial());
  }
}
