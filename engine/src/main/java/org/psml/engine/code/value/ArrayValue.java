package org.psml.engine.code.value;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.ExecutionContext;

/** An array. Its entries are in {@link #numbers} or in {@link #values}, as their type says. */
public final class ArrayValue extends VariableSlots {
  public static final int MAX_ENTRIES = 20_000_000;

  private final Type elementType;
  private @Nullable Digest numbersDigest;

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

  @Override
  public void changed(ExecutionContext context) {
    numbersDigest = null;
    super.changed(context);
  }

  /** The digest of {@link #numbers}, kept between writes, since many rules may read one table. */
  public Digest numbersDigest() {
    if (numbersDigest == null) {
      Hasher hasher = new Hasher();
      for (double number : numbers) {
        hasher.add(number);
      }
      numbersDigest = hasher.digest();
    }
    return numbersDigest;
  }
}
