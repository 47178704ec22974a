package org.psml.engine.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.CollectionValue;
import org.psml.engine.code.value.ListValue;
import org.psml.engine.code.value.MapEntryValue;
import org.psml.engine.code.value.MapValue;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.TextValue;

/** Compares values. Numbers and texts count by content, arrays and shapes by identity. */
public final class ValueEquality {
  private static final int WORK_PER_VALUE = 8;
  private static final int CHARS_PER_WORK = 8;

  private ValueEquality() {}

  /** As {@code ==} compares: a number equals the same number or boolean of any type. */
  public static boolean same(
      @Nullable Object a, @Nullable Object b, ExecutionContext execution, CodeSite site) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    if (a instanceof Number || a instanceof Boolean) {
      return numberOf(a) == numberOf(b);
    }
    if (a instanceof TextValue x && b instanceof TextValue y) {
      if (x.length() != y.length()) {
        return false;
      }
      execution.chargeWork(x.length() / CHARS_PER_WORK, site);
      return x.toString().equals(y.toString());
    }
    if (a instanceof AttributeList x && b instanceof AttributeList y) {
      execution.chargeWork(x.items().size(), site);
      return x.items().size() == y.items().size()
          && IntStream.range(0, x.items().size())
              .allMatch(i -> same(x.items().get(i), y.items().get(i), execution, site));
    }
    reportIdentityUse(a, execution);
    return a.equals(b);
  }

  /** A form of a value whose {@code equals} is that of Java's collections. */
  public static @Nullable Object key(
      @Nullable Object value, ExecutionContext execution, CodeSite site) {
    if (value instanceof TextValue text) {
      execution.chargeWork(WORK_PER_VALUE + text.length() / CHARS_PER_WORK, site);
      return text.toString();
    }
    execution.chargeWork(WORK_PER_VALUE, site);
    if (value instanceof ListValue list) {
      List<@Nullable Object> keys = new ArrayList<>();
      list.items().forEach(item -> keys.add(key(item, execution, site)));
      return keys;
    } else if (value instanceof MapValue map) {
      Set<@Nullable Object> keys = new HashSet<>();
      map.entries().values().forEach(entry -> keys.add(key(entry, execution, site)));
      return keys;
    } else if (value instanceof MapEntryValue entry) {
      return Arrays.asList(key(entry.key(), execution, site), key(entry.value(), execution, site));
    }
    reportIdentityUse(value, execution);
    return value;
  }

  /** The cache knows values by content, so code that can tell equal ones apart is not cached. */
  private static void reportIdentityUse(@Nullable Object value, ExecutionContext execution) {
    if (value instanceof ArrayValue || value instanceof Shape || value instanceof CollectionValue) {
      execution.touched(0);
    }
  }

  private static double numberOf(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
