package org.psml.engine.outline;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads SVG's lengths, lists and transforms. What is malformed is an IllegalArgumentException. */
final class SvgNumbers {
  /** CSS fixes a pixel at 1/96 of an inch. */
  static final double METRES_PER_PIXEL = 0.0254 / 96;

  private static final Map<String, Double> PIXELS =
      Map.of(
          "mm",
          96 / 25.4,
          "cm",
          96 / 2.54,
          "m",
          96 / 0.0254,
          "in",
          96.0,
          "ft",
          12 * 96.0,
          "pt",
          96 / 72.0,
          "pc",
          16.0);
  private static final String NUMBER = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";
  private static final Pattern ITEM = Pattern.compile("[\\s,]*+(" + NUMBER + ")");
  private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")\\s*+([a-z%]*+)");
  private static final Pattern TRANSFORM = Pattern.compile("[\\s,]*+(\\w++)\\s*+\\(([^)]*+)\\)");

  private static final Pattern COMMAND = Pattern.compile("[\\s,]*+([MLHVCSQTAZmlhvcsqtaz])");
  private static final Pattern FLAG = Pattern.compile("[\\s,]*+([01])");

  private SvgNumbers() {}

  /** Whether a length has a unit such as mm. */
  static boolean isPhysical(String length) {
    Matcher matcher = LENGTH.matcher(length);
    return matcher.matches() && PIXELS.containsKey(matcher.group(2));
  }

  /** In pixels, which are the user's units; {@code whole} is what 100% stands for. */
  static double length(String text, double whole) {
    Matcher matcher = LENGTH.matcher(text);
    if (matcher.matches()) {
      double number = Double.parseDouble(matcher.group(1));
      String unit = matcher.group(2);
      if (unit.equals("%")) {
        return number / 100 * whole;
      }
      if (unit.isEmpty() || unit.equals("px") || PIXELS.containsKey(unit)) {
        return number * PIXELS.getOrDefault(unit, 1.0);
      }
    }
    throw malformed(text, "length");
  }

  static double[] list(String text) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    Matcher item = ITEM.matcher(text);
    int at = 0;
    for (; item.region(at, text.length()).lookingAt(); at = item.end()) {
      numbers.add(Double.parseDouble(item.group(1)));
    }
    if (!text.substring(at).replace(',', ' ').isBlank()) {
      throw malformed(text.substring(at), "number");
    }
    return numbers.build().toArray();
  }

  /**
   * Path data with a space between its items. JSVG only logs a mistake and draws what came before
   * it, which would give a wrong outline without a word.
   */
  static String checkedPath(String data) {
    StringBuilder spaced = new StringBuilder();
    Matcher item = COMMAND.matcher(data);
    int at = 0;
    while (item.usePattern(COMMAND).region(at, data.length()).lookingAt()) {
      int kind = "ZHVMLTSQCA".indexOf(Character.toUpperCase(item.group(1).charAt(0)));
      int arguments = "0112224467".charAt(kind) - '0';
      if (at == 0 && kind != 3) {
        break;
      }
      int start = at;
      spaced.append(item.group(1));
      at = item.end();
      int count = 0;
      for (; ; count++, at = item.end()) {
        boolean flag = arguments == 7 && (count % 7 == 3 || count % 7 == 4);
        if (!item.usePattern(flag ? FLAG : ITEM).region(at, data.length()).lookingAt()) {
          break;
        }
        spaced.append(item.group(1)).append(' ');
      }
      if (arguments > 0 && (count == 0 || count % arguments != 0)) {
        throw malformed(data.substring(start), "complete path command");
      }
    }
    if (!data.substring(at).isBlank()) {
      throw malformed(data.substring(at), "path command");
    }
    return spaced.toString().strip();
  }

  static AffineTransform transform(String text) {
    AffineTransform result = new AffineTransform();
    Matcher step = TRANSFORM.matcher(text);
    int at = 0;
    for (; step.region(at, text.length()).lookingAt(); at = step.end()) {
      double[] given = list(step.group(2).replace("px", "").replace("deg", ""));
      double[] n = Arrays.copyOf(given, 6);
      switch (step.group(1)) {
        case "matrix" -> result.concatenate(new AffineTransform(n));
        case "translate" -> result.translate(n[0], n[1]);
        case "scale" -> result.scale(n[0], given.length > 1 ? n[1] : n[0]);
        case "rotate" -> result.rotate(Math.toRadians(n[0]), n[1], n[2]);
        case "skewX" -> result.shear(StrictMath.tan(Math.toRadians(n[0])), 0);
        case "skewY" -> result.shear(0, StrictMath.tan(Math.toRadians(n[0])));
        default -> throw malformed(step.group(), "transform");
      }
    }
    if (!text.substring(at).isBlank() && !text.equals("none")) {
      throw malformed(text.substring(at), "transform");
    }
    return result;
  }

  private static IllegalArgumentException malformed(String text, String kind) {
    String start = text.strip();
    return new IllegalArgumentException(
        "'" + start.substring(0, Math.min(start.length(), 30)) + "' is not a " + kind);
  }
}
