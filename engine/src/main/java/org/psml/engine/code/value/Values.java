package org.psml.engine.code.value;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.syntax.Literal;

/**
 * Reads values whose kind is known only when they arrive: attributes, and anything that may be
 * null.
 */
public final class Values {
  private Values() {}

  public static double number(@Nullable Object value, CodeSite site) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    throw expected("a number", value, site);
  }

  public static TextValue text(@Nullable Object value, CodeSite site) {
    if (value instanceof TextValue text) {
      return text;
    }
    throw expected("text", value, site);
  }

  public static Shape shape(@Nullable Object value, CodeSite site) {
    if (value instanceof Shape shape) {
      return shape;
    }
    throw expected("a shape", value, site);
  }

  /** A shape alone, or the shapes of an array. */
  public static List<Shape> shapes(@Nullable Object value, CodeSite site) {
    return value instanceof ArrayValue array
        ? Arrays.stream(array.values).map(entry -> shape(entry, site)).toList()
        : List.of(shape(value, site));
  }

  public static ArrayValue array(@Nullable Object value, CodeSite site) {
    if (value instanceof ArrayValue array) {
      return array;
    }
    throw expected("an array", value, site);
  }

  public static ListValue list(@Nullable Object value, CodeSite site) {
    if (value instanceof ListValue list) {
      return list;
    }
    throw expected("a List", value, site);
  }

  public static AttributeList attributeList(@Nullable Object value, CodeSite site) {
    if (value instanceof AttributeList list) {
      return list;
    }
    throw expected("a list in braces", value, site);
  }

  /** An attribute's list as a new array with entries of a type. */
  public static ArrayValue toArray(
      @Nullable Object value, Type elementType, long createdAt, CodeSite site) {
    List<Object> items = attributeList(value, site).items();
    ArrayValue array = new ArrayValue(elementType, items.size(), createdAt);
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      if (elementType.isHeldAsDouble()) {
        array.numbers[i] = narrow(number(item, site), elementType);
      } else if (elementType.isBoxed()) {
        Type plain = elementType.unboxed();
        array.values[i] = box(number(item, site), plain);
      } else if (elementType.isArray()) {
        array.values[i] = toArray(item, elementType.element(), createdAt, site);
      } else if (elementType.equals(Type.SHAPE)) {
        array.values[i] = shape(item, site);
      } else {
        array.values[i] = elementType.equals(Type.ANY) ? item : toText(item);
      }
    }
    return array;
  }

  /** A number as a cast to a type leaves it. */
  public static double narrow(double number, Type type) {
    return switch (type.base()) {
      case INT -> (int) number;
      case BOOLEAN -> number != 0 ? 1 : 0;
      default -> number;
    };
  }

  /** A value held as a double, as Java writes its type. */
  public static String toText(double number, Type type) {
    return switch (type.base()) {
      case INT, LONG -> Long.toString((long) number);
      case BOOLEAN -> Boolean.toString(number != 0);
      default -> Double.toString(number);
    };
  }

  /** Any other value, as {@code print} shows it. */
  public static TextValue toText(@Nullable Object value) {
    if (value instanceof TextValue text) {
      return text;
    }
    return new TextValue(ValueText.of(value, "{}"), null);
  }

  /** An array as {@code Arrays.toString} shows it. */
  public static String toBracketedText(@Nullable Object array) {
    return ValueText.of(array, "[]");
  }

  /** A number or a boolean as a collection holds it. */
  public static Object box(double number, Type type) {
    if (type.isWhole()) {
      return (int) number;
    }
    if (type.equals(Type.BOOLEAN)) {
      return number != 0;
    }
    return number;
  }

  /** The error for a value of the wrong kind. */
  public static ModelRuntimeError expected(String wanted, @Nullable Object value, CodeSite site) {
    String shown = toText(value).toString();
    shown = shown.length() > 60 ? shown.substring(0, 60) + "…" : shown;
    return new ModelRuntimeError(
        site,
        "expected "
            + wanted
            + ", but found "
            + (value instanceof TextValue ? "the text \"" + shown + "\"" : shown));
  }

  /** The value of a literal that was written in a file, or if that is null on the command line. */
  public static Object of(Literal literal, @Nullable Path home) {
    if (literal instanceof Literal.OfNumber ofNumber) {
      return ofNumber.value();
    } else if (literal instanceof Literal.OfBoolean ofBoolean) {
      return ofBoolean.value();
    } else if (literal instanceof Literal.OfText ofText) {
      return new TextValue(ofText.value(), home);
    }
    return new AttributeList(
        ((Literal.OfList) literal).items().stream().map(item -> of(item, home)).toList());
  }
}
