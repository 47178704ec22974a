package org.psml.engine.assist;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Span;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Highlighter;

/**
 * Answers an editor's questions about a place in a file, which is given by its code and an offset.
 */
public final class Assistant {
  private static final int MOST_REMEMBERED = 200;

  private final Supplier<Map<Path, String>> buffers;
  private final Map<Path, Code> known = new HashMap<>();
  private @Nullable Outcome outcome;

  /** A stretch of text, and the help on it. */
  public record Hover(Span span, Help help) {}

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

  public Proposals complete(Code code, int offset) {
    return new Completer(code, workspace(code), offset).proposals();
  }

  public Optional<Signature> signature(Code code, int offset) {
    return code.isModel() ? Signature.at(code, offset, workspace(code)) : Optional.empty();
  }

  public Optional<Hover> hover(Code code, int offset) {
    Workspace workspace = workspace(code);
    int token = tokenAt(code, offset);
    return new Resolver(code, workspace)
        .meaning(token)
        .filter(meaning -> meaning.kind() != Kind.FILE)
        .map(meaning -> new Hover(code.span(token), new Describer(code, workspace).help(meaning)));
  }

  /** Where the name at an offset is declared. */
  public Optional<Span> definition(Code code, int offset) {
    Workspace workspace = workspace(code);
    int token = tokenAt(code, offset);
    return new Resolver(code, workspace)
        .meaning(token)
        .flatMap(meaning -> new Definitions(code, workspace).place(meaning, token));
  }

  /** The places in this file that name the same thing of the user's as that at an offset. */
  public List<Span> uses(Code code, int offset) {
    Workspace workspace = workspace(code);
    return new Resolver(code, workspace)
        .meaning(tokenAt(code, offset)).stream()
            .filter(meaning -> Reference.help(meaning).isEmpty())
            .flatMap(meaning -> Renamer.tokensOf(meaning, code, workspace).stream())
            .map(code::span)
            .toList();
  }

  /** The name at an offset, or throws a {@link Mistake} that says why it cannot be renamed. */
  public String nameToRename(Code code, int offset) {
    return new Renamer(code, workspace(code), tokenAt(code, offset)).oldName();
  }

  /** Renames the thing at an offset in all files, or throws a {@link Mistake} that says why not. */
  public Renaming rename(Code code, int offset, String newName) {
    return new Renamer(code, workspace(code), tokenAt(code, offset)).to(newName);
  }

  private static int tokenAt(Code code, int offset) {
    int word = code.touching(offset, token -> token.kind() != Highlighter.Kind.PUNCTUATION);
    return word >= 0 ? word : code.touching(offset, token -> true);
  }

  private Workspace workspace(Code code) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return new Workspace(buffers.get(), known, outcome).with(List.of(code));
  }
}
