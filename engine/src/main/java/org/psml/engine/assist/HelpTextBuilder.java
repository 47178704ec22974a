package org.psml.engine.assist;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.resolve.DefinitionFinder;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.syntax.tree.TrailingComment;
import org.psml.engine.tune.ControlHint;
import org.psml.engine.tune.Literals;

/** Writes the help on a thing, from the manual or from the user's own code and last run. */
record HelpTextBuilder(TokenizedSource user, Workspace workspace) {
  private static final int MOST_LINES = 6;
  private static final int LONGEST_LINE = 160;

  HelpText help(ResolvedName resolvedName) {
    return BuiltInReference.help(resolvedName).orElseGet(() -> own(resolvedName));
  }

  private HelpText own(ResolvedName resolvedName) {
    List<DefinitionFinder.Definition> found =
        new DefinitionFinder(user, workspace).of(resolvedName);
    if (resolvedName.kind() == NameKind.ATTRIBUTE) {
      String words =
          found.stream()
              .map(HelpTextBuilder::comment)
              .filter(one -> !one.isEmpty())
              .findFirst()
              .orElse("");
      return HelpText.plain(
          "@" + resolvedName.name(), words, attributeValues(resolvedName.name(), found));
    }
    if (found.isEmpty()) {
      return HelpText.plain(resolvedName.name(), "", List.of());
    }
    DefinitionFinder.Definition first = found.get(0);
    if (resolvedName.kind() == NameKind.CLASS) {
      List<DefinitionFinder.Definition> constructors =
          new DefinitionFinder(user, workspace).callable(resolvedName);
      found = constructors.isEmpty() ? found : constructors;
    }
    List<String> values =
        switch (resolvedName.kind()) {
          case VARIABLE -> inputs(first);
          case FIELD ->
              Stream.concat(computedValue(first).stream(), inputs(first).stream()).toList();
          case GROUP -> entries(first);
          default -> statistics(resolvedName.name());
        };
    return HelpText.plain(
        String.join("\n", truncated(found.stream().map(HelpTextBuilder::signature).toList())),
        comment(first),
        truncated(values));
  }

  /** A declaration on one line. */
  static String signature(DefinitionFinder.Definition definition) {
    TokenizedSource source = definition.code();
    NameDeclaration declaration = definition.declaration();
    int token = declaration.token();
    int last =
        switch (declaration.kind()) {
          case METHOD -> Math.min(source.endOf(token + 1), source.size() - 1);
          case CLASS -> token;
          case GROUP -> source.is(token + 1, "extends") ? token + 2 : token;
          case VARIABLE, FIELD -> source.is(token + 1, ":") ? token : end(definition);
          default -> end(definition);
        };
    String lead =
        switch (declaration.kind()) {
          case CLASS -> "class";
          case GROUP -> "attributes";
          default -> declaration.type();
        };
    if (declaration.kind() == NameKind.FIELD || declaration.kind() == NameKind.VARIABLE) {
      lead = source.is(token + 1, "[") ? lead.replaceFirst("\\[]", "") : lead;
    }
    return (lead + " " + line(source, token, last)).strip();
  }

  private static int end(DefinitionFinder.Definition definition) {
    return definition
        .code()
        .endOfItem(definition.declaration().token(), definition.declaration().owner());
  }

  private static String line(TokenizedSource source, int first, int last) {
    StringBuilder line = new StringBuilder();
    for (int i = first; i <= last; i++) {
      if (line.length() > LONGEST_LINE) {
        return line + " …";
      }
      boolean gap = i > first && source.at(i - 1).end() < source.at(i).start();
      line.append(gap ? " " : "").append(source.at(i).text());
    }
    return line.toString();
  }

  private static String comment(DefinitionFinder.Definition definition) {
    TokenizedSource source = definition.code();
    NameKind kind = definition.declaration().kind();
    if (source.is(definition.declaration().owner(), "(")) {
      return "";
    }
    boolean endsInSemicolon =
        kind != NameKind.METHOD && kind != NameKind.CLASS && kind != NameKind.GROUP;
    String remark = endsInSemicolon ? source.commentAfter(end(definition) + 1) : "";
    String words = ControlHint.of(new TrailingComment(remark), false).description();
    return words.isEmpty() ? source.commentAbove(definition.declaration().token()) : words;
  }

  /** The values in force in the last run, or else those that groups would give. */
  private List<String> attributeValues(String name, List<DefinitionFinder.Definition> entries) {
    List<String> values = inForce(name).toList();
    if (values.isEmpty()) {
      values =
          entries.stream()
              .map(
                  entry ->
                      line(entry.code(), entry.declaration().token() + 2, end(entry))
                          + "  in "
                          + DefinitionFinder.groupOf(entry)
                          + ", which is not in force")
              .toList();
    }
    return values.isEmpty() ? List.of("No group gives it a value.") : truncated(values);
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

  /**
   * What a field's initializer gave in the last run, unless that only repeats the declaration, or
   * the declaration has been edited since.
   */
  private Optional<String> computedValue(DefinitionFinder.Definition field) {
    Outcome outcome = workspace.outcome;
    if (outcome == null || !wasRun(field, outcome)) {
      return Optional.empty();
    }
    List<String> values =
        outcome.fields().stream()
            .flatMap(
                sample -> sample.valueOf(field.code().path(), field.declaration().name()).stream())
            .distinct()
            .toList();
    int first = field.declaration().token() + 2;
    String written = line(field.code(), first, end(field));
    boolean repeatsText = values.equals(List.of(written)) || values.equals(List.of(written + ".0"));
    return values.isEmpty() || repeatsText
        ? Optional.empty()
        : Optional.of(
            "= "
                + values.get(0)
                + (values.size() == 1
                    ? ""
                    : "  (in other calls: "
                        + String.join("; ", values.subList(1, values.size()))
                        + ")"));
  }

  private static boolean wasRun(DefinitionFinder.Definition field, Outcome outcome) {
    String declaration = field.code().span(field.declaration().token(), end(field) + 1).text();
    return outcome.classes().stream()
        .map(ClassFile::source)
        .anyMatch(
            run -> run.path().equals(field.code().path()) && run.text().contains(declaration));
  }

  /** The attributes and fields that a variable's first value is computed from. */
  private List<String> inputs(DefinitionFinder.Definition variable) {
    TokenizedSource source = variable.code();
    Set<String> lines = new LinkedHashSet<>();
    for (int i = variable.declaration().token() + 2, end = end(variable); i <= end; i++) {
      String name = source.name(i);
      if (source.at(i).kind() == Highlighter.Kind.ATTRIBUTE) {
        inForce(name).forEach(value -> lines.add("@" + name + " = " + value));
      } else if (source.isWord(i)) {
        new SymbolResolver(source, workspace)
            .resolve(i).filter(resolvedName -> resolvedName.kind() == NameKind.FIELD).stream()
                .flatMap(field -> new DefinitionFinder(source, workspace).of(field).stream())
                .forEach(
                    field ->
                        lines.add(line(field.code(), field.declaration().token(), end(field))));
      }
    }
    return List.copyOf(lines);
  }

  private static List<String> entries(DefinitionFinder.Definition group) {
    TokenizedSource source = group.code();
    return source
        .outline()
        .all(NameKind.ATTRIBUTE)
        .map(entry -> new DefinitionFinder.Definition(source, entry))
        .filter(entry -> DefinitionFinder.groupOf(entry).equals(group.declaration().name()))
        .map(HelpTextBuilder::signature)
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
                    Wording.count(row.count(), row.kind().name().toLowerCase(Locale.ROOT))
                        + " of this name, with volume "
                        + Wording.number(rounded(row.volume())))
            .toList();
  }

  private static double rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(5)).doubleValue()
        : value;
  }

  private static List<String> truncated(List<String> lines) {
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_LINES - 1),
                Stream.of("… and " + (lines.size() - MOST_LINES + 1) + " more"))
            .toList();
  }
}
