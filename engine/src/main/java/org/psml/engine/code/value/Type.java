package org.psml.engine.code.value;

/** The static type of a value. Numbers and booleans are held as doubles, all else as objects. */
public record Type(Base base, int dimensions) {
  public static final Type INT = new Type(Base.INT, 0);
  public static final Type LONG = new Type(Base.LONG, 0);
  public static final Type DOUBLE = new Type(Base.DOUBLE, 0);
  public static final Type BOOLEAN = new Type(Base.BOOLEAN, 0);
  public static final Type STRING = new Type(Base.STRING, 0);
  public static final Type SHAPE = new Type(Base.SHAPE, 0);
  public static final Type ANY = new Type(Base.ANY, 0);
  public static final Type NULL = new Type(Base.NULL, 0);
  public static final Type VOID = new Type(Base.VOID, 0);

  /** A type without its brackets. */
  public enum Base {
    INT("int"),
    /** What {@code Math.round} gives. It cannot be declared, and may be assigned to an int. */
    LONG("int"),
    DOUBLE("double"),
    BOOLEAN("boolean"),
    STRING("String"),
    SHAPE("Shape"),
    /** An attribute's: a {@link Double}, {@link Boolean}, {@link Text} or {@link Listing}. */
    ANY("attribute"),
    NULL("null"),
    VOID("void");

    private final String word;

    Base(String word) {
      this.word = word;
    }
  }

  public boolean isArray() {
    return dimensions > 0;
  }

  public boolean isWhole() {
    return equals(INT) || equals(LONG);
  }

  public boolean isNumber() {
    return isWhole() || equals(DOUBLE);
  }

  public boolean isHeldAsDouble() {
    return isNumber() || equals(BOOLEAN);
  }

  public Type element() {
    return new Type(base, dimensions - 1);
  }

  public Type array() {
    return new Type(base, dimensions + 1);
  }

  /** "an int", "a Shape[]". */
  public String withArticle() {
    return switch (base) {
      case NULL -> "null";
      case VOID -> "a call without a result";
      case INT, LONG, ANY -> "an " + this;
      default -> "a " + this;
    };
  }

  @Override
  public String toString() {
    return base.word + "[]".repeat(dimensions);
  }
}
