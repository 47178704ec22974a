package org.psml.engine.assist;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.edit.FileRenamer;
import org.psml.engine.assist.edit.RenameResult;
import org.psml.engine.assist.edit.Renamer;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.manual.Manual;
import org.psml.engine.assist.resolve.DefinitionFinder;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Highlighter;

/**
 * Answers an editor's questions about a place in a file, which is given by its code and an offset.
 */
public final class Assistant {
  private static final int MOST_REMEMBERED = 200;

  private final Supplier<Map<Path, String>> buffers;
  private final Map<Path, TokenizedSource> tokenCache = new HashMap<>();
  private @Nullable Outcome outcome;

  /** A stretch of text, and the help on it. */
  public record Hover(Span span, HelpText help) {}

  /** An assistant for which some texts stand in for files. */
  public Assistant(Supplier<Map<Path, String>> buffers) {
    this.buffers = buffers;
  }

  /** Takes current values from a run. One that failed replaces only a run of another model. */
  public void show(Outcome newest) {
    if (newest.model() != null
        || outcome == null
        || outcome.model() == null
        || !outcome.request().main().equals(newest.request().main())) {
      outcome = newest;
    }
  }

  public Proposals complete(TokenizedSource source, int offset) {
    return new Completer(source, workspace(source), offset).proposals();
  }

  public Optional<SignatureHint> signature(TokenizedSource source, int offset) {
    return source.isModel()
        ? SignatureHint.at(source, offset, workspace(source))
        : Optional.empty();
  }

  /** What the query's path at an offset matches, in words; empty if there is no path there. */
  public Optional<String> pathMatches(TokenizedSource source, int offset) {
    return PathMatches.at(source, offset, workspace(source));
  }

  public Optional<Hover> hover(TokenizedSource source, int offset) {
    Workspace workspace = workspace(source);
    int token = tokenAt(source, offset);
    Optional<String> matches = PathMatches.at(source, offset, workspace);
    if (matches.isPresent()) {
      Span path = source.span(source.quotesAt(offset));
      return Optional.of(
          new Hover(
              path,
              new HelpText(
                  path.text(), "", List.of(matches.get()), Manual.REFERENCE + "#queries")));
    }
    return new SymbolResolver(source, workspace)
        .resolve(token)
        .filter(name -> name.kind() != NameKind.FILE)
        .map(
            name ->
                new Hover(source.span(token), new HelpTextBuilder(source, workspace).help(name)));
  }

  /** Where the name at an offset is declared. */
  public Optional<Span> definition(TokenizedSource source, int offset) {
    Workspace workspace = workspace(source);
    int token = tokenAt(source, offset);
    return new SymbolResolver(source, workspace)
        .resolve(token)
        .flatMap(name -> new DefinitionFinder(source, workspace).place(name, token));
  }

  /** The places in this file that name the same thing of the user's as that at an offset. */
  public List<Span> uses(TokenizedSource source, int offset) {
    Workspace workspace = workspace(source);
    return new SymbolResolver(source, workspace)
        .resolve(tokenAt(source, offset)).stream()
            .filter(name -> BuiltInReference.help(name).isEmpty())
            .flatMap(name -> Renamer.tokensOf(name, source, workspace).stream())
            .map(source::span)
            .toList();
  }

  /** The name at an offset, or throws a {@link SourceError} that says why it cannot be renamed. */
  public String nameToRename(TokenizedSource source, int offset) {
    return new Renamer(source, workspace(source), tokenAt(source, offset)).oldName();
  }

  /**
   * Renames the thing at an offset in all files, or throws a {@link SourceError} that says why not.
   */
  public RenameResult rename(TokenizedSource source, int offset, String newName) {
    return new Renamer(source, workspace(source), tokenAt(source, offset)).to(newName);
  }

  /** Renames a file with all that names it, or throws a {@link SourceError} that says why not. */
  public RenameResult renameFile(TokenizedSource source, Path target) {
    return new FileRenamer(source, workspace(source)).to(target);
  }

  /** The text for a copy of a file, in which a class is named after the copy. */
  public String textOfCopy(TokenizedSource source, Path target) {
    return new FileRenamer(source, workspace(source)).textOfCopy(target);
  }

  private static int tokenAt(TokenizedSource source, int offset) {
    int word = source.touching(offset, token -> token.kind() != Highlighter.Kind.PUNCTUATION);
    return word >= 0 ? word : source.touching(offset, token -> true);
  }

  private Workspace workspace(TokenizedSource source) {
    if (tokenCache.size() > MOST_REMEMBERED) {
      tokenCache.clear();
    }
    return new Workspace(buffers.get(), tokenCache, outcome).with(List.of(source));
  }
}
