package org.psml.engine.assist.tokens;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.IncrementalLexer;
import org.psml.engine.tune.Lexeme;

/** A text with its tokens, and simple questions about them. Tokens are named by their index. */
public final class TokenizedSource {
  private static final Lexeme NONE = new Lexeme("", 0, 0, Highlighter.Kind.PUNCTUATION);

  private final Source source;
  private final List<Lexeme> all;
  private final List<Lexeme> tokens;
  private final boolean isModel;
  private final BracketMatcher matcher;
  private @Nullable DeclarationIndex declarationIndex;

  public TokenizedSource(Source source) {
    this(source, Lexeme.all(source));
  }

  private TokenizedSource(Source source, List<Lexeme> all) {
    this.source = source;
    this.all = all;
    this.tokens = new ArrayList<>(all);
    tokens.removeIf(token -> token.kind() == Highlighter.Kind.COMMENT);
    this.isModel = Lexeme.isModelFile(source.path());
    this.matcher = new BracketMatcher(tokens, isModel);
  }

  /** Another version of this file. Only the statements that differ are read again. */
  public TokenizedSource withText(String text) {
    if (text.equals(source.text())) {
      return this;
    }
    Source next = new Source(source.path(), text);
    return isModel()
        ? new TokenizedSource(next, IncrementalLexer.of(source.text(), all, next))
        : new TokenizedSource(next);
  }

  public Source source() {
    return source;
  }

  /** The tokens, comments included, that reach into a stretch. */
  public List<Lexeme> within(int start, int end) {
    int first = Lexeme.before(all, start);
    first += first < 0 || all.get(first).end() <= start ? 1 : 0;
    return Collections.unmodifiableList(
        all.subList(first, Math.max(first, Lexeme.before(all, end) + 1)));
  }

  /** The bracket that touches an offset and the one that matches it; else none. */
  public List<Span> bracketsAt(int offset) {
    int bracket = touching(offset, token -> token.nesting() != 0);
    return partner(bracket) < 0 ? List.of() : List.of(span(bracket), span(partner(bracket)));
  }

  /** The innermost bracket that is open at an offset. */
  public Optional<Span> openAt(int offset) {
    int open = openAfter(before(offset));
    return open < 0 ? Optional.empty() : Optional.of(span(open));
  }

  /** Whether an offset is within a comment or within quotes. */
  public boolean inCommentOrString(int offset) {
    return inComment(offset) || quotesAt(offset) >= 0;
  }

  public Path path() {
    return source.path();
  }

  /** Whether it is a class, and not an attribute file. */
  public boolean isModel() {
    return isModel;
  }

  public DeclarationIndex outline() {
    if (declarationIndex == null) {
      declarationIndex = new DeclarationIndex(this);
    }
    return declarationIndex;
  }

  /** The number of tokens, without comments. */
  public int size() {
    return tokens.size();
  }

  /** A token; an empty one past either end. */
  public Lexeme at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  public boolean is(int index, String text) {
    return at(index).is(text);
  }

  /** A token's text as the compiler compares it, without quotes or an {@code @}. */
  public String name(int index) {
    String text = at(index).text();
    boolean quoted = text.startsWith("\"");
    int end =
        quoted && text.length() > 1 && text.endsWith("\"") ? text.length() - 1 : text.length();
    return Normalizer.normalize(
        text.substring(quoted || text.startsWith("@") ? 1 : 0, end), Normalizer.Form.NFC);
  }

  public boolean isWord(int index) {
    return isWord(at(index));
  }

  static boolean isWord(Lexeme token) {
    return !token.text().isEmpty() && Character.isJavaIdentifierStart(token.text().codePointAt(0));
  }

  public boolean isQuoted(int index) {
    return at(index).text().startsWith("\"");
  }

  public Span span(int index) {
    return span(index, index);
  }

  public Span span(int first, int last) {
    return source.span(at(first).start(), Math.max(at(first).start(), at(last).end()));
  }

  /** The last token that starts before an offset, or -1. */
  public int before(int offset) {
    return Lexeme.before(tokens, offset);
  }

  /** A token of some sort that holds or touches an offset, or -1. */
  public int touching(int offset, Predicate<Lexeme> sort) {
    int index = before(offset + 1);
    for (int i = index; i >= Math.max(0, index - 1); i--) {
      if (at(i).end() >= offset && sort.test(at(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The bracket that matches this one, or -1. */
  public int partner(int index) {
    return index >= 0 && index < size() ? matcher.partners[index] : -1;
  }

  /** The opening bracket round a token, or -1. */
  public int enclosing(int index) {
    return index >= 0 && index < size() ? matcher.enclosing[index] : -1;
  }

  /** The opening bracket round what follows a token, or -1. */
  public int openAfter(int index) {
    return at(index).nesting() > 0 ? index : enclosing(index);
  }

  /** The token at which a bracket is closed or given up, or else the number of tokens. */
  public int endOf(int open) {
    return open >= 0 && open < size() ? matcher.ends[open] : size();
  }

  /** Whether a token opens members, statements, rules or entries, and not a list. */
  public boolean isBlock(int open) {
    return open >= 0 && matcher.blocks.get(open);
  }

  public boolean isRules(int open) {
    return open >= 0 && matcher.rules.get(open);
  }

  /** The first token of each item between a bracket and its end, whether it is there or not. */
  public List<Integer> items(int open) {
    List<Integer> starts = new ArrayList<>(List.of(open + 1));
    for (int i = open + 1; i < endOf(open); i++) {
      if (is(i, ",") && enclosing(i) == open) {
        starts.add(i + 1);
      }
    }
    return starts;
  }

  /** The last token of the item that starts at a token, within a bracket. */
  public int endOfItem(int first, int open) {
    int last = first;
    while (last + 1 < endOf(open)
        && !((is(last + 1, ",") || is(last + 1, ";")) && enclosing(last + 1) == open)) {
      last++;
    }
    return last;
  }

  /** The line comment that follows a token on its line, without its marker; else empty. */
  public String commentAfter(int index) {
    Span line = span(index).wholeLine();
    List<Lexeme> rest = within(at(index).end(), line.end());
    String comment =
        rest.size() == 1 && rest.get(0).kind() == Highlighter.Kind.COMMENT
            ? rest.get(0).text()
            : "";
    return comment.startsWith("/*") ? "" : comment.replaceFirst("^(//|#)", "").strip();
  }

  /** The comments that stand alone right above a token's line, as one paragraph. */
  public String commentAbove(int index) {
    Deque<String> lines = new ArrayDeque<>();
    int start = span(index).wholeLine().start();
    for (int i = Lexeme.before(all, start); i >= 0; i--) {
      Lexeme token = all.get(i);
      int line = source.span(token.start(), token.start()).wholeLine().start();
      boolean alone = source.text().substring(line, token.start()).isBlank();
      if (token.kind() != Highlighter.Kind.COMMENT
          || !alone
          || token.end() >= start
          || source.text().indexOf('\n', token.end()) != start - 1) {
        break;
      }
      lines.push(token.text().replaceAll("^#+|^//+|^/\\*+|\\*+/$|\\n\\s*\\*?", " ").strip());
      start = line;
    }
    return String.join(" ", lines).replaceAll("\\s+", " ");
  }

  public boolean inComment(int offset) {
    int index = Lexeme.before(all, offset);
    Lexeme token = index < 0 ? NONE : all.get(index);
    boolean closed = token.text().startsWith("/*") && token.text().endsWith("*/");
    return token.kind() == Highlighter.Kind.COMMENT && offset < token.end() + (closed ? 0 : 1);
  }

  /** The quoted text that an offset is within, or -1. */
  public int quotesAt(int offset) {
    int index = before(offset);
    String text = at(index).text();
    boolean closed = text.length() > 1 && text.endsWith("\"");
    return isQuoted(index) && offset < at(index).end() + (closed ? 0 : 1) ? index : -1;
  }
}
