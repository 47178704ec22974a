package org.psml.engine.assist.edit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.resolve.FileDependencyGraph;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.DeclarationIndex;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.TextChange;
import org.psml.engine.base.TextDiff;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/**
 * Gives one thing a new name wherever it is meant, or throws a {@link SourceError}.
 *
 * <p>It has no list of the ways in which names can clash. It replaces token by token, then asks
 * again what every token of the old and the new name means, and refuses if any answer has changed.
 */
public final class Renamer {
  private static final Set<NameKind> OWN =
      Set.of(
          NameKind.CLASS,
          NameKind.SYMBOL,
          NameKind.VARIABLE,
          NameKind.FIELD,
          NameKind.METHOD,
          NameKind.ATTRIBUTE,
          NameKind.GROUP);
  private static final String PART = "[\\p{L}\\p{M}\\p{Nd}_$]";
  private static final String NAME = "[\\p{L}_$]" + PART + "*";

  private final TokenizedSource start;
  private final Workspace workspace;
  private final Span place;
  private final ResolvedName target;

  /** Renames what a token names. */
  public Renamer(TokenizedSource start, Workspace workspace, int token) {
    this(
        start,
        workspace,
        start.span(token),
        new SymbolResolver(start, workspace)
            .resolve(token)
            .orElseThrow(
                () -> new SourceError(start.span(token), "Put the caret in a name to rename it.")));
  }

  /** Renames the class of a file. */
  static Renamer ofClass(TokenizedSource file, Workspace workspace) {
    return new Renamer(
        file,
        workspace,
        file.source().span(0, 0),
        ResolvedName.ofFile(NameKind.CLASS, Storage.stem(file.path()), file.path()));
  }

  static boolean isClassName(String name) {
    return name.matches(NAME) && WordArgument.canStandBare(name);
  }

  private Renamer(TokenizedSource start, Workspace workspace, Span place, ResolvedName target) {
    this.start = start;
    this.workspace = workspace;
    this.place = place;
    this.target = target;
    if (target.kind() == NameKind.FILE) {
      throw refusal("'%s' is the name of a file. Rename it in the file list.", target.name());
    }
    if (target.kind() == NameKind.CLASS && Storage.isShipped(requireNonNull(target.file()))) {
      throw refusal("%s is a standard grammar, and cannot be changed.", target.name());
    }
    if (!OWN.contains(target.kind())
        || (target.kind() == NameKind.METHOD && target.name().equals("main"))) {
      throw refusal("'%s' is a name of the language.", target.name());
    }
  }

  public String oldName() {
    return target.name();
  }

  public RenameResult to(String typed) {
    String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    if (name.equals(target.name())) {
      return new RenameResult(Map.of(), 0, 0, null);
    }
    checkSpelling(name);
    RenameResult.FileMove move = target.kind() == NameKind.CLASS ? moveOfClass(name) : null;
    List<TokenizedSource> files = FileDependencyGraph.connectedFiles(start, workspace);
    QueryPathRewriter paths = new QueryPathRewriter(files, workspace, target, name);
    List<TokenizedSource> renamed = new ArrayList<>();
    int places = 0;
    for (TokenizedSource source : files) {
      SortedMap<Integer, String> edits = new TreeMap<>();
      for (int token : tokensOf(target, source, workspace)) {
        edits.put(token, respelled(source, token, name));
      }
      if (!edits.isEmpty() && Storage.isShipped(source.path())) {
        throw refusal(
            "The standard grammar %s uses this name, and cannot be changed.",
            Storage.stem(source.path()));
      }
      places += edits.size();
      edits.putAll(paths.edits(source));
      renamed.add(source.withText(edited(source, edits)));
    }
    if (move != null) {
      renamed.replaceAll(
          source ->
              source.path().equals(move.from())
                  ? new TokenizedSource(new Source(move.to(), source.source().text()))
                  : source);
    }
    Workspace after =
        move == null
            ? workspace.with(renamed)
            : workspace.with(renamed).withMove(move.from(), move.to());
    Map<Path, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      checkMeanings(
          new SymbolResolver(files.get(i), workspace),
          new SymbolResolver(renamed.get(i), after),
          name,
          move);
      if (!renamed.get(i).source().text().equals(files.get(i).source().text())) {
        texts.put(files.get(i).path(), renamed.get(i).source().text());
      }
    }
    return new RenameResult(texts, places, paths.changed(), move);
  }

  /** A class is found by the name of its file, so the two are renamed together. */
  private RenameResult.FileMove moveOfClass(String name) {
    Path from = requireNonNull(target.file());
    String ending = String.valueOf(from.getFileName()).substring(Storage.stem(from).length());
    for (String taken : workspace.namesBeside(from)) {
      Path other = from.resolveSibling(taken);
      if (Lexeme.isModelFile(other) && Storage.stem(other).equals(name)) {
        throw refusal("There is a file %s already.", taken);
      }
    }
    return new RenameResult.FileMove(from, Storage.beside(from, name + ending));
  }

  /** The tokens of a file that mean a thing. */
  public static List<Integer> tokensOf(
      ResolvedName resolvedName, TokenizedSource source, Workspace workspace) {
    SymbolResolver resolver = new SymbolResolver(source, workspace);
    return IntStream.range(0, source.size())
        .filter(
            i ->
                spells(source, i, resolvedName.name())
                    && resolver.resolve(i).equals(Optional.of(resolvedName)))
        .boxed()
        .toList();
  }

  private static boolean spells(TokenizedSource source, int token, String name) {
    Highlighter.Kind kind = source.at(token).kind();
    if (kind == Highlighter.Kind.PUNCTUATION) {
      return false;
    }
    String text = source.name(token);
    return text.equals(name)
        || (kind == Highlighter.Kind.ATTRIBUTE && text.equals(name + ".length"));
  }

  private void checkSpelling(String name) {
    boolean isAttribute = target.kind() == NameKind.ATTRIBUTE;
    if (!name.matches(isAttribute ? NAME + "(\\." + PART + "+)*" : NAME)) {
      throw refusal(
          "A name starts with a letter, and holds only letters, digits and '_'%s.",
          isAttribute ? ", in parts joined by dots" : "");
    }
    boolean reserved =
        (isAttribute || target.kind() == NameKind.GROUP)
            ? name.equals("attributes") || name.equals("extends")
            : !WordArgument.canStandBare(name)
                || (target.kind() == NameKind.METHOD && name.equals("main"));
    if (reserved) {
      throw refusal("'%s' is a name of the language.", name);
    }
  }

  private String respelled(TokenizedSource source, int token, String name) {
    if (source.isQuoted(token)
        || (target.kind() == NameKind.GROUP
            && source.isModel()
            && !WordArgument.canStandBare(name))) {
      return '"' + name + '"';
    }
    String rest = source.name(token).substring(target.name().length());
    return (source.at(token).text().startsWith("@") ? "@" : "") + name + rest;
  }

  private static String edited(TokenizedSource source, SortedMap<Integer, String> edits) {
    List<TextChange> changes = new ArrayList<>();
    edits.forEach(
        (token, text) ->
            changes.add(new TextChange(source.at(token).start(), source.at(token).text(), text)));
    return new TextDiff(changes).applyTo(source.source().text());
  }

  private void checkMeanings(
      SymbolResolver before,
      SymbolResolver after,
      String name,
      RenameResult.@Nullable FileMove move) {
    TokenizedSource source = before.code();
    ResolvedName renamed = target.withName(name);
    for (int i = 0; i < source.size(); i++) {
      if (spells(source, i, target.name()) || spells(source, i, name)) {
        Optional<ResolvedName> old = before.resolve(i);
        Optional<ResolvedName> expected =
            old.map(one -> moved(one.equals(target) ? renamed : one, move));
        if (old.equals(Optional.of(renamed))
            || !after.resolve(i).equals(expected)
            || redeclares(source, i, name)) {
          throw refusal(
              "'%s' is already in use: the meaning at %s would change.", name, source.span(i));
        }
      }
    }
  }

  private static ResolvedName moved(ResolvedName name, RenameResult.@Nullable FileMove move) {
    return move != null && move.from().equals(name.file())
        ? new ResolvedName(name.kind(), name.name(), move.to(), name.token())
        : name;
  }

  /** Whether a token declares the new name where the renamed thing forbids that, used or not. */
  private boolean redeclares(TokenizedSource source, int token, String name) {
    NameDeclaration other = source.outline().at(token).orElse(null);
    NameDeclaration own =
        source.path().equals(target.file())
            ? source.outline().at(target.token()).orElse(null)
            : null;
    if (own == null || other == null || !other.name().equals(name)) {
      return false;
    }
    return switch (own.kind()) {
      case VARIABLE ->
          other.kind() == NameKind.VARIABLE
              && (DeclarationIndex.isInScope(own, token)
                  || DeclarationIndex.isInScope(other, own.token()));
      case FIELD -> other.kind() == NameKind.FIELD;
      case METHOD -> other.kind() == NameKind.CLASS;
      default -> false;
    };
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not a dependency
  private SourceError refusal(String format, Object... parts) {
    return new SourceError(place, format.formatted(parts));
  }
}
