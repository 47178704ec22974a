package org.psml.engine.compile.library;

import static org.psml.engine.code.value.Type.BOOLEAN;
import static org.psml.engine.code.value.Type.INT;
import static org.psml.engine.code.value.Type.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.value.ListValue;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** The methods of a List. */
final class ListMethods {
  private ListMethods() {}

  static TypedCode member(TypedCode list, Expr.Call call, CompileContext context) {
    Type type = list.type();
    Type item = type.arguments().get(0);
    if (call.name().text().equals("sort")) {
      requireOrdered(item, call);
    }
    return new MethodTable(type.withArticle())
        .add(INT, "size", run -> items(run).size())
        .add(BOOLEAN, "isEmpty", run -> items(run).isEmpty())
        .add(item, "get", run -> items(run).get(index(run)), INT)
        .add(item, "getFirst", run -> items(run).get(Math.min(0, last(run))))
        .add(item, "getLast", run -> items(run).get(last(run)))
        .add(item, "set", run -> change(run, items -> items.set(index(run), run.get(2))), INT, item)
        .add(
            BOOLEAN,
            "add",
            run -> insert(run, items(run).size(), Collections.singletonList(run.get(1))),
            item)
        .add(
            VOID,
            "add",
            run -> insert(run, position(run, 1), Collections.singletonList(run.get(2))),
            INT,
            item)
        .add(BOOLEAN, "addAll", run -> insert(run, items(run).size(), run.list(1).items()), type)
        .add(
            BOOLEAN, "addAll", run -> insert(run, position(run, 1), run.list(2).items()), INT, type)
        .add(item, "remove", run -> removeAt(run, index(run)), INT)
        .add(BOOLEAN, "remove", ListMethods::removeItem, item)
        .add(item, "removeFirst", run -> removeAt(run, Math.min(0, last(run))))
        .add(item, "removeLast", run -> removeAt(run, last(run)))
        .add(BOOLEAN, "removeAll", run -> filter(run, true), type)
        .add(BOOLEAN, "retainAll", run -> filter(run, false), type)
        .add(
            VOID,
            "clear",
            run ->
                change(
                    run,
                    items -> {
                      items.clear();
                      return null;
                    }))
        .add(BOOLEAN, "contains", run -> indexOf(run, false) >= 0, item)
        .add(BOOLEAN, "containsAll", run -> keys(run, 0).containsAll(keys(run, 1)), type)
        .add(INT, "indexOf", run -> indexOf(run, false), item)
        .add(INT, "lastIndexOf", run -> indexOf(run, true), item)
        .add(type, "subList", ListMethods::subList, INT, INT)
        .add(VOID, "sort", ListMethods::sort, Type.NULL)
        .add(item.unboxed().array(), "toArray", run -> run.newArray(item.unboxed(), items(run)))
        .add(item.array(), "toArray", run -> run.newArray(item, items(run)), item.array())
        .refuse("length", "write size()")
        .refuse("push append addLast", "write add(value)")
        .refuse("removeIf replaceAll listIterator parallelStream reversed", "write a for loop")
        .call(list, call, context);
  }

  static void requireOrdered(Type item, Expr.Call call) {
    if (!item.unboxed().isHeldAsDouble() && !item.equals(Type.STRING)) {
      throw new SourceError(
          call.name().span(),
          "only numbers and texts have an order, and this is " + item.withArticle(),
          "write a loop that picks the least by the measure that you want");
    }
  }

  static Comparator<@Nullable Object> naturalOrder(Arguments call) {
    return (a, b) -> {
      if (a instanceof TextValue text) {
        call.charge(text.length() / 8);
        return text.toString().compareTo(Values.text(b, call.site()).toString());
      }
      return Double.compare(Values.number(a, call.site()), Values.number(b, call.site()));
    };
  }

  private static List<@Nullable Object> items(Arguments call) {
    return call.list(0).items();
  }

  private static int index(Arguments call) {
    return call.index(1, items(call).size() - 1, "a list", items(call).size());
  }

  /** An argument that is a place in the list, or its end. */
  private static int position(Arguments call, int argument) {
    return call.index(argument, items(call).size(), "a list", items(call).size());
  }

  private static int last(Arguments call) {
    if (items(call).isEmpty()) {
      throw call.error("this list is empty", "ask isEmpty() first");
    }
    return items(call).size() - 1;
  }

  private static @Nullable Object change(
      Arguments call, Function<List<@Nullable Object>, @Nullable Object> change) {
    call.changed(call.list(0));
    try {
      return change.apply(items(call));
    } catch (UnsupportedOperationException fixed) {
      throw call.error(
          "this list cannot be changed in that way",
          "it comes from List.of, Arrays.asList, subList or a Map; change a copy, as new ArrayList<>(list)");
    }
  }

  private static @Nullable Object insert(Arguments call, int at, List<@Nullable Object> more) {
    call.reserveEntries((long) items(call).size() + more.size(), ListValue.MAX_ENTRIES, "a list");
    call.chargeEntries(more.size() + (items(call).size() - at) / 32);
    return change(call, items -> items.addAll(at, more));
  }

  private static @Nullable Object removeAt(Arguments call, int at) {
    call.chargeEntries((items(call).size() - at) / 32);
    return change(call, items -> items.remove(at));
  }

  private static boolean removeItem(Arguments call) {
    int at = indexOf(call, false);
    if (at >= 0) {
      removeAt(call, at);
    }
    return at >= 0;
  }

  private static @Nullable Object filter(Arguments call, boolean removeGiven) {
    Set<@Nullable Object> given = keys(call, 1);
    return change(
        call, items -> items.removeIf(item -> given.contains(call.keyOf(item)) == removeGiven));
  }

  private static Set<@Nullable Object> keys(Arguments call, int list) {
    Set<@Nullable Object> keys = new HashSet<>();
    call.list(list).items().forEach(item -> keys.add(call.keyOf(item)));
    call.chargeEntries(4L * keys.size());
    return keys;
  }

  private static int indexOf(Arguments call, boolean fromEnd) {
    List<@Nullable Object> items = items(call);
    Object wanted = call.key(1);
    for (int i = 0; i < items.size(); i++) {
      int at = fromEnd ? items.size() - 1 - i : i;
      if (Objects.equals(wanted, call.keyOf(items.get(at)))) {
        return at;
      }
    }
    return -1;
  }

  private static ListValue subList(Arguments call) {
    int from = position(call, 1);
    int to = position(call, 2);
    if (from > to) {
      throw call.error("this range starts at " + from + ", after its end at " + to, null);
    }
    return call.newList(
        Collections.unmodifiableList(new ArrayList<>(items(call).subList(from, to))));
  }

  private static @Nullable Object sort(Arguments call) {
    call.chargeSort(2L * items(call).size());
    return change(
        call,
        items -> {
          items.sort(naturalOrder(call));
          return null;
        });
  }
}
