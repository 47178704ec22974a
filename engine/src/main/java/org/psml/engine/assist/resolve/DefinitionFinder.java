package org.psml.engine.assist.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psml.engine.assist.tokens.DeclarationIndex;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Span;
import org.psml.engine.project.Outcome;

/** Finds where things are declared. */
public record DefinitionFinder(TokenizedSource user, Workspace workspace) {
  /** A declaration with its file. */
  public record Definition(TokenizedSource code, NameDeclaration declaration) {
    Span span() {
      return code.span(declaration.token());
    }

    /** The number of a method's parameters. */
    public int arity() {
      return arguments(code, declaration.token() + 1);
    }
  }

  static int arguments(TokenizedSource source, int open) {
    return source.endOf(open) == open + 1 ? 0 : source.items(open).size();
  }

  /** All that declare a thing: a symbol's rules, a method's overloads, an attribute's entries. */
  public List<Definition> of(ResolvedName resolvedName) {
    if (resolvedName.kind() == NameKind.ATTRIBUTE) {
      return entries(resolvedName.name());
    }
    if (resolvedName.file() == null || resolvedName.kind() == NameKind.FILE) {
      return List.of();
    }
    TokenizedSource source = workspace.code(resolvedName.file());
    DeclarationIndex index = source.outline();
    Stream<NameDeclaration> declarations =
        switch (resolvedName.kind()) {
          case VARIABLE, FIELD -> index.at(resolvedName.token()).stream();
          case SYMBOL ->
              index
                  .named(resolvedName.name(), NameKind.SYMBOL)
                  .filter(rule -> rule.owner() == source.enclosing(resolvedName.token()));
          default -> index.named(resolvedName.name(), resolvedName.kind());
        };
    return declarations.map(one -> new Definition(source, one)).toList();
  }

  /** The methods or constructors that a call of a method or a class may mean. */
  public List<Definition> callable(ResolvedName resolvedName) {
    return resolvedName.kind() == NameKind.METHOD || resolvedName.kind() == NameKind.CLASS
        ? of(new ResolvedName(NameKind.METHOD, resolvedName.name(), resolvedName.file(), -1))
        : List.of();
  }

  /** The place to show for a token that has a meaning. */
  public Optional<Span> place(ResolvedName resolvedName, int token) {
    Path file = resolvedName.file();
    if (file != null && resolvedName.kind() == NameKind.FILE) {
      return Optional.of(workspace.code(file).source().span(0, 0))
          .filter(unused -> Workspace.isAttributeFile(file));
    }
    List<Definition> called = user.is(token + 1, "(") ? callable(resolvedName) : List.of();
    int given = called.isEmpty() ? 0 : arguments(user, token + 1);
    return called.stream()
        .min(Comparator.comparingInt(one -> one.arity() < given ? 1000 : one.arity() - given))
        .or(() -> of(resolvedName).stream().findFirst())
        .map(Definition::span);
  }

  /** An attribute's entries; those in force in the last run come first. */
  private List<Definition> entries(String name) {
    List<Definition> found = new ArrayList<>();
    for (TokenizedSource file : workspace.attributeFiles(user)) {
      file.outline()
          .named(name, NameKind.ATTRIBUTE)
          .forEach(one -> found.add(new Definition(file, one)));
    }
    found.sort(Comparator.comparing(entry -> !isInForce(entry)));
    return found;
  }

  private boolean isInForce(Definition entry) {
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
  public static String groupOf(Definition entry) {
    int open = entry.declaration().owner();
    return entry.code().name(open - (entry.code().is(open - 2, "extends") ? 3 : 1));
  }
}
