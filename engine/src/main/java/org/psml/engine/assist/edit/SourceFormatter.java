package org.psml.engine.assist.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.AttributeFile;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/**
 * Lays a file out: one statement to a line, indents of four, and even spaces. It changes nothing
 * but white space between tokens. Line breaks within a statement and single empty lines are the
 * writer's, and stay; so does the column of a comment that was set apart from its code.
 */
public final class SourceFormatter {
  /** The spaces of one level. */
  public static final int INDENT = 4;

  private static final Set<String> HEADERS = Set.of("if", "for", "while");

  private final TokenizedSource source;
  private final String text;
  private final StringBuilder out = new StringBuilder();

  /** For each token, the indent of the line that it has been put on. */
  private final int[] indents;

  /** For each block, the indent of its closing brace. */
  private final Map<Integer, Integer> bases = new HashMap<>();

  /**
   * For each block, the {@code if}s of its current statement that may still get an {@code else}.
   */
  private final Map<Integer, Deque<Integer>> openIfs = new HashMap<>();

  /** For each block, the first token of its current statement. */
  private final Map<Integer, Integer> statements = new HashMap<>();

  private int lineIndent;
  private int lineStart;

  private SourceFormatter(TokenizedSource source) {
    this.source = source;
    this.text = source.source().text();
    this.indents = new int[source.size()];
  }

  /** The text laid out anew, or throws the {@link SourceError} in its syntax. */
  public static String format(TokenizedSource source) {
    if (source.isModel()) {
      ClassFile.parse(source.source());
    } else {
      AttributeFile.parse(source.source());
    }
    return new SourceFormatter(source).run();
  }

  private String run() {
    int next = 0;
    Lexeme last = null;
    for (Lexeme token : source.within(0, text.length())) {
      boolean isComment = token.kind() == Highlighter.Kind.COMMENT;
      String gap = text.substring(last == null ? 0 : last.end(), token.start());
      if (last == null) {
        lineIndent = 0;
      } else if (isComment ? gap.contains("\n") : breaksBefore(next, last, gap)) {
        boolean spaced = gap.indexOf('\n') < gap.lastIndexOf('\n');
        boolean atEdge =
            (last.is("{") && source.isBlock(next - 1)) || (!isComment && closesBlock(next));
        newLine(spaced && !atEdge, indent(next, isComment));
      } else if (isComment) {
        out.append(" ".repeat(spacesBefore(token, gap)));
      } else if (last.kind() == Highlighter.Kind.COMMENT
          ? !gap.isEmpty()
          : TokenSpacing.before(source, next, statement(next))) {
        out.append(' ');
      }
      out.append(spaced(token));
      lineStart = token.text().contains("\n") ? out.lastIndexOf("\n") + 1 : lineStart;
      if (!isComment) {
        placed(next++);
      }
      last = token;
    }
    return out.isEmpty() ? "" : out.append('\n').toString();
  }

  /** A generic type is one token, with spaces of its own. */
  private static String spaced(Lexeme token) {
    boolean isPlainType = token.kind() == Highlighter.Kind.TYPE && !token.text().contains("/");
    return isPlainType ? token.text().replaceAll("\\s+", "").replace(",", ", ") : token.text();
  }

  private void newLine(boolean spaced, int indent) {
    out.append(spaced ? "\n\n" : "\n");
    lineStart = out.length();
    lineIndent = indent;
    out.append(" ".repeat(indent));
  }

  private int spacesBefore(Lexeme comment, String gap) {
    if (gap.length() < 2) {
      return comment.text().startsWith("//") ? 1 : gap.length();
    }
    Span line = source.source().span(comment.start(), comment.start()).wholeLine();
    int column = line.text().substring(0, comment.start() - line.start()).stripLeading().length();
    return Math.max(2, column - out.substring(lineStart).stripLeading().length());
  }

  private void placed(int token) {
    indents[token] = lineIndent;
    int open = source.enclosing(token);
    Deque<Integer> ifs = openIfs.computeIfAbsent(open, unused -> new ArrayDeque<>());
    if (source.is(token, "else")) {
      ifs.poll();
    } else if (startsStatement(token)) {
      ifs.clear();
      statements.put(open, token);
    }
    if (source.is(token, "if")) {
      ifs.push(token);
    }
    if (source.isBlock(token)) {
      int header = source.is(token - 1, ")") ? source.partner(token - 1) : token - 1;
      bases.put(token, open < 0 ? 0 : startsStatement(token) ? lineIndent : indents[header]);
    }
  }

  private int statement(int token) {
    return statements.getOrDefault(source.enclosing(token), -1);
  }

  private boolean closesBlock(int token) {
    return source.is(token, "}") && source.isBlock(source.partner(token));
  }

  private boolean startsStatement(int token) {
    int open = source.enclosing(token);
    int previous = token - 1;
    return (open < 0 || source.isBlock(open))
        && !closesBlock(token)
        && (previous == open
            || source.is(previous, ";")
            || (closesBlock(previous) && !continuesAfterBlock(token))
            || (source.is(previous, ":")
                && TokenSpacing.endsLabel(source, previous, statement(previous))));
  }

  private boolean continuesAfterBlock(int token) {
    boolean endsDo = source.is(token, "while") && source.is(source.partner(token - 1) - 1, "do");
    boolean goesOn =
        source.at(token).kind() == Highlighter.Kind.PUNCTUATION
            && !Set.of("{", "(", "++", "--").contains(source.at(token).text());
    return source.is(token, "else") || endsDo || goesOn;
  }

  private boolean breaksBefore(int token, Lexeme last, String gap) {
    if (last.kind() == Highlighter.Kind.COMMENT) {
      return gap.contains("\n");
    }
    if (closesBlock(token)) {
      return !isShort(source.partner(token));
    }
    if (startsStatement(token)) {
      boolean staysBehind =
          source.is(token - 1, ":") || source.is(token, "else") || source.is(token, ";");
      return gap.contains("\n") || !(staysBehind || isShort(source.enclosing(token)));
    }
    boolean joins = source.isBlock(token) || (closesBlock(token - 1) && source.isWord(token));
    return !joins && gap.contains("\n");
  }

  /** A block of at most one statement that was written on one line stays so. */
  private boolean isShort(int open) {
    int end = source.endOf(open);
    return open >= 0
        && IntStream.range(open + 1, end)
            .noneMatch(i -> source.isBlock(i) || (source.is(i, ";") && i < end - 1))
        && !source.span(open, end).text().contains("\n");
  }

  /** The indent of a line that starts with a token, or with a comment before it. */
  private int indent(int token, boolean ofComment) {
    boolean closes = source.at(token).nesting() < 0;
    int open = closes ? source.partner(token) : source.enclosing(token);
    if (open >= 0 && (closes || !source.isBlock(open))) {
      return bases.getOrDefault(open, indents[open]) + (closes && !ofComment ? 0 : INDENT);
    }
    if (token == source.size()) {
      return 0;
    }
    Deque<Integer> ifs = openIfs.getOrDefault(open, new ArrayDeque<>());
    if (source.is(token, "else") && !ifs.isEmpty()) {
      return indents[ifs.element()];
    }
    int previous = token - 1;
    int header = source.is(previous, ")") ? source.partner(previous) - 1 : previous;
    int step = source.isBlock(token) ? 0 : INDENT;
    if (source.is(previous, ")")
        ? HEADERS.contains(source.at(header).text())
        : source.is(header, "else") || source.is(header, "do")) {
      return indents[header] + step;
    }
    if (!startsStatement(token)) {
      return indents[Math.max(0, statement(token))] + (closesBlock(previous) ? 0 : step);
    }
    boolean inCase =
        source.is(source.partner(open - 1) - 1, "switch")
            && !source.is(token, "case")
            && !source.is(token, "default");
    return bases.getOrDefault(open, -INDENT) + (inCase ? 2 : 1) * INDENT;
  }
}
