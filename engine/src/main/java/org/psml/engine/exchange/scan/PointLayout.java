package org.psml.engine.exchange.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.exchange.input.WordLines;

/**
 * How the lines of a point cloud are divided, and which fields hold x, y and z.
 *
 * @param separator a space stands for any run of blanks
 */
record PointLayout(char separator, int x, int y, int z) {
  /** A comma is tried last, since beside any other separator it is a decimal comma. */
  private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ' ', ',');

  private static final List<Pattern> NAMES =
      Stream.of("x|e|east|easting", "y|n|north|northing", "z|h|elev|elevation|height|alt|altitude")
          .map(
              words ->
                  Pattern.compile(
                      "(?i)[/#\\s]*(?:(?:position|point|coord)[ _.]?)?(?:"
                          + words
                          + ")(?:[ _(\\[].*)?"))
          .toList();
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?\\d{1,3}(?:(?:\\.\\d{3})+,\\d+|(?:,\\d{3})+\\.\\d+|([.,])\\d{3}(?:\\1\\d{3})+)");

  /** The layout of a file's first lines; empty if none of them has three numbers. */
  static Optional<PointLayout> of(List<String> lines) {
    char best = 0;
    long most = 0;
    for (char separator : SEPARATORS) {
      long count =
          lines.stream().filter(line -> numeric(split(line, separator)).length >= 3).count();
      if (count > most) {
        most = count;
        best = separator;
      }
    }
    return most == 0 ? Optional.empty() : Optional.of(withColumns(lines, best));
  }

  private static PointLayout withColumns(List<String> lines, char separator) {
    List<List<String>> rows = lines.stream().map(line -> split(line, separator)).toList();
    List<List<String>> data = rows.stream().filter(row -> numeric(row).length >= 3).toList();
    for (List<String> heading : rows.subList(0, rows.indexOf(data.get(0)))) {
      List<String> names = heading.stream().dropWhile(word -> word.matches("[/#]+")).toList();
      int[] columns = NAMES.stream().mapToInt(name -> indexOf(name, names)).toArray();
      if (names.size() == data.get(0).size()
          && Arrays.stream(columns).allMatch(column -> column >= 0)) {
        return new PointLayout(separator, columns[0], columns[1], columns[2]);
      }
    }
    int[] columns = numeric(data.get(0));
    int skipped = columns.length > 3 && countsUp(data, columns[0]) ? 1 : 0;
    return new PointLayout(separator, columns[skipped], columns[skipped + 1], columns[skipped + 2]);
  }

  private static int indexOf(Pattern name, List<String> heading) {
    return IntStream.range(0, heading.size())
        .filter(i -> name.matcher(heading.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Whether a column numbers the points, as a total station's first one does. */
  private static boolean countsUp(List<List<String>> data, int column) {
    return data.size() > 3
        && IntStream.range(1, data.size())
            .allMatch(
                i ->
                    data.get(i).get(column).matches("\\d+")
                        && number(data.get(i).get(column))
                            == number(data.get(i - 1).get(column)) + 1);
  }

  private static int[] numeric(List<String> fields) {
    return IntStream.range(0, fields.size())
        .filter(i -> !Double.isNaN(number(fields.get(i))))
        .toArray();
  }

  /** The fields of a line, without their quotes. */
  static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    boolean isQuoted = false;
    for (int start = 0, at = 0; at <= line.length(); at++) {
      char c = at == line.length() ? separator : line.charAt(at);
      isQuoted = at < line.length() && isQuoted != (c == '"');
      if (!isQuoted && (c == separator || (separator == ' ' && (c == '\t' || c == '\u00A0')))) {
        if (at > start || separator != ' ') {
          fields.add(line.substring(start, at).replace("\"", "").strip());
        }
        start = at + 1;
      }
    }
    return fields;
  }

  /** A number with a decimal point or comma, and perhaps with its thousands marked; else NaN. */
  static double number(String field) {
    double plain = WordLines.parse(field);
    if (!Double.isNaN(plain) || field.endsWith(",")) {
      return plain;
    }
    String signed =
        field
            .replace('\u2212', '-')
            .replaceAll("(?<=^-?\\d{1,3}|[\\h']\\d{3})[\\h'](?=\\d{3})", "");
    double withComma = WordLines.parse(signed.replace(',', '.'));
    Matcher grouped = GROUPED.matcher(signed);
    if (!Double.isNaN(withComma) || !grouped.matches()) {
      return withComma;
    }
    int point =
        grouped.group(1) != null
            ? signed.length()
            : Math.max(signed.lastIndexOf(','), signed.lastIndexOf('.'));
    return WordLines.parse(
        signed.substring(0, point).replaceAll("[.,]", "")
            + signed.substring(point).replace(',', '.'));
  }
}
