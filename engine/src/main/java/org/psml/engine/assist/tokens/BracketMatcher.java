package org.psml.engine.assist.tokens;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/**
 * Pairs the brackets of a text. One that is left open is given up at the next token that cannot
 * stand within it, such as a semicolon or the start of a rule, so that it spoils nothing after it.
 */
final class BracketMatcher {
  private static final Set<String> MEMBER_STARTS =
      Set.of("public", "private", "protected", "static", "void");
  private static final Set<String> BEFORE_LISTS = Set.of("=", "]", "??", ",");

  final int[] partners;
  final int[] enclosing;
  final int[] ends;
  final BitSet blocks = new BitSet();
  final BitSet rules = new BitSet();
  private final List<Lexeme> tokens;
  private final boolean isModel;
  private int open = -1;

  BracketMatcher(List<Lexeme> tokens, boolean isModel) {
    this.tokens = tokens;
    this.isModel = isModel;
    partners = new int[tokens.size()];
    enclosing = new int[tokens.size()];
    ends = new int[tokens.size()];
    Arrays.fill(partners, -1);
    Arrays.fill(ends, tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      take(i);
    }
  }

  private void take(int index) {
    Lexeme token = tokens.get(index);
    int nesting = token.nesting();
    if (nesting < 0) {
      close(index);
    } else if (token.is(";")) {
      abandonOpenBrackets(
          index, bracket -> !blocks.get(bracket) && !text(bracket - 1).equals("for"));
    } else if (isModel && token.kind() != Highlighter.Kind.PUNCTUATION) {
      recoverAt(index);
    }
    enclosing[index] = open;
    if (nesting > 0) {
      if (token.is("{") && opensBlock(index)) {
        blocks.set(index);
        rules.set(index, isModel && text(index - 1).equals("rules"));
      }
      open = index;
    }
  }

  private void recoverAt(int index) {
    String next = text(index + 1);
    if (next.equals(":") && text(index + 2).equals(":")) {
      abandonOpenBrackets(index, bracket -> !blocks.get(bracket));
    } else if (next.equals("{") && text(index).equals("rules")) {
      abandonOpenBrackets(index, bracket -> !blocks.get(bracket) || rules.get(bracket));
    } else if (tokens.get(index).kind() == Highlighter.Kind.KEYWORD
        && MEMBER_STARTS.contains(text(index))
        && !next.isEmpty()
        && TokenizedSource.isWord(tokens.get(index + 1))) {
      abandonOpenBrackets(index, bracket -> enclosing[bracket] >= 0);
    }
  }

  private boolean opensBlock(int index) {
    if (open < 0) {
      return true;
    }
    int header = text(index - 1).equals(")") ? partners[index - 1] - 1 : -1;
    return isModel
        && (text(header).equals("switch")
            || (blocks.get(open) && !rules.get(open) && !BEFORE_LISTS.contains(text(index - 1))));
  }

  private void close(int index) {
    String wanted = String.valueOf("([{".charAt(")]}".indexOf(text(index))));
    if (wanted.equals("{")) {
      abandonOpenBrackets(index, bracket -> !text(bracket).equals("{"));
    } else if (open >= 0 && !blocks.get(open) && text(enclosing[open]).equals(wanted)) {
      int inner = open;
      abandonOpenBrackets(index, bracket -> bracket == inner && !text(bracket).equals(wanted));
    }
    if (text(open).equals(wanted)) {
      partners[index] = open;
      partners[open] = index;
      ends[open] = index;
      open = enclosing[open];
    }
  }

  private void abandonOpenBrackets(int index, IntPredicate cannotHoldIt) {
    while (open >= 0 && cannotHoldIt.test(open)) {
      ends[open] = index;
      open = enclosing[open];
    }
  }

  private String text(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
  }
}
