package org.psml.engine.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
public final class Formatter {
  /** The spaces of one level. */
  public static final int INDENT = 4;

  private static final Set<String> HEADERS = Set.of("if", "for", "while");

  private final Code code;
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

  private Formatter(Code code) {
    this.code = code;
    this.text = code.source().text();
    this.indents = new int[code.size()];
  }

  /** The text laid out anew, or throws the {@link Mistake} in its syntax. */
  public static String format(Code code) {
    if (code.isModel()) {
      ClassFile.parse(code.source());
    } else {
      AttributeFile.parse(code.source());
    }
    return new Formatter(code).run();
  }

  private String run() {
    int next = 0;
    Lexeme last = null;
    for (Lexeme token : code.within(0, text.length())) {
      boolean isComment = token.kind() == Highlighter.Kind.COMMENT;
      String gap = text.substring(last == null ? 0 : last.end(), token.start());
      if (last == null) {
        lineIndent = 0;
      } else if (isComment ? gap.contains("\n") : breaksBefore(next, last, gap)) {
        boolean spaced = gap.indexOf('\n') < gap.lastIndexOf('\n');
        boolean atEdge =
            (last.is("{") && code.isBlock(next - 1)) || (!isComment && closesBlock(next));
        newLine(spaced && !atEdge, indent(next, isComment));
      } else if (isComment) {
        out.append(" ".repeat(spacesBefore(token, gap)));
      } else if (last.kind() == Highlighter.Kind.COMMENT
          ? !gap.isEmpty()
          : Spacing.before(code, next, statement(next))) {
        out.append(' ');
      }
      out.append(token.text());
      lineStart = token.text().contains("\n") ? out.lastIndexOf("\n") + 1 : lineStart;
      if (!isComment) {
        placed(next++);
      }
      last = token;
    }
    return out.isEmpty() ? "" : out.append('\n').toString();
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
    Span line = code.source().span(comment.start(), comment.start()).wholeLine();
    int column = line.text().substring(0, comment.start() - line.start()).stripLeading().length();
    return Math.max(2, column - out.substring(lineStart).stripLeading().length());
  }

  private void placed(int token) {
    indents[token] = lineIndent;
    int open = code.enclosing(token);
    Deque<Integer> ifs = openIfs.computeIfAbsent(open, unused -> new ArrayDeque<>());
    if (code.is(token, "else")) {
      ifs.poll();
    } else if (startsStatement(token)) {
      ifs.clear();
      statements.put(open, token);
    }
    if (code.is(token, "if")) {
      ifs.push(token);
    }
    if (code.isBlock(token)) {
      int header = code.is(token - 1, ")") ? code.partner(token - 1) : token - 1;
      bases.put(token, open < 0 ? 0 : startsStatement(token) ? lineIndent : indents[header]);
    }
  }

  private int statement(int token) {
    return statements.getOrDefault(code.enclosing(token), -1);
  }

  private boolean closesBlock(int token) {
    return code.is(token, "}") && code.isBlock(code.partner(token));
  }

  private boolean startsStatement(int token) {
    int open = code.enclosing(token);
    int previous = token - 1;
    return (open < 0 || code.isBlock(open))
        && !closesBlock(token)
        && (previous == open
            || code.is(previous, ";")
            || (closesBlock(previous) && !continuesAfterBlock(token))
            || (code.is(previous, ":") && Spacing.endsLabel(code, previous, statement(previous))));
  }

  private boolean continuesAfterBlock(int token) {
    boolean endsDo = code.is(token, "while") && code.is(code.partner(token - 1) - 1, "do");
    boolean goesOn =
        code.at(token).kind() == Highlighter.Kind.PUNCTUATION
            && !Set.of("{", "(", "++", "--").contains(code.at(token).text());
    return code.is(token, "else") || endsDo || goesOn;
  }

  private boolean breaksBefore(int token, Lexeme last, String gap) {
    if (last.kind() == Highlighter.Kind.COMMENT) {
      return gap.contains("\n");
    }
    if (closesBlock(token)) {
      return !isShort(code.partner(token));
    }
    if (startsStatement(token)) {
      boolean staysBehind =
          code.is(token - 1, ":") || code.is(token, "else") || code.is(token, ";");
      return gap.contains("\n") || !(staysBehind || isShort(code.enclosing(token)));
    }
    boolean joins = code.isBlock(token) || (closesBlock(token - 1) && code.isWord(token));
    return !joins && gap.contains("\n");
  }

  /** A block of at most one statement that was written on one line stays so. */
  private boolean isShort(int open) {
    int end = code.endOf(open);
    return open >= 0
        && IntStream.range(open + 1, end)
            .noneMatch(i -> code.isBlock(i) || (code.is(i, ";") && i < end - 1))
        && !code.span(open, end).text().contains("\n");
  }

  /** The indent of a line that starts with a token, or with a comment before it. */
  private int indent(int token, boolean ofComment) {
    boolean closes = code.at(token).nesting() < 0;
    int open = closes ? code.partner(token) : code.enclosing(token);
    if (open >= 0 && (closes || !code.isBlock(open))) {
      return bases.getOrDefault(open, indents[open]) + (closes && !ofComment ? 0 : INDENT);
    }
    if (token == code.size()) {
      return 0;
    }
    Deque<Integer> ifs = openIfs.getOrDefault(open, new ArrayDeque<>());
    if (code.is(token, "else") && !ifs.isEmpty()) {
      return indents[ifs.element()];
    }
    int previous = token - 1;
    int header = code.is(previous, ")") ? code.partner(previous) - 1 : previous;
    int step = code.isBlock(token) ? 0 : INDENT;
    if (code.is(previous, ")")
        ? HEADERS.contains(code.at(header).text())
        : code.is(header, "else") || code.is(header, "do")) {
      return indents[header] + step;
    }
    if (!startsStatement(token)) {
      return indents[Math.max(0, statement(token))] + (closesBlock(previous) ? 0 : step);
    }
    boolean inCase =
        code.is(code.partner(open - 1) - 1, "switch")
            && !code.is(token, "case")
            && !code.is(token, "default");
    return bases.getOrDefault(open, -INDENT) + (inCase ? 2 : 1) * INDENT;
  }
}
