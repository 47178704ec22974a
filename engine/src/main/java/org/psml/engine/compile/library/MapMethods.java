package org.psml.engine.compile.library;

import static org.psml.engine.code.value.Type.BOOLEAN;
import static org.psml.engine.code.value.Type.INT;
import static org.psml.engine.code.value.Type.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.value.ListValue;
import org.psml.engine.code.value.MapEntryValue;
import org.psml.engine.code.value.MapValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** The methods of a Map, and of its entries. */
final class MapMethods {
  private static final int WORK_PER_PUT = 100;

  private MapMethods() {}

  static TypedCode member(TypedCode map, Expr.Call call, CompileContext context) {
    Type type = map.type();
    Type key = type.arguments().get(0);
    Type value = type.arguments().get(1);
    return new MethodTable(type.withArticle())
        .add(INT, "size", run -> run.map(0).entries().size())
        .add(BOOLEAN, "isEmpty", run -> run.map(0).entries().isEmpty())
        .add(value, "get", run -> valueOf(find(run)), key)
        .add(
            value,
            "getOrDefault",
            run -> find(run) == null ? run.get(2) : valueOf(find(run)),
            key,
            value)
        .add(BOOLEAN, "containsKey", run -> find(run) != null, key)
        .add(BOOLEAN, "containsValue", MapMethods::containsValue, value)
        .add(value, "put", MapMethods::put, key, value)
        .add(
            value,
            "putIfAbsent",
            run -> valueOf(find(run)) == null ? put(run) : valueOf(find(run)),
            key,
            value)
        .add(value, "replace", run -> find(run) == null ? null : put(run), key, value)
        .add(VOID, "putAll", run -> putAll(run, changed(run, run.map(0)), run.map(1)), type)
        .add(
            value,
            "remove",
            run -> valueOf(changed(run, run.map(0)).entries().remove(run.key(1))),
            key)
        .add(
            VOID,
            "clear",
            run -> {
              changed(run, run.map(0)).entries().clear();
              return null;
            })
        .add(Type.listOf(key), "keySet", run -> view(run, MapEntryValue::key))
        .add(Type.listOf(value), "values", run -> view(run, MapEntryValue::value))
        .add(
            Type.listOf(Type.of(Type.Base.MAP_ENTRY, key, value)),
            "entrySet",
            run -> view(run, entry -> entry))
        .refuse(
            "merge compute computeIfPresent",
            "write put(key, getOrDefault(key, 0) + 1), or the like")
        .refuse("computeIfAbsent", "write putIfAbsent(key, value), and then get(key)")
        .refuse("contains", "write containsKey")
        .refuse("keys", "write keySet()")
        .refuse("replaceAll", "write a for loop over entrySet(), and call setValue")
        .call(map, call, context);
  }

  static TypedCode entryMember(TypedCode entry, Expr.Call call, CompileContext context) {
    Type value = entry.type().arguments().get(1);
    return new MethodTable(entry.type().withArticle())
        .add(entry.type().arguments().get(0), "getKey", run -> entry(run).key())
        .add(value, "getValue", run -> entry(run).value())
        .add(
            value,
            "setValue",
            run -> {
              changed(run, entry(run).map());
              return entry(run).setValue(run.get(1));
            },
            value)
        .call(entry, call, context);
  }

  private static MapEntryValue entry(Arguments call) {
    if (call.get(0) instanceof MapEntryValue entry) {
      return entry;
    }
    throw Values.expected("a Map.Entry", call.get(0), call.site());
  }

  private static @Nullable MapEntryValue find(Arguments call) {
    return call.map(0).entries().get(call.key(1));
  }

  private static @Nullable Object valueOf(@Nullable MapEntryValue entry) {
    return entry == null ? null : entry.value();
  }

  private static boolean containsValue(Arguments call) {
    Object wanted = call.key(1);
    return call.map(0).entries().values().stream()
        .anyMatch(entry -> Objects.equals(wanted, call.keyOf(entry.value())));
  }

  private static MapValue changed(Arguments call, MapValue map) {
    if (map.isReadOnly()) {
      throw call.error(
          "this map cannot be changed",
          "it comes from Map.of; change a copy, as new HashMap<>(map)");
    }
    call.changed(map);
    return map;
  }

  private static @Nullable Object put(Arguments call) {
    return put(call, changed(call, call.map(0)), call.get(1), call.get(2));
  }

  /** Returns the key's old value. */
  static @Nullable Object put(
      Arguments call, MapValue map, @Nullable Object key, @Nullable Object value) {
    Object comparable = call.keyOf(key);
    call.charge(WORK_PER_PUT);
    MapEntryValue old = map.entries().get(comparable);
    if (old != null) {
      return old.setValue(value);
    }
    call.reserveEntries(map.entries().size() + 1L, MapValue.MAX_ENTRIES, "a map");
    map.entries().put(comparable, new MapEntryValue(map, key, value));
    return null;
  }

  static MapValue putAll(Arguments call, MapValue target, MapValue source) {
    List.copyOf(source.entries().values())
        .forEach(entry -> put(call, target, entry.key(), entry.value()));
    return target;
  }

  private static ListValue view(Arguments call, Function<MapEntryValue, @Nullable Object> part) {
    List<@Nullable Object> items = new ArrayList<>();
    call.map(0).entries().values().forEach(entry -> items.add(part.apply(entry)));
    return call.newList(Collections.unmodifiableList(items));
  }
}
