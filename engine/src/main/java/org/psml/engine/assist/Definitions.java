package org.psml.engine.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psml.engine.base.Span;
import org.psml.engine.project.Outcome;

/** Finds where things are declared. */
record Definitions(Code user, Workspace workspace) {
  /** A declaration with its file. */
  record Found(Code code, Declaration declaration) {
    Span span() {
      return code.span(declaration.token());
    }

    /** The number of a method's parameters. */
    int arity() {
      return arguments(code, declaration.token() + 1);
    }
  }

  static int arguments(Code code, int open) {
    return code.endOf(open) == open + 1 ? 0 : code.items(open).size();
  }

  /** All that declare a thing: a symbol's rules, a method's overloads, an attribute's entries. */
  List<Found> of(Meaning meaning) {
    if (meaning.kind() == Kind.ATTRIBUTE) {
      return entries(meaning.name());
    }
    if (meaning.file() == null || meaning.kind() == Kind.FILE) {
      return List.of();
    }
    Code code = workspace.code(meaning.file());
    Outline outline = code.outline();
    Stream<Declaration> declarations =
        switch (meaning.kind()) {
          case VARIABLE, FIELD -> outline.at(meaning.token()).stream();
          case SYMBOL ->
              outline
                  .named(meaning.name(), Kind.SYMBOL)
                  .filter(rule -> rule.owner() == code.enclosing(meaning.token()));
          default -> outline.named(meaning.name(), meaning.kind());
        };
    return declarations.map(one -> new Found(code, one)).toList();
  }

  /** The methods or constructors that a call of a method or a class may mean. */
  List<Found> callable(Meaning meaning) {
    return meaning.kind() == Kind.METHOD || meaning.kind() == Kind.CLASS
        ? of(new Meaning(Kind.METHOD, meaning.name(), meaning.file(), -1))
        : List.of();
  }

  /** The place to show for a token that has a meaning. */
  Optional<Span> place(Meaning meaning, int token) {
    Path file = meaning.file();
    if (file != null && meaning.kind() == Kind.FILE) {
      return Optional.of(workspace.code(file).source().span(0, 0))
          .filter(unused -> Workspace.isAttributeFile(file));
    }
    List<Found> called = user.is(token + 1, "(") ? callable(meaning) : List.of();
    int given = called.isEmpty() ? 0 : arguments(user, token + 1);
    return called.stream()
        .min(Comparator.comparingInt(one -> one.arity() < given ? 1000 : one.arity() - given))
        .or(() -> of(meaning).stream().findFirst())
        .map(Found::span);
  }

  /** An attribute's entries; those in force in the last run come first. */
  private List<Found> entries(String name) {
    List<Found> found = new ArrayList<>();
    for (Code file : workspace.attributeFiles(user)) {
      file.outline().named(name, Kind.ATTRIBUTE).forEach(one -> found.add(new Found(file, one)));
    }
    found.sort(Comparator.comparing(entry -> !isInForce(entry)));
    return found;
  }

  private boolean isInForce(Found entry) {
    String name = entry.declaration().name();
    Outcome outcome = workspace.outcome;
    return outcome != null
        && outcome.groups().stream()
            .filter(loaded -> loaded.file().source().path().equals(entry.code().path()))
            .flatMap(
                loaded ->
                    loaded.file().lineage(loaded.name()).stream()
                        .filter(
                            group ->
                                group.entries().stream()
                                    .anyMatch(e -> e.name().text().equals(name)))
                        .limit(1))
            .anyMatch(group -> group.name().text().equals(groupOf(entry)));
  }

  /** The name of the group that holds an entry. */
  static String groupOf(Found entry) {
    int open = entry.declaration().owner();
    return entry.code().name(open - (entry.code().is(open - 2, "extends") ? 3 : 1));
  }
}
