package org.psml.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.exchange.csv.CsvWriter;
import org.psml.engine.sweep.SweepDimension;
import org.psml.engine.syntax.Literal;

/** What {@code --vary} takes: {@code NAME=LO..HI}, and for a sweep {@code :COUNT}; else 0. */
record VaryRange(String name, double low, double high, int count) {
  private static final Pattern FORM =
      Pattern.compile("(.+)=([-+\\d.eE]*?\\d)\\.\\.([-+\\d.eE]+)(?::([1-9]\\d{0,6}))?");

  static List<VaryRange> parseAll(List<String> texts, boolean counted) {
    Map<String, VaryRange> byName = new LinkedHashMap<>();
    for (String text : texts) {
      VaryRange range = parse(text, counted);
      if (byName.put(range.name(), range) != null) {
        throw new InvalidOptionException("'" + range.name() + "' is varied twice", null);
      }
    }
    return List.copyOf(byName.values());
  }

  /** The options with which {@code psml run} derives a variant. */
  static String arguments(List<String> names, List<Double> values) {
    StringJoiner words = new StringJoiner(" ");
    for (int i = 0; i < names.size(); i++) {
      words.add(
          (names.get(i).equals(SweepDimension.SEED) ? "--seed " : "-D " + names.get(i) + "=")
              + CsvWriter.number(values.get(i)));
    }
    return words.toString();
  }

  static VaryRange parse(String text, boolean counted) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()
        && (parts.group(4) != null) == counted
        && Literal.parse(parts.group(2)) instanceof Literal.OfNumber low
        && Literal.parse(parts.group(3)) instanceof Literal.OfNumber high) {
      return new VaryRange(
          ModelOptions.name(parts.group(1)),
          low.value(),
          high.value(),
          counted ? Integer.parseInt(parts.group(4)) : 0);
    }
    throw new InvalidOptionException(
        "--vary takes NAME=LO..HI" + (counted ? ":COUNT" : "") + ", not '" + text + "'", null);
  }
}
