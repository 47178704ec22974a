package org.psml.engine.exchange.ifc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** Streams the entities of an ISO 10303-21 file. */
final class StepFile {
  /** Text that goes into the file as it is, such as a reference or an enumeration's value. */
  record Raw(String text) {}

  static final Raw UNSET = new Raw("$");
  static final Raw DERIVED = new Raw("*");

  private static final MathContext DIGITS = new MathContext(14);
  private static final String GUID_DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  /** The standard's limit for a label. */
  private static final int LONGEST_LABEL = 255;

  private static final int MOST_SHARED = 50_000;

  private final Writer out;
  private final Map<String, Raw> shared = new HashMap<>();
  private long count;

  StepFile(Writer out) {
    this.out = out;
  }

  static Raw constant(String name) {
    return new Raw("." + name + ".");
  }

  /** A value with its type, as a select needs it. */
  static Raw typed(String type, Object value) {
    return new Raw(entity(type, value));
  }

  static String label(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL));
  }

  /** 128 bits in IFC's own base 64, so the first of the 22 digits is 0 to 3. */
  static String guid(String identity) {
    BigInteger bits =
        new BigInteger(
            UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", ""),
            16);
    StringBuilder guid = new StringBuilder();
    for (int shift = 126; shift >= 0; shift -= 6) {
      guid.append(GUID_DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
    }
    return guid.toString();
  }

  /**
   * Writes an entity, and returns a reference to it. Failures are unchecked, for use in lambdas.
   */
  Raw add(String type, Object... attributes) {
    return write(entity(type, attributes));
  }

  /** Like {@link #add}, but an equal entity that was written lately is used again. */
  Raw share(String type, Object... attributes) {
    if (shared.size() == MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(entity(type, attributes), this::write);
  }

  private Raw write(String entity) {
    Raw reference = new Raw("#" + ++count);
    try {
      out.append(reference.text()).append('=').append(entity).append(";\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return reference;
  }

  private static String entity(String type, Object... attributes) {
    StringBuilder text = new StringBuilder(type.toUpperCase(Locale.ROOT));
    append(text, Arrays.asList(attributes));
    return text.toString();
  }

  private static void append(StringBuilder text, Object value) {
    if (value instanceof Raw raw) {
      text.append(raw.text());
    } else if (value instanceof String string) {
      appendText(text, string);
    } else if (value instanceof Double number) {
      String digits =
          Math.abs(number) < 1e-14
              ? "0"
              : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
      text.append(digits).append(digits.indexOf('.') < 0 ? "." : "");
    } else if (value instanceof List<?> list) {
      text.append('(');
      for (int i = 0; i < list.size(); i++) {
        append(text.append(i == 0 ? "" : ","), list.get(i));
      }
      text.append(')');
    } else {
      text.append(value);
    }
  }

  private static void appendText(StringBuilder text, String string) {
    text.append('\'');
    string
        .codePoints()
        .forEach(
            c -> {
              if (c < ' ' || c > '~') {
                text.append((c > 0xFFFF ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\").formatted(c));
              } else {
                text.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
              }
            });
    text.append('\'');
  }
}
