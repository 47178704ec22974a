package org.psml.engine.compile.library;

import static org.psml.engine.code.value.Type.BOOLEAN;
import static org.psml.engine.code.value.Type.INT;
import static org.psml.engine.code.value.Type.STRING;
import static org.psml.engine.code.value.Type.VOID;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/** {@code Arrays}, {@code System.arraycopy} and an array's {@code clone}. */
final class ArrayMethods {
  private ArrayMethods() {}

  static TypedCode ofClass(Expr.Call call, CompileContext context) {
    List<TypedCode> given = call.arguments().stream().map(context::expression).toList();
    Type array = arrayType(given);
    if (call.name().text().matches("sort|binarySearch")) {
      ListMethods.requireOrdered(array.element(), call);
    }
    return new MethodTable("Arrays")
        .add(STRING, "toString", ArrayMethods::text, array)
        .add(STRING, "deepToString", ArrayMethods::text, array)
        .add(VOID, "sort", run -> sort(run, 0, run.array(0).length()), array)
        .add(VOID, "sort", run -> sort(run, start(run), end(run)), array, INT, INT)
        .add(VOID, "fill", run -> fill(run, 0, run.array(0).length(), 1), array, array.element())
        .add(
            VOID,
            "fill",
            run -> fill(run, start(run), end(run), 3),
            array,
            INT,
            INT,
            array.element())
        .add(array, "copyOf", run -> copy(run, 0, run.whole(1)), array, INT)
        .add(
            array,
            "copyOfRange",
            run -> copy(run, position(run, 0, 1), run.whole(2)),
            array,
            INT,
            INT)
        .add(
            BOOLEAN,
            "equals",
            run ->
                Objects.equals(contents(run, run.get(0), false), contents(run, run.get(1), false)),
            array,
            array)
        .add(
            BOOLEAN,
            "deepEquals",
            run -> Objects.equals(contents(run, run.get(0), true), contents(run, run.get(1), true)),
            array,
            array)
        .add(INT, "binarySearch", ArrayMethods::binarySearch, array, array.element())
        .refuse("setAll", "write a for loop")
        .call(null, call, given, context);
  }

  static TypedCode arraycopy(Expr.Call call, CompileContext context) {
    List<TypedCode> given = call.arguments().stream().map(context::expression).toList();
    Type array = arrayType(given);
    return new MethodTable("System")
        .add(VOID, "arraycopy", ArrayMethods::copyInto, array, INT, array, INT, INT)
        .call(null, call, given, context);
  }

  static TypedCode member(TypedCode array, Expr.Call call, CompileContext context) {
    return new MethodTable(array.type().withArticle())
        .add(array.type(), "clone", run -> copy(run, 0, run.array(0).length()))
        .refuse("length size", "an array has .length, without brackets")
        .refuse("get set", "write array[index]")
        .refuse("sort fill", "write Arrays." + call.name().text() + "(array…)")
        .refuse(
            "add remove contains indexOf isEmpty",
            "keep the values in a List, as new ArrayList<>(Arrays.asList(array))")
        .call(array, call, context);
  }

  /** The type of the first argument; where that is no array, one that an attribute can become. */
  private static Type arrayType(List<TypedCode> given) {
    return !given.isEmpty() && given.get(0).type().isArray()
        ? given.get(0).type()
        : Type.DOUBLE.array();
  }

  private static String text(Arguments call) {
    String text = Values.toBracketedText(call.get(0));
    call.chargeEntries(text.length());
    return text;
  }

  /** An argument that is a place in an array, or its end. */
  private static int position(Arguments call, int array, int argument) {
    int length = call.array(array).length();
    return call.index(argument, length, "an array", length);
  }

  private static int start(Arguments call) {
    int start = position(call, 0, 1);
    if (start > end(call)) {
      throw call.error("this range starts at " + start + ", after its end at " + end(call), null);
    }
    return start;
  }

  private static int end(Arguments call) {
    return position(call, 0, 2);
  }

  private static ArrayValue changed(Arguments call, ArrayValue array) {
    array.changed();
    call.execution().touched(array.createdAt);
    return array;
  }

  private static ArrayValue sort(Arguments call, int from, int to) {
    ArrayValue array = call.array(0);
    call.chargeSort(to - from);
    if (array.elementType().isHeldAsDouble()) {
      Arrays.sort(array.numbers, from, to);
    } else {
      Arrays.sort(array.values, from, to, ListMethods.naturalOrder(call));
    }
    return changed(call, array);
  }

  private static ArrayValue fill(Arguments call, int from, int to, int value) {
    ArrayValue array = call.array(0);
    call.charge(to - from);
    if (array.elementType().isHeldAsDouble()) {
      Arrays.fill(array.numbers, from, to, call.number(value));
    } else {
      Arrays.fill(array.values, from, to, call.get(value));
    }
    return changed(call, array);
  }

  private static ArrayValue copy(Arguments call, int from, int to) {
    ArrayValue array = call.array(0);
    if (to < from) {
      throw call.error("an array cannot have the negative length " + ((long) to - from), null);
    }
    call.reserveEntries(to - from, ArrayValue.MAX_ENTRIES, "an array");
    call.charge(4L * (to - from));
    ArrayValue copy =
        new ArrayValue(array.elementType(), to - from, call.execution().currentSerial());
    System.arraycopy(entries(array), from, entries(copy), 0, Math.min(to, array.length()) - from);
    return copy;
  }

  private static ArrayValue copyInto(Arguments call) {
    ArrayValue source = call.array(0);
    ArrayValue target = call.array(2);
    int from = position(call, 0, 1);
    int to = position(call, 2, 3);
    int count = call.whole(4);
    int room = Math.min(source.length() - from, target.length() - to);
    if (count < 0 || count > room) {
      throw call.error(count + " entries cannot be copied here", "there is room for " + room);
    }
    call.charge(count);
    System.arraycopy(entries(source), from, entries(target), to, count);
    return changed(call, target);
  }

  private static Object entries(ArrayValue array) {
    return array.elementType().isHeldAsDouble() ? array.numbers : array.values;
  }

  private static @Nullable Object contents(Arguments call, @Nullable Object value, boolean deep) {
    if (!(value instanceof ArrayValue array)) {
      return call.keyOf(value);
    }
    return array.asList().stream()
        .map(entry -> deep ? contents(call, entry, true) : call.keyOf(entry))
        .toList();
  }

  private static int binarySearch(Arguments call) {
    ArrayValue array = call.array(0);
    return array.elementType().isHeldAsDouble()
        ? Arrays.binarySearch(array.numbers, call.number(1))
        : Arrays.binarySearch(array.values, call.get(1), ListMethods.naturalOrder(call));
  }
}
