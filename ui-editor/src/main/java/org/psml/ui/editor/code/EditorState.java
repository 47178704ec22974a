package org.psml.ui.editor.code;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.psml.engine.assist.edit.SourceFormatter;

/** A text with a selection, and the edits that work on whole lines of it. */
public record EditorState(String text, int anchor, int caret) {
  private static final String INDENT = " ".repeat(SourceFormatter.INDENT);

  int start() {
    return Math.min(anchor, caret);
  }

  int end() {
    return Math.max(anchor, caret);
  }

  /** With a stretch replaced, and the caret some way into what replaces it. */
  public EditorState replacing(int from, int to, String inserted, int into) {
    return new EditorState(
        text.substring(0, from) + inserted + text.substring(to), from + into, from + into);
  }

  /** Enter: keeps the indent, deepens it after an opening bracket, and opens up a pair. */
  EditorState newLine(boolean opens) {
    String before = text.substring(lineStart(start()), start());
    String indent = "\n" + indentOf(before);

    String inserted = opens ? indent + INDENT : indent;
    int to = end();
    while (text.startsWith(" ", to)) {
      to++;
    }
    boolean closes = opens && to < text.length() && "})]".indexOf(text.charAt(to)) >= 0;
    int from = start() - (before.length() - before.stripTrailing().length());
    return replacing(from, to, closes ? inserted + indent : inserted, inserted.length());
  }

  /** Whether only spaces stand before the caret on its line. */
  boolean atIndent() {
    return text.substring(lineStart(start()), start()).isBlank();
  }

  /** A closing brace, lined up with the line of an offset. */
  EditorState closingBrace(int opening) {
    String inserted = indentOf(text.substring(lineStart(opening), opening)) + "}";
    return replacing(lineStart(start()), end(), inserted, inserted.length());
  }

  /** Tab: spaces up to the next stop, or with a selection one more indent for its lines. */
  EditorState indented() {
    if (anchor == caret) {
      String spaces = INDENT.substring((caret - lineStart(caret)) % INDENT.length());
      return replacing(caret, caret, spaces, spaces.length());
    }
    return linesIndented();
  }

  public EditorState linesIndented() {
    return eachLine(line -> line.isBlank() ? line : INDENT + line);
  }

  /** Whether the caret has nothing selected, and only some spaces before it on its line. */
  boolean isAfterIndent() {
    return anchor == caret && text.substring(lineStart(caret), caret).matches(" +");
  }

  /** Backspace within the indent. */
  EditorState backOneStop() {
    return replacing(caret - 1 - (caret - 1 - lineStart(caret)) % INDENT.length(), caret, "", 0);
  }

  /** Where Home goes: to the line's first word, or from there to its very start. */
  int home() {
    int start = lineStart(caret);
    int word = start + indentOf(new EditorState(text, caret, caret).lines().get(0)).length();
    return caret == word ? start : word;
  }

  /** With a copy of the selected lines below them, and the selection in the copy. */
  public EditorState duplicated() {
    String copy = String.join("\n", lines()) + "\n";
    String whole = replacing(lineStart(start()), lineStart(start()), copy, 0).text();
    return new EditorState(whole, anchor + copy.length(), caret + copy.length());
  }

  /** With the selected lines swapped with their neighbour. */
  public EditorState moved(boolean down) {
    String own = String.join("\n", lines());
    int from = lineStart(start());
    int to = from + own.length();
    if (down ? to == text.length() : from == 0) {
      return this;
    }
    int within = down ? to + 1 : from - 1;
    String other = new EditorState(text, within, within).lines().get(0);
    int shift = (down ? 1 : -1) * (other.length() + 1);
    String whole =
        (down
                ? replacing(from, to + shift, other + "\n" + own, 0)
                : replacing(from + shift, to, own + "\n" + other, 0))
            .text();
    return new EditorState(
        whole, Math.min(whole.length(), anchor + shift), Math.min(whole.length(), caret + shift));
  }

  /** Another text that differs only in white space, with the caret at the same character. */
  public EditorState respaced(String other) {
    long ink = text.chars().limit(caret).filter(c -> !Character.isWhitespace(c)).count();
    boolean beforeInk = caret < text.length() && !Character.isWhitespace(text.charAt(caret));
    int at = 0;
    while (at < other.length()
        && (ink > 0 || (beforeInk && Character.isWhitespace(other.charAt(at))))) {
      ink -= Character.isWhitespace(other.charAt(at++)) ? 0 : 1;
    }
    return new EditorState(other, at, at);
  }

  public EditorState outdented() {
    return eachLine(line -> line.replaceFirst("^( {1,4}|\t)", ""));
  }

  /** Comments the selected lines out, or if they all are, back in. */
  public EditorState commentToggled() {
    List<String> filled = lines().stream().filter(line -> !line.isBlank()).toList();
    if (filled.stream().allMatch(line -> line.stripLeading().startsWith("//"))) {
      return eachLine(line -> line.replaceFirst("// ?", ""));
    }
    int column = filled.stream().mapToInt(line -> indentOf(line).length()).min().orElse(0);
    return eachLine(
        line -> line.isBlank() ? line : line.substring(0, column) + "// " + line.substring(column));
  }

  private EditorState eachLine(UnaryOperator<String> edit) {
    int from = lineStart(start());
    String old = String.join("\n", lines());
    String edited = lines().stream().map(edit).collect(Collectors.joining("\n"));
    String whole = text.substring(0, from) + edited + text.substring(from + old.length());
    int moved = Math.max(from, caret + edited.length() - old.length());
    return anchor == caret
        ? new EditorState(whole, moved, moved)
        : new EditorState(whole, from, from + edited.length());
  }

  /** The lines that the selection reaches into. */
  private List<String> lines() {
    int lineEnd = text.indexOf('\n', Math.max(start(), end() - 1));
    return List.of(
        text.substring(lineStart(start()), lineEnd < 0 ? text.length() : lineEnd).split("\n", -1));
  }

  int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  private static String indentOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
