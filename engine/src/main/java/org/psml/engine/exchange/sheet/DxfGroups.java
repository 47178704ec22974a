package org.psml.engine.exchange.sheet;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Streams the groups of a DXF file, each a code and a value, and hands out handles. */
final class DxfGroups {
  private static final MathContext DIGITS = new MathContext(14);

  private final Writer out;
  private int lastHandle = 0x20;

  DxfGroups(Writer out) {
    this.out = out;
  }

  /** Writes codes and values, which alternate. */
  void put(Object... groups) throws IOException {
    for (Object value : groups) {
      out.append(value instanceof Double number ? spell(number) : value.toString()).append("\r\n");
    }
  }

  /** Writes groups that are listed as "code value code value", with a ? for each of some values. */
  void format(String groups, Object... values) throws IOException {
    Iterator<Object> given = List.of(values).iterator();
    put(
        Arrays.stream(groups.split(" ", -1))
            .map(word -> word.equals("?") ? given.next() : word)
            .toArray());
  }

  private static String spell(double number) {
    return Math.abs(number) < 1e-12
        ? "0"
        : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  String newHandle() {
    return Integer.toHexString(++lastHandle).toUpperCase(Locale.ROOT);
  }

  /** Begins an entity of a block on a layer. */
  void entity(String type, String block, String layer) throws IOException {
    put(0, type, 5, newHandle(), 330, block, 100, "AcDbEntity", 8, layer);
  }
}
