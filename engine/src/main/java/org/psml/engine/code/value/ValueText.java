package org.psml.engine.code.value;

import org.jspecify.annotations.Nullable;

/** Writes values as {@code print} shows them. It stops once the text is too long to be a String. */
final class ValueText {
  private final StringBuilder text = new StringBuilder();
  private final String arrayBrackets;

  private ValueText(String arrayBrackets) {
    this.arrayBrackets = arrayBrackets;
  }

  static String of(@Nullable Object value, String arrayBrackets) {
    ValueText writer = new ValueText(arrayBrackets);
    writer.append(value);
    return writer.text.toString();
  }

  private void append(@Nullable Object value) {
    if (value instanceof AttributeList list) {
      appendAll(list.items(), "{}");
    } else if (value instanceof ArrayValue array) {
      appendAll(array.asList(), arrayBrackets);
    } else if (value instanceof ListValue list) {
      appendAll(list.items(), "[]");
    } else if (value instanceof MapValue map) {
      appendAll(map.entries().values(), "{}");
    } else if (value instanceof MapEntryValue entry) {
      append(entry.key());
      text.append('=');
      append(entry.value());
    } else {
      text.append(value instanceof Shape shape ? shape.name() : value);
    }
  }

  private void appendAll(Iterable<? extends @Nullable Object> items, String brackets) {
    text.append(brackets.charAt(0));
    String separator = "";
    for (Object item : items) {
      if (text.length() > TextValue.MAX_CHARS) {
        break;
      }
      text.append(separator);
      append(item);
      separator = ", ";
    }
    text.append(brackets.charAt(1));
  }
}
