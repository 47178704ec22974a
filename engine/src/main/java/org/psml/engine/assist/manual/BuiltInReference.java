package org.psml.engine.assist.manual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;

/**
 * The built-in names and their help, read from the manual's tables. A table's first heading says
 * what kind of names it holds, and each piece of code in a row's first cell is one of them.
 */
public final class BuiltInReference {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Map<String, NameKind> TABLES =
      Map.ofEntries(
          Map.entry("Syntax", NameKind.KEYWORD),
          Map.entry("Function", NameKind.RULE_FUNCTION),
          Map.entry("Successor", NameKind.SUCCESSOR),
          Map.entry("Call", NameKind.FUNCTION),
          Map.entry("Name", NameKind.VALUE),
          Map.entry("Member", NameKind.MEMBER),
          Map.entry("Property", NameKind.PROPERTY),
          Map.entry("Math", NameKind.MATH),
          Map.entry("Type", NameKind.TYPE),
          Map.entry("Family", NameKind.FAMILY),
          Map.entry("Axis", NameKind.AXIS),
          Map.entry("Key", NameKind.KEY),
          Map.entry("Material", NameKind.MATERIAL));
  private static final Set<NameKind> ANY_CASE =
      Set.of(NameKind.TYPE, NameKind.AXIS, NameKind.KEY, NameKind.MATERIAL);
  private static final Map<ResolvedName, HelpText> ENTRIES = read();

  private BuiltInReference() {}

  /** The names of a kind, in the manual's order. */
  public static Stream<ResolvedName> all(NameKind kind) {
    return ENTRIES.keySet().stream().filter(resolvedName -> resolvedName.kind() == kind);
  }

  public static Optional<ResolvedName> find(NameKind kind, String name) {
    return ANY_CASE.contains(kind)
        ? all(kind).filter(one -> one.name().equalsIgnoreCase(name)).findFirst()
        : Optional.of(ResolvedName.anywhere(kind, name)).filter(ENTRIES::containsKey);
  }

  public static Optional<HelpText> help(ResolvedName resolvedName) {
    return Optional.ofNullable(ENTRIES.get(resolvedName));
  }

  private static Map<ResolvedName, HelpText> read() {
    Map<ResolvedName, HelpText> entries = new LinkedHashMap<>();
    for (String page : List.of(Manual.REFERENCE, "shapes.md")) {
      String topic = page;
      String table = "";
      for (String line : Manual.text(page).lines().toList()) {
        if (line.startsWith("#")) {
          topic = page + "#" + Manual.anchor(line.replaceFirst("#+ ", ""));
        }
        List<String> cells = cells(line);
        table = cells.isEmpty() ? "" : table.isEmpty() ? cells.get(0) : table;
        NameKind kind = TABLES.get(table);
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
      NameKind kind,
      String code,
      List<String> cells,
      String topic,
      Map<ResolvedName, HelpText> entries) {
    String name = code.replaceFirst("\\(.*", "");
    boolean ofShape = kind == NameKind.FUNCTION && name.contains(".");
    String signature =
        switch (kind) {
          case TYPE -> "I(" + name.toLowerCase(Locale.ROOT) + ", {" + cells.get(1) + "})";
          case MATH -> "Math." + code;
          case PROPERTY -> "shape." + code;
          case KEY -> "appearance(" + code + ", value)";
          default -> code;
        };
    String text = cells.get(kind == NameKind.TYPE ? 2 : 1);
    text += text.endsWith(".") ? "" : ".";
    if (kind == NameKind.PROPERTY && !cells.get(2).equals("All")) {
      text += " Shapes: " + cells.get(2).toLowerCase(Locale.ROOT) + ".";
    }
    entries.put(
        ResolvedName.anywhere(
            ofShape ? NameKind.PROPERTY : kind, name.substring(name.indexOf('.') + 1)),
        new HelpText(signature, text, List.of(), topic));
  }
}
