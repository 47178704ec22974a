package org.psml.engine.assist;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.base.Spelling;
import org.psml.engine.derive.LoadedGroup;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.syntax.Remark;
import org.psml.engine.tune.Hint;
import org.psml.engine.tune.Literals;

/** Writes the help on a thing, from the manual or from the user's own code and last run. */
record Describer(Code user, Workspace workspace) {
  private static final int MOST_LINES = 6;
  private static final int LONGEST_LINE = 160;

  Help help(Meaning meaning) {
    return Reference.help(meaning).orElseGet(() -> own(meaning));
  }

  private Help own(Meaning meaning) {
    List<Definitions.Found> found = new Definitions(user, workspace).of(meaning);
    if (meaning.kind() == Kind.ATTRIBUTE) {
      String words =
          found.stream()
              .map(Describer::comment)
              .filter(one -> !one.isEmpty())
              .findFirst()
              .orElse("");
      return Help.plain("@" + meaning.name(), words, attributeValues(meaning.name(), found));
    }
    if (found.isEmpty()) {
      return Help.plain(meaning.name(), "", List.of());
    }
    Definitions.Found first = found.get(0);
    if (meaning.kind() == Kind.CLASS) {
      List<Definitions.Found> constructors = new Definitions(user, workspace).callable(meaning);
      found = constructors.isEmpty() ? found : constructors;
    }
    List<String> values =
        switch (meaning.kind()) {
          case VARIABLE, FIELD -> inputs(first);
          case GROUP -> entries(first);
          default -> statistics(meaning.name());
        };
    return Help.plain(
        String.join("\n", few(found.stream().map(Describer::signature).toList())),
        comment(first),
        few(values));
  }

  /** A declaration on one line. */
  static String signature(Definitions.Found found) {
    Code code = found.code();
    Declaration declaration = found.declaration();
    int token = declaration.token();
    int last =
        switch (declaration.kind()) {
          case METHOD -> Math.min(code.endOf(token + 1), code.size() - 1);
          case CLASS -> token;
          case GROUP -> code.is(token + 1, "extends") ? token + 2 : token;
          case VARIABLE, FIELD -> code.is(token + 1, ":") ? token : end(found);
          default -> end(found);
        };
    String lead =
        switch (declaration.kind()) {
          case CLASS -> "class";
          case GROUP -> "attributes";
          default -> declaration.type();
        };
    if (declaration.kind() == Kind.FIELD || declaration.kind() == Kind.VARIABLE) {
      lead = code.is(token + 1, "[") ? lead.replaceFirst("\\[]", "") : lead;
    }
    return (lead + " " + line(code, token, last)).strip();
  }

  private static int end(Definitions.Found found) {
    return found.code().endOfItem(found.declaration().token(), found.declaration().owner());
  }

  private static String line(Code code, int first, int last) {
    StringBuilder line = new StringBuilder();
    for (int i = first; i <= last; i++) {
      if (line.length() > LONGEST_LINE) {
        return line + " …";
      }
      boolean gap = i > first && code.at(i - 1).end() < code.at(i).start();
      line.append(gap ? " " : "").append(code.at(i).text());
    }
    return line.toString();
  }

  private static String comment(Definitions.Found found) {
    Code code = found.code();
    Kind kind = found.declaration().kind();
    if (code.is(found.declaration().owner(), "(")) {
      return "";
    }
    boolean endsInSemicolon = kind != Kind.METHOD && kind != Kind.CLASS && kind != Kind.GROUP;
    String remark = endsInSemicolon ? code.remarkAfter(end(found) + 1) : "";
    String words = Hint.of(new Remark(remark), false).description();
    return words.isEmpty() ? code.commentAbove(found.declaration().token()) : words;
  }

  /** The values in force in the last run, or else those that groups would give. */
  private List<String> attributeValues(String name, List<Definitions.Found> entries) {
    List<String> values = inForce(name).toList();
    if (values.isEmpty()) {
      values =
          entries.stream()
              .map(
                  entry ->
                      line(entry.code(), entry.declaration().token() + 2, end(entry))
                          + "  in "
                          + Definitions.groupOf(entry)
                          + ", which is not in force")
              .toList();
    }
    return values.isEmpty() ? List.of("No group gives it a value.") : few(values);
  }

  private Stream<String> inForce(String name) {
    Outcome outcome = workspace.outcome;
    return (outcome == null ? List.<LoadedGroup>of() : outcome.groups())
        .stream()
            .flatMap(
                group ->
                    Stream.ofNullable(group.file().entriesOf(group.name()).get(name))
                        .map(
                            entry ->
                                "%s  in %s, %s"
                                    .formatted(
                                        Literals.show(entry.value()),
                                        group.name(),
                                        group.file().source().name())))
            .distinct();
  }

  /** The attributes and fields that a variable's first value is computed from. */
  private List<String> inputs(Definitions.Found variable) {
    Code code = variable.code();
    Set<String> lines = new LinkedHashSet<>();
    for (int i = variable.declaration().token() + 2, end = end(variable); i <= end; i++) {
      String name = code.name(i);
      if (code.at(i).kind() == Highlighter.Kind.ATTRIBUTE) {
        inForce(name).forEach(value -> lines.add("@" + name + " = " + value));
      } else if (code.isWord(i)) {
        new Resolver(code, workspace)
            .meaning(i).filter(meaning -> meaning.kind() == Kind.FIELD).stream()
                .flatMap(field -> new Definitions(code, workspace).of(field).stream())
                .forEach(
                    field ->
                        lines.add(line(field.code(), field.declaration().token(), end(field))));
      }
    }
    return List.copyOf(lines);
  }

  private static List<String> entries(Definitions.Found group) {
    Code code = group.code();
    return code.outline()
        .all(Kind.ATTRIBUTE)
        .map(entry -> new Definitions.Found(code, entry))
        .filter(entry -> Definitions.groupOf(entry).equals(group.declaration().name()))
        .map(Describer::signature)
        .toList();
  }

  /** What the table says of a label. */
  private List<String> statistics(String label) {
    Model model = workspace.outcome == null ? null : workspace.outcome.model();
    return (model == null ? List.<Statistics.Row>of() : model.statistics().rows())
        .stream()
            .filter(row -> row.label().equals(label))
            .map(
                row ->
                    Spelling.count(row.count(), row.kind().name().toLowerCase(Locale.ROOT))
                        + " of this name, with volume "
                        + Spelling.number(rounded(row.volume())))
            .toList();
  }

  private static double rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(5)).doubleValue()
        : value;
  }

  private static List<String> few(List<String> lines) {
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_LINES - 1),
                Stream.of("… and " + (lines.size() - MOST_LINES + 1) + " more"))
            .toList();
  }
}
