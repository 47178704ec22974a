package org.psml.engine.code.value;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;

/** An array. Its entries are in {@link #numbers} or in {@link #values}, as their type says. */
public final class ArrayValue extends VariableSlots {
  public static final int MAX_ENTRIES = 20_000_000;

  private final Type elementType;
  private @Nullable Digest digest;

  /** The array of arrays whose digest last took in this one's, and is void if this one changes. */
  private @Nullable ArrayValue outer;

  public ArrayValue(Type elementType, int length, long createdAt) {
    super(
        elementType.isHeldAsDouble() ? length : 0,
        elementType.isHeldAsDouble() ? 0 : length,
        createdAt);
    this.elementType = elementType;
  }

  public Type elementType() {
    return elementType;
  }

  public int length() {
    return numbers.length + values.length;
  }

  /** An entry as a collection would hold it. */
  public @Nullable Object get(int index) {
    return elementType.isHeldAsDouble() ? Values.box(numbers[index], elementType) : values[index];
  }

  /** A view of the entries that cannot change them. */
  public List<@Nullable Object> asList() {
    return new AbstractList<>() {
      @Override
      public @Nullable Object get(int index) {
        return ArrayValue.this.get(index);
      }

      @Override
      public int size() {
        return length();
      }
    };
  }

  /** A new array of values that a collection holds. */
  public static ArrayValue of(
      Type elementType, List<? extends @Nullable Object> items, long createdAt, CodeSite site) {
    ArrayValue array = new ArrayValue(elementType, items.size(), createdAt);
    for (int i = 0; i < array.numbers.length; i++) {
      array.numbers[i] = Values.number(items.get(i), site);
    }
    for (int i = 0; i < array.values.length; i++) {
      array.values[i] = items.get(i);
    }
    return array;
  }

  @Override
  public void changed() {
    digest = null;
    if (outer != null) {
      outer.changed();
    }
  }

  /** Whether this holds numbers, or arrays of numbers to any depth. */
  public boolean isNumberTable() {
    Type innermost = elementType;
    while (innermost.isArray()) {
      innermost = innermost.element();
    }
    return innermost.isHeldAsDouble();
  }

  /**
   * The digest of a {@linkplain #isNumberTable table of numbers}. It is kept between writes, since
   * a rule for each row may read the whole table, as with a file of outlines.
   */
  public Digest digest() {
    if (digest == null) {
      Hasher hasher = new Hasher().add((long) length());
      for (double number : numbers) {
        hasher.add(number);
      }
      for (Object entry : values) {
        hasher.add(entry == null);
        if (entry instanceof ArrayValue row) {
          hasher.add(row.digest());
          row.reportChangesTo(this);
        }
      }
      digest = hasher.digest();
    }
    return digest;
  }

  private void reportChangesTo(ArrayValue table) {
    if (outer != null && outer != table) {
      outer.changed(); // it would no longer hear of a change
    }
    outer = table;
  }
}
