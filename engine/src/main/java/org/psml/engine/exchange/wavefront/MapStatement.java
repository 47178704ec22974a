package org.psml.engine.exchange.wavefront;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.exchange.input.WordLines;
import org.psml.engine.geometry.math.Vec3;

/** The file name and options of an image in an MTL file. Options may stand on either side. */
record MapStatement(String name, Map<String, List<Double>> options) {
  /** The options that take a word. */
  private static final Set<String> WITH_WORD =
      Set.of("-blendu", "-blendv", "-cc", "-clamp", "-imfchan", "-type", "-colorspace");

  /** The most numbers that each other option takes. */
  private static final Map<String, Integer> WITH_NUMBERS =
      Map.of("-bm", 1, "-boost", 1, "-texres", 1, "-mm", 2, "-o", 3, "-s", 3, "-t", 3);

  static MapStatement read(WordLines lines) {
    Map<String, List<Double>> options = new HashMap<>();
    int first = readOptions(lines, 1, options);
    int after = first;
    while (after <= lines.count() && !isOption(lines.word(after))) {
      after++;
    }
    readOptions(lines, after, options);
    if (first >= after) {
      throw lines.error(0, "the name of an image is missing", null);
    }
    return new MapStatement(lines.words(first, after - 1), options);
  }

  private static boolean isOption(String word) {
    return WITH_WORD.contains(word) || WITH_NUMBERS.containsKey(word);
  }

  /** Returns the number of the word after the options. */
  private static int readOptions(WordLines lines, int from, Map<String, List<Double>> options) {
    int at = from;
    while (isOption(lines.word(at))) {
      String option = lines.word(at++);
      List<Double> numbers = new ArrayList<>();
      while (numbers.size() < WITH_NUMBERS.getOrDefault(option, 0)
          && !Double.isNaN(lines.numberOrNaN(at))) {
        numbers.add(lines.number(at++));
      }
      at += WITH_WORD.contains(option) ? 1 : 0;
      options.put(option, numbers);
    }
    return at;
  }

  double number(String option, int index, double fallback) {
    List<Double> numbers = options.getOrDefault(option, List.of());
    return index < numbers.size() ? numbers.get(index) : fallback;
  }

  /** The u and v of an option. */
  Vec3 pair(String option, double fallback) {
    return new Vec3(number(option, 0, fallback), number(option, 1, fallback), 0);
  }
}
