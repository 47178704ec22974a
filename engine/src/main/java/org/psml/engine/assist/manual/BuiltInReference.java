package org.psml.engine.assist.manual;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.base.Wording;

/**
 * The built-in names and their help, read from the manual's tables, so that a name is known to the
 * editor as soon as it is documented.
 *
 * <p>A table's first heading says what kind of names it holds. Each piece of code in a row's first
 * cell is a name, or another overload of one, and the second cell is its help. A member is written
 * with its receiver: {@code text.trim()}, {@code Arrays.sort(array)}, {@code s.area()}. One without
 * has the receiver of the code before it in its cell.
 */
public final class BuiltInReference {
  private static final List<String> PAGES = List.of(Manual.REFERENCE, "shapes.md");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern OUTLINE_FORM = Pattern.compile("I\\((?!type\\b)(\\w+),.*");
  private static final Map<String, NameKind> TABLES =
      Map.ofEntries(
          Map.entry("Syntax", NameKind.KEYWORD),
          Map.entry("Function", NameKind.RULE_FUNCTION),
          Map.entry("Form", NameKind.RULE_FUNCTION),
          Map.entry("Successor", NameKind.SUCCESSOR),
          Map.entry("Call", NameKind.FUNCTION),
          Map.entry("Name", NameKind.VALUE),
          Map.entry("Member", NameKind.MEMBER),
          Map.entry("Property", NameKind.PROPERTY),
          Map.entry("Math", NameKind.MATH),
          Map.entry("Type", NameKind.TYPE),
          Map.entry("Family", NameKind.FAMILY),
          Map.entry("Axis", NameKind.AXIS),
          Map.entry("Faces", NameKind.FACES),
          Map.entry("Key", NameKind.KEY),
          Map.entry("Material", NameKind.MATERIAL));

  /** The receivers of members that are values. Any other in lower case stands for a shape. */
  private static final Set<String> VALUES =
      Set.of("array", "text", "list", "map", "entry", "number");

  private static final Set<NameKind> ANY_CASE =
      Set.of(NameKind.TYPE, NameKind.AXIS, NameKind.FACES, NameKind.KEY, NameKind.MATERIAL);
  private static final Map<ResolvedName, HelpText> ENTRIES = read();

  private BuiltInReference() {}

  /** The names of a kind, in the manual's order. */
  public static Stream<ResolvedName> all(NameKind kind) {
    return ENTRIES.keySet().stream().filter(name -> name.kind() == kind);
  }

  /** The members of a receiver, such as {@code text} or {@code Arrays}. */
  public static Stream<ResolvedName> members(String receiver) {
    return all(NameKind.MEMBER).filter(member -> member.receiver().equals(receiver));
  }

  public static Optional<ResolvedName> member(String receiver, String name) {
    return Optional.of(ResolvedName.member(receiver, name)).filter(ENTRIES::containsKey);
  }

  public static Optional<ResolvedName> find(NameKind kind, String name) {
    return ANY_CASE.contains(kind)
        ? all(kind).filter(one -> one.name().equalsIgnoreCase(name)).findFirst()
        : Optional.of(ResolvedName.anywhere(kind, name)).filter(ENTRIES::containsKey);
  }

  /** The help on a name. Its signature has a line for each overload. */
  public static Optional<HelpText> help(ResolvedName name) {
    return Optional.ofNullable(ENTRIES.get(name));
  }

  private static Map<ResolvedName, HelpText> read() {
    Map<ResolvedName, HelpText> entries = new LinkedHashMap<>();
    PAGES.stream().filter(Manual::has).forEach(page -> read(page, Manual.text(page), entries));
    addClasses(entries);
    return entries;
  }

  /** Adds the names in a page's tables. */
  static void read(String page, String markdown, Map<ResolvedName, HelpText> entries) {
    String topic = page;
    String table = "";
    for (String line : markdown.lines().toList()) {
      if (line.startsWith("#")) {
        topic = page + "#" + Manual.anchor(line.replaceFirst("#+ ", ""));
      }
      List<String> cells = cells(line);
      table = cells.isEmpty() ? "" : table.isEmpty() ? cells.get(0) : table;
      NameKind kind = TABLES.get(table);
      if (kind != null && cells.get(0).startsWith("`")) {
        addRow(kind, cells, topic, entries);
      }
    }
  }

  private static List<String> cells(String line) {
    return line.startsWith("| ")
        ? Stream.of(line.split("(?<!\\\\)\\|")).skip(1).map(String::strip).toList()
        : List.of();
  }

  private static void addRow(
      NameKind kind, List<String> cells, String topic, Map<ResolvedName, HelpText> entries) {
    String receiver = "";
    for (MatchResult match : CODE.matcher(cells.get(0)).results().toList()) {
      String code = match.group(1);
      String head = code.replaceFirst("[(< ].*", "");
      int dot = kind == NameKind.KEYWORD ? -1 : head.lastIndexOf('.');
      if (dot > 0) {
        receiver = head.substring(0, dot);
      } else if (kind == NameKind.MEMBER) {
        code = receiver + "." + code;
      } else {
        receiver = "";
      }
      String word = head.substring(dot + 1);
      Matcher form = OUTLINE_FORM.matcher(code);
      ResolvedName name =
          form.matches()
              ? ResolvedName.anywhere(NameKind.TYPE, form.group(1))
              : name(kind, receiver, word);
      String signature = dot > 0 || form.matches() ? code : signature(kind, word, code, cells);
      entries.merge(
          name,
          new HelpText(signature, text(kind, cells), List.of(), topic),
          BuiltInReference::withOverload);
    }
  }

  private static ResolvedName name(NameKind table, String receiver, String word) {
    if (receiver.isEmpty()) {
      return ResolvedName.anywhere(table, word);
    }
    return VALUES.contains(receiver) || isClass(receiver)
        ? ResolvedName.member(receiver, word)
        : ResolvedName.anywhere(NameKind.PROPERTY, word);
  }

  private static boolean isClass(String receiver) {
    return !receiver.isEmpty() && Character.isUpperCase(receiver.charAt(0));
  }

  private static String signature(NameKind kind, String word, String code, List<String> cells) {
    return switch (kind) {
      case TYPE -> "I(" + word.toLowerCase(Locale.ROOT) + ", {" + cells.get(1) + "})";
      case MATH -> "Math." + code;
      case PROPERTY -> "shape." + code;
      case KEY -> "appearance(" + code + ", value)";
      default -> code;
    };
  }

  private static String text(NameKind kind, List<String> cells) {
    String text = cells.get(kind == NameKind.TYPE ? 2 : 1);
    text += text.endsWith(".") ? "" : ".";
    boolean isOfSome = kind == NameKind.PROPERTY && cells.size() > 2 && !cells.get(2).equals("All");
    return isOfSome ? text + " Shapes: " + cells.get(2).toLowerCase(Locale.ROOT) + "." : text;
  }

  private static HelpText withOverload(HelpText first, HelpText next) {
    if (first.signature().lines().anyMatch(next.signature()::equals)) {
      return first;
    }
    return new HelpText(
        first.signature() + "\n" + next.signature(),
        first.text().endsWith(next.text()) ? first.text() : first.text() + " " + next.text(),
        List.of(),
        first.topic());
  }

  /** A class such as {@code Arrays} has no row. Its help lists its members. */
  private static void addClasses(Map<ResolvedName, HelpText> entries) {
    Map<String, Set<String>> members = new LinkedHashMap<>();
    Map<String, String> topics = new HashMap<>();
    entries.forEach(
        (name, help) -> {
          String path = name.receiver() + "." + name.name();
          for (int dot = path.indexOf('.');
              dot > 0 && isClass(path);
              dot = path.indexOf('.', dot + 1)) {
            String owner = path.substring(0, dot);
            members
                .computeIfAbsent(owner, unused -> new LinkedHashSet<>())
                .add("`" + path.substring(dot + 1) + "`");
            topics.putIfAbsent(owner, help.topic());
          }
        });
    members.forEach(
        (owner, names) ->
            entries.put(
                ResolvedName.anywhere(NameKind.JAVA_CLASS, owner),
                new HelpText(
                    owner,
                    "Has " + Wording.list(names) + ".",
                    List.of(),
                    topics.getOrDefault(owner, ""))));
  }
}
