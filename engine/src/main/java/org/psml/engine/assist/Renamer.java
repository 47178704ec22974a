package org.psml.engine.assist;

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
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/**
 * Gives one thing a new name wherever it is meant, or throws a {@link Mistake}.
 *
 * <p>It has no list of the ways in which names can clash. It replaces token by token, then asks
 * again what every token of the old and the new name means, and refuses if any answer has changed.
 */
final class Renamer {
  private static final Set<Kind> OWN =
      Set.of(Kind.SYMBOL, Kind.VARIABLE, Kind.FIELD, Kind.METHOD, Kind.ATTRIBUTE, Kind.GROUP);
  private static final String PART = "[\\p{L}\\p{M}\\p{Nd}_$]";
  private static final String NAME = "[\\p{L}_$]" + PART + "*";

  private final Code start;
  private final Workspace workspace;
  private final Span place;
  private final Meaning target;

  Renamer(Code start, Workspace workspace, int token) {
    this.start = start;
    this.workspace = workspace;
    this.place = start.span(token);
    this.target =
        new Resolver(start, workspace)
            .meaning(token)
            .orElseThrow(() -> new Mistake(place, "Put the caret in a name to rename it."));
    if (target.kind() == Kind.CLASS || target.kind() == Kind.FILE) {
      throw refusal("'%s' is the name of a file, which the editor does not rename.", target.name());
    }
    if (!OWN.contains(target.kind())
        || (target.kind() == Kind.METHOD && target.name().equals("main"))) {
      throw refusal("'%s' is a name of the language.", target.name());
    }
  }

  String oldName() {
    return target.name();
  }

  Renaming to(String typed) {
    String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    if (name.equals(target.name())) {
      return new Renaming(Map.of(), 0, 0);
    }
    checkSpelling(name);
    List<Code> web = Web.around(start, workspace);
    QueryPaths paths = new QueryPaths(web, workspace, target, name);
    List<Code> renamed = new ArrayList<>();
    int places = 0;
    for (Code code : web) {
      SortedMap<Integer, String> edits = new TreeMap<>();
      for (int token : tokensOf(target, code, workspace)) {
        edits.put(token, respelled(code, token, name));
      }
      if (!edits.isEmpty() && Storage.isShipped(code.path())) {
        throw refusal(
            "The standard grammar %s uses this name, and cannot be changed.",
            Storage.stem(code.path()));
      }
      places += edits.size();
      edits.putAll(paths.edits(code));
      renamed.add(code.withText(edited(code, edits)));
    }
    Workspace after = workspace.with(renamed);
    Map<Path, String> texts = new LinkedHashMap<>();
    for (int i = 0; i < web.size(); i++) {
      checkMeanings(new Resolver(web.get(i), workspace), new Resolver(renamed.get(i), after), name);
      if (!renamed.get(i).source().equals(web.get(i).source())) {
        texts.put(web.get(i).path(), renamed.get(i).source().text());
      }
    }
    return new Renaming(texts, places, paths.changed());
  }

  /** The tokens of a file that mean a thing. */
  static List<Integer> tokensOf(Meaning meaning, Code code, Workspace workspace) {
    Resolver resolver = new Resolver(code, workspace);
    return IntStream.range(0, code.size())
        .filter(
            i ->
                spells(code, i, meaning.name()) && resolver.meaning(i).equals(Optional.of(meaning)))
        .boxed()
        .toList();
  }

  private static boolean spells(Code code, int token, String name) {
    Highlighter.Kind kind = code.at(token).kind();
    if (kind == Highlighter.Kind.PUNCTUATION) {
      return false;
    }
    String text = code.name(token);
    return text.equals(name)
        || (kind == Highlighter.Kind.ATTRIBUTE && text.equals(name + ".length"));
  }

  private void checkSpelling(String name) {
    boolean isAttribute = target.kind() == Kind.ATTRIBUTE;
    if (!name.matches(isAttribute ? NAME + "(\\." + PART + "+)*" : NAME)) {
      throw refusal(
          "A name starts with a letter, and holds only letters, digits and '_'%s.",
          isAttribute ? ", in parts joined by dots" : "");
    }
    boolean reserved =
        (isAttribute || target.kind() == Kind.GROUP)
            ? name.equals("attributes") || name.equals("extends")
            : !Word.canStandBare(name) || (target.kind() == Kind.METHOD && name.equals("main"));
    if (reserved) {
      throw refusal("'%s' is a name of the language.", name);
    }
  }

  private String respelled(Code code, int token, String name) {
    if (code.isQuoted(token)
        || (target.kind() == Kind.GROUP && code.isModel() && !Word.canStandBare(name))) {
      return '"' + name + '"';
    }
    String rest = code.name(token).substring(target.name().length());
    return (code.at(token).text().startsWith("@") ? "@" : "") + name + rest;
  }

  private static String edited(Code code, SortedMap<Integer, String> edits) {
    String old = code.source().text();
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Map.Entry<Integer, String> edit : edits.entrySet()) {
      Lexeme token = code.at(edit.getKey());
      text.append(old, done, token.start()).append(edit.getValue());
      done = token.end();
    }
    return text.append(old, done, old.length()).toString();
  }

  private void checkMeanings(Resolver before, Resolver after, String name) {
    Code code = before.code();
    Meaning renamed = target.withName(name);
    for (int i = 0; i < code.size(); i++) {
      if (spells(code, i, target.name()) || spells(code, i, name)) {
        Optional<Meaning> old = before.meaning(i);
        Optional<Meaning> expected = old.map(one -> one.equals(target) ? renamed : one);
        if (old.equals(Optional.of(renamed))
            || !after.meaning(i).equals(expected)
            || redeclares(code, i, name)) {
          throw refusal(
              "'%s' is already in use: the meaning at %s would change.", name, code.span(i));
        }
      }
    }
  }

  /** Whether a token declares the new name where the renamed thing forbids that, used or not. */
  private boolean redeclares(Code code, int token, String name) {
    Declaration other = code.outline().at(token).orElse(null);
    Declaration own =
        code.path().equals(target.file()) ? code.outline().at(target.token()).orElse(null) : null;
    if (own == null || other == null || !other.name().equals(name)) {
      return false;
    }
    return switch (own.kind()) {
      case VARIABLE ->
          other.kind() == Kind.VARIABLE
              && (Outline.isSeen(own, token) || Outline.isSeen(other, own.token()));
      case FIELD -> other.kind() == Kind.FIELD;
      case METHOD -> other.kind() == Kind.CLASS;
      default -> false;
    };
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not a dependency
  private Mistake refusal(String format, Object... parts) {
    return new Mistake(place, format.formatted(parts));
  }
}
