package org.psml.engine.code.value;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The static type of a value. Plain numbers and booleans are held as doubles, all else as objects.
 *
 * @param arguments of a list, a map or an entry; {@link #NULL} stands for one that is still open,
 *     as in {@code new ArrayList<>()}
 */
public record Type(Base base, List<Type> arguments, int dimensions) {
  public static final Type INT = of(Base.INT);
  public static final Type LONG = of(Base.LONG);
  public static final Type DOUBLE = of(Base.DOUBLE);
  public static final Type BOOLEAN = of(Base.BOOLEAN);
  public static final Type STRING = of(Base.STRING);
  public static final Type SHAPE = of(Base.SHAPE);
  public static final Type ANY = of(Base.ANY);
  public static final Type NULL = of(Base.NULL);
  public static final Type VOID = of(Base.VOID);

  /** A type without its arguments and brackets. */
  public enum Base {
    INT("int"),
    /**
     * What {@code Math.round} gives. Only {@code var} can declare it; an int takes it if it fits.
     */
    LONG("long"),
    DOUBLE("double"),
    BOOLEAN("boolean"),
    BOXED_INT("Integer"),
    BOXED_DOUBLE("Double"),
    BOXED_BOOLEAN("Boolean"),
    STRING("String"),
    SHAPE("Shape"),
    LIST("List"),
    MAP("Map"),
    MAP_ENTRY("Map.Entry"),
    /**
     * An attribute's: a {@link Double}, {@link Boolean}, {@link TextValue} or {@link
     * AttributeList}.
     */
    ANY("attribute"),
    NULL("null"),
    VOID("void");

    private final String word;

    Base(String word) {
      this.word = word;
    }
  }

  public Type(Base base, int dimensions) {
    this(base, List.of(), dimensions);
  }

  public static Type of(Base base, Type... arguments) {
    return new Type(base, List.of(arguments), 0);
  }

  public static Type listOf(Type element) {
    return of(Base.LIST, element.boxed());
  }

  /** Whether this has a base and is no array. */
  public boolean is(Base wanted) {
    return base == wanted && dimensions == 0;
  }

  public boolean isArray() {
    return dimensions > 0;
  }

  public boolean isWhole() {
    return is(Base.INT) || is(Base.LONG);
  }

  public boolean isNumber() {
    return isWhole() || is(Base.DOUBLE);
  }

  public boolean isHeldAsDouble() {
    return isNumber() || is(Base.BOOLEAN);
  }

  public boolean isBoxed() {
    return is(Base.BOXED_INT) || is(Base.BOXED_DOUBLE) || is(Base.BOXED_BOOLEAN);
  }

  /** Whether this is the type of {@code null}, or has an argument that is still open. */
  public boolean isOpen() {
    return base == Base.NULL || arguments.stream().anyMatch(Type::isOpen);
  }

  /** The type in which a collection holds a value of this one. */
  public Type boxed() {
    if (isWhole()) {
      return of(Base.BOXED_INT);
    }
    return is(Base.DOUBLE)
        ? of(Base.BOXED_DOUBLE)
        : is(Base.BOOLEAN) ? of(Base.BOXED_BOOLEAN) : this;
  }

  public Type unboxed() {
    if (is(Base.BOXED_INT)) {
      return INT;
    }
    return is(Base.BOXED_DOUBLE) ? DOUBLE : is(Base.BOXED_BOOLEAN) ? BOOLEAN : this;
  }

  public Type element() {
    return new Type(base, arguments, dimensions - 1);
  }

  public Type array() {
    return new Type(base, arguments, dimensions + 1);
  }

  /** "an int", "a Shape[]". */
  public String withArticle() {
    return switch (base) {
      case NULL -> "null";
      case VOID -> "a call without a result";
      case INT, BOXED_INT, ANY -> "an " + this;
      default -> "a " + this;
    };
  }

  @Override
  public String toString() {
    if (arguments.isEmpty()) {
      return dimensions == 0 ? base.word : base.word + "[]".repeat(dimensions);
    }
    String inside =
        arguments.stream()
            .map(each -> each.is(Base.NULL) ? "?" : each.toString())
            .collect(Collectors.joining(", "));
    return base.word + "<" + inside + ">" + "[]".repeat(dimensions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that
        && base == that.base
        && arguments.equals(that.arguments)
        && dimensions == that.dimensions;
  }

  @Override
  public int hashCode() {
    int hash = base.hashCode();
    hash = 31 * hash + arguments.hashCode();
    return 31 * hash + dimensions;
  }
}
