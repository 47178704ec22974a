package org.psml.engine.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The built-in names and their help, read from the manual's tables. A table's first heading says
 * what kind of names it holds, and each piece of code in a row's first cell is one of them.
 */
final class Reference {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Map<String, Kind> TABLES =
      Map.ofEntries(
          Map.entry("Syntax", Kind.KEYWORD),
          Map.entry("Function", Kind.RULE_FUNCTION),
          Map.entry("Successor", Kind.SUCCESSOR),
          Map.entry("Call", Kind.FUNCTION),
          Map.entry("Name", Kind.VALUE),
          Map.entry("Member", Kind.MEMBER),
          Map.entry("Property", Kind.PROPERTY),
          Map.entry("Math", Kind.MATH),
          Map.entry("Type", Kind.TYPE),
          Map.entry("Family", Kind.FAMILY),
          Map.entry("Axis", Kind.AXIS),
          Map.entry("Key", Kind.KEY),
          Map.entry("Material", Kind.MATERIAL));
  private static final Set<Kind> ANY_CASE = Set.of(Kind.TYPE, Kind.AXIS, Kind.KEY, Kind.MATERIAL);
  private static final Map<Meaning, Help> ENTRIES = read();

  private Reference() {}

  /** The names of a kind, in the manual's order. */
  static Stream<Meaning> all(Kind kind) {
    return ENTRIES.keySet().stream().filter(meaning -> meaning.kind() == kind);
  }

  static Optional<Meaning> find(Kind kind, String name) {
    return ANY_CASE.contains(kind)
        ? all(kind).filter(one -> one.name().equalsIgnoreCase(name)).findFirst()
        : Optional.of(Meaning.anywhere(kind, name)).filter(ENTRIES::containsKey);
  }

  static Optional<Help> help(Meaning meaning) {
    return Optional.ofNullable(ENTRIES.get(meaning));
  }

  private static Map<Meaning, Help> read() {
    Map<Meaning, Help> entries = new LinkedHashMap<>();
    for (String page : List.of(Manual.REFERENCE, "shapes.md")) {
      String topic = page;
      String table = "";
      for (String line : Manual.text(page).lines().toList()) {
        if (line.startsWith("#")) {
          topic = page + "#" + Manual.anchor(line.replaceFirst("#+ ", ""));
        }
        List<String> cells = cells(line);
        table = cells.isEmpty() ? "" : table.isEmpty() ? cells.get(0) : table;
        Kind kind = TABLES.get(table);
        if (kind != null && cells.get(0).startsWith("`")) {
          for (MatchResult code : CODE.matcher(cells.get(0)).results().toList()) {
            add(kind, code.group(1), cells, topic, entries);
          }
        }
      }
    }
    return entries;
  }

  private static List<String> cells(String line) {
    return line.startsWith("| ")
        ? Stream.of(line.split("(?<!\\\\)\\|")).skip(1).map(String::strip).toList()
        : List.of();
  }

  private static void add(
      Kind kind, String code, List<String> cells, String topic, Map<Meaning, Help> entries) {
    String name = code.replaceFirst("\\(.*", "");
    boolean ofShape = kind == Kind.FUNCTION && name.contains(".");
    String signature =
        switch (kind) {
          case TYPE -> "I(" + name.toLowerCase(Locale.ROOT) + ", {" + cells.get(1) + "})";
          case MATH -> "Math." + code;
          case PROPERTY -> "shape." + code;
          case KEY -> "appearance(" + code + ", value)";
          default -> code;
        };
    String text = cells.get(kind == Kind.TYPE ? 2 : 1);
    text += text.endsWith(".") ? "" : ".";
    if (kind == Kind.PROPERTY && !cells.get(2).equals("All")) {
      text += " Shapes: " + cells.get(2).toLowerCase(Locale.ROOT) + ".";
    }
    entries.put(
        Meaning.anywhere(ofShape ? Kind.PROPERTY : kind, name.substring(name.indexOf('.') + 1)),
        new Help(signature, text, List.of(), topic));
  }
}
