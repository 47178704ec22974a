package org.psml.engine.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psml.engine.base.Wording;

/**
 * Reads numbers from properties as people write them: {@code 12.5 m}, {@code 12,5}, {@code 40'}.
 */
final class PropertyNumbers {
  private static final int LONGEST = 60;
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final Set<String> ABSENT = Set.of("", "null", "none", "n/a", "-");
  private static final Pattern BLANK = Pattern.compile("\\h");
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d+)?) *([\\p{L}'\"%°]\\D*[23]?)?");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile("(\\d+) *(?:'|ft) *-? *(\\d+(?:\\.\\d+)?) *(?:\"|''|in)?");

  /** Could be a thousand and more, or one and a bit. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private PropertyNumbers() {}

  static double[] of(
      List<Feature.Label> labels, String name, double fallback, Consumer<String> warn) {
    double[] numbers = new double[labels.size()];
    List<Feature.Label> unreadable = new ArrayList<>();
    boolean found = false;
    Map<String, OptionalDouble> parsed = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      String text = text(labels.get(i), name);
      boolean present = !ABSENT.contains(text.toLowerCase(Locale.ROOT));
      OptionalDouble number = parsed.computeIfAbsent(text, PropertyNumbers::parse);
      numbers[i] = number.orElse(fallback);
      found |= present;
      if (present && number.isEmpty()) {
        unreadable.add(labels.get(i));
      }
    }
    if (!unreadable.isEmpty()) {
      warn.accept(describe(unreadable, name));
    } else if (!found) {
      Set<String> names =
          labels.stream().flatMap(l -> l.values().keySet().stream()).collect(Collectors.toSet());
      String nearest = names.contains(name) ? null : Wording.didYouMean(name, names);
      if (nearest != null) {
        warn.accept("no outline has a value '" + name + "'; " + nearest);
      }
    }
    return numbers;
  }

  private static String describe(List<Feature.Label> unreadable, String name) {
    Feature.Label first = unreadable.get(0);
    String text = text(first, name);
    return "%s: the '%s' of %s is '%s', which is not clearly one number, so the fallback is used%s"
        .formatted(
            first.span(),
            name,
            first.name(),
            text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text,
            unreadable.size() > 1 ? " (also for " + (unreadable.size() - 1) + " more)" : "");
  }

  /** Shapefiles and CAD programs write names in capitals, so letter case counts only in a tie. */
  private static String text(Feature.Label label, String name) {
    String text = label.values().get(name);
    if (text == null) {
      text =
          label.values().entrySet().stream()
              .filter(entry -> entry.getKey().strip().equalsIgnoreCase(name))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse("");
    }
    boolean isPlain = text.chars().allMatch(c -> c > ' ' && c <= '~');
    return isPlain ? text : BLANK.matcher(text).replaceAll(" ").strip();
  }

  /** A number, in metres if its unit is a length. */
  static OptionalDouble parse(String written) {
    if (written.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    String text =
        written.toLowerCase(Locale.ROOT).replace('−', '-').replace('′', '\'').replace('″', '"');
    if (text.equals("true") || text.equals("false")) {
      return OptionalDouble.of(text.equals("true") ? 1 : 0);
    }
    Matcher imperial = FEET_AND_INCHES.matcher(text);
    if (imperial.matches()) {
      return OptionalDouble.of(
          FOOT * Double.parseDouble(imperial.group(1))
              + INCH * Double.parseDouble(imperial.group(2)));
    }
    Matcher matcher = NUMBER.matcher(text);
    if (!matcher.matches() || AMBIGUOUS.matcher(matcher.group(1)).matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(matcher.group(1).replace(',', '.'));
    double metres =
        switch (String.valueOf(matcher.group(2)).replace(".", "")) {
          case "mm" -> number / 1000;
          case "cm" -> number / 100;
          case "km" -> number * 1000;
          case "ft", "feet", "foot", "'" -> number * FOOT;
          case "in", "inch", "inches", "\"" -> number * INCH;
          default -> number;
        };
    return Double.isFinite(metres) ? OptionalDouble.of(metres) : OptionalDouble.empty();
  }
}
