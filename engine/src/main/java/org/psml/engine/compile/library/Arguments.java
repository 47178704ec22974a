package org.psml.engine.compile.library;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.ExecutionContext;
import org.psml.engine.code.ValueEquality;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.CollectionValue;
import org.psml.engine.code.value.ListValue;
import org.psml.engine.code.value.MapValue;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;

/** The values of one call of a library method. For a member of a value, that value is number 0. */
@SuppressWarnings("ArrayRecordComponent") // made for each call, and never compared
record Arguments(@Nullable Object[] values, ExecutionContext execution, CodeSite site) {
  /** Copying one entry of an array or a collection. */
  static final int WORK_PER_ENTRY = 8;

  @Nullable Object get(int index) {
    return values[index];
  }

  double number(int index) {
    return Values.number(values[index], site);
  }

  int whole(int index) {
    return (int) number(index);
  }

  /** A text, charged as if it were read once. */
  String text(int index) {
    TextValue text = Values.text(values[index], site);
    charge(text.length());
    return text.toString();
  }

  ArrayValue array(int index) {
    return Values.array(values[index], site);
  }

  ListValue list(int index) {
    return Values.list(values[index], site);
  }

  MapValue map(int index) {
    if (values[index] instanceof MapValue map) {
      return map;
    }
    throw Values.expected("a Map", values[index], site);
  }

  /** An argument as Java's collections would compare it. */
  @Nullable Object key(int index) {
    return keyOf(values[index]);
  }

  @Nullable Object keyOf(@Nullable Object value) {
    return ValueEquality.key(value, execution, site);
  }

  /** An index from 0 up to {@code last}, into something of a length. */
  int index(int argument, int last, String into, int length) {
    int index = whole(argument);
    if (index < 0 || index > last) {
      throw new ModelRuntimeError(
          site,
          "index " + index + " is outside " + into + " of length " + length,
          last < 0 ? "it is empty" : "it must be from 0 to " + last);
    }
    return index;
  }

  void charge(long work) {
    execution.chargeWork(work, site);
  }

  void chargeEntries(long count) {
    charge(WORK_PER_ENTRY * count);
  }

  void chargeSort(long count) {
    chargeEntries(count * (Long.SIZE - Long.numberOfLeadingZeros(count)));
  }

  /** Refuses a text that would be too long, and charges for one that is not. */
  void reserveText(long length) {
    if (length > TextValue.MAX_CHARS) {
      throw execution.limitError(site, "makes a string of more than 20,000,000 characters");
    }
    charge(length);
  }

  void reserveEntries(long count, int most, String what) {
    if (count > most) {
      throw execution.limitError(
          site, String.format(Locale.ROOT, "makes %s of more than %,d entries", what, most));
    }
  }

  /** Must come with every change of a collection. */
  void changed(CollectionValue collection) {
    collection.changed();
    execution.touched(collection.createdAt);
  }

  /** A new list that takes over its items. */
  ListValue newList(List<@Nullable Object> items) {
    reserveEntries(items.size(), ListValue.MAX_ENTRIES, "a list");
    chargeEntries(items.size());
    return new ListValue(items, execution.currentSerial());
  }

  ArrayValue newArray(Type element, List<? extends @Nullable Object> items) {
    chargeEntries(items.size());
    return ArrayValue.of(element, items, execution.currentSerial(), site);
  }

  ModelRuntimeError error(String message, @Nullable String hint) {
    return new ModelRuntimeError(site, message, hint);
  }

  /** The start of a text, in quotes. */
  static String quoted(String text) {
    return '"' + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + '"';
  }
}
