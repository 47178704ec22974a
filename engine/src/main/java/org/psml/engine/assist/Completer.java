package org.psml.engine.assist;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psml.engine.syntax.Highlighter;

/** Works out what has been typed of a name, and picks the candidates that fit it. */
final class Completer {
  private static final int NO_FIT = Integer.MAX_VALUE;

  private final Code code;
  private final Workspace workspace;
  private final int offset;
  private final String text;
  private final Candidates candidates;

  Completer(Code code, Workspace workspace, int offset) {
    this.code = code;
    this.workspace = workspace;
    this.offset = offset;
    this.text = code.source().text();
    this.candidates = new Candidates(new Resolver(code, workspace));
  }

  Proposals proposals() {
    if (code.inComment(offset)) {
      return Proposals.NONE;
    }
    int quotes = code.quotesAt(offset);
    if (!code.isModel()) {
      int start = quotes >= 0 ? code.at(quotes).start() + 1 : startOf("./-");
      int previous = quotes >= 0 ? quotes - 1 : code.before(start);
      return pick(start, endOf("./-"), candidates.inAttributes(previous), Meaning::name);
    }
    if (quotes >= 0) {
      Slot slot = Slot.after(code, quotes - 1);
      if (slot == Slot.QUERY) {
        return pick(startOf(""), endOf(""), candidates.nodeNames(), Meaning::name);
      }
      Stream<Meaning> words =
          slot.takesWord() ? candidates.words(slot, quotes - 1) : Stream.empty();
      return pick(code.at(quotes).start() + 1, endOf("./-"), words, Completer::spelled);
    }
    int dotted = startOf(".");
    if (text.startsWith("@", dotted - 1)) {
      return pick(dotted, endOf("."), candidates.attributes(), Meaning::name);
    }
    return inCode();
  }

  private Proposals inCode() {
    int wordStart = startOf("./-");
    Slot slot = Slot.after(code, code.before(wordStart));
    if (slot.takesWord()) {
      int previous = code.before(wordStart);
      Proposals words =
          pick(
              wordStart,
              endOf("./-"),
              Stream.concat(candidates.words(slot, previous), candidates.texts(previous)),
              meaning ->
                  Word.canStandBare(meaning.name())
                      ? spelled(meaning)
                      : '"' + meaning.name() + '"');
      if (!words.all().isEmpty()) {
        return words;
      }
    }
    int start = startOf("");
    int previous = code.before(start);
    boolean inNumber =
        (start < offset && Character.isDigit(text.charAt(start)))
            || (code.at(previous).kind() == Highlighter.Kind.NUMBER
                && code.at(previous).end() >= start);
    return inNumber
        ? Proposals.NONE
        : pick(start, endOf(""), candidates.after(previous), meaning -> written(meaning, previous));
  }

  private static String spelled(Meaning meaning) {
    return meaning.kind() == Kind.TYPE ? meaning.name().toLowerCase(Locale.ROOT) : meaning.name();
  }

  /** A call gets its opening bracket, or both if it takes nothing. */
  private String written(Meaning meaning, int previous) {
    boolean isNew = Slot.after(code, previous) != Slot.IMPORT && !text.startsWith("(", endOf(""));
    List<Definitions.Found> callable = new Definitions(code, workspace).callable(meaning);
    boolean constructs = Slot.after(code, previous) == Slot.SUCCESSOR;
    if (!isNew || (meaning.kind() == Kind.CLASS && !constructs)) {
      return meaning.name();
    }
    if (!callable.isEmpty()) {
      return meaning.name() + (callable.stream().allMatch(one -> one.arity() == 0) ? "()" : "(");
    }
    String signature = Reference.help(meaning).map(Help::signature).orElse("");
    boolean isCall = signature.contains(meaning.name() + "(");
    boolean lengthOfText =
        meaning.equals(Meaning.anywhere(Kind.MEMBER, "length"))
            && new Resolver(code, workspace).typeOf(previous - 1).equals("String");
    return meaning.name() + (lengthOfText || signature.endsWith("()") ? "()" : isCall ? "(" : "");
  }

  private Proposals pick(
      int start, int end, Stream<Meaning> meanings, Function<Meaning, String> spelling) {
    String typed = text.substring(start, offset);
    Describer describer = new Describer(code, workspace);
    Set<String> seen = new HashSet<>();
    List<Proposals.Proposal> all =
        meanings
            .filter(one -> fit(typed, one.name()) != NO_FIT && seen.add(one.kind() + one.name()))
            .map(
                one -> {
                  String written = spelling.apply(one);
                  String name = written.equalsIgnoreCase(one.name()) ? written : one.name();
                  return new Proposals.Proposal(
                      name, one.kind(), written, () -> describer.help(one));
                })
            .sorted(Comparator.comparingInt(one -> fit(typed, one.name())))
            .toList();
    return new Proposals(start, end, all);
  }

  /** The lower the better: the name itself, its start, the start of a later part, its letters. */
  private static int fit(String typed, String name) {
    if (name.startsWith(typed)) {
      return name.length() == typed.length() ? 0 : 1;
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith(wanted)) {
      return 2;
    }
    if (wanted.length() > 1 && lower.contains(wanted)) {
      return 3;
    }
    int at = lower.startsWith(wanted.substring(0, 1)) ? 0 : -1;
    for (int i = 1; i < wanted.length() && at >= 0; i++) {
      at = lower.indexOf(wanted.charAt(i), at + 1);
    }
    return at >= 0 && wanted.length() > 2 ? 4 : NO_FIT;
  }

  private int startOf(String joiners) {
    int start = offset;
    while (start > 0 && isPart(text.charAt(start - 1), joiners)) {
      start--;
    }
    return start;
  }

  private int endOf(String joiners) {
    int end = offset;
    while (end < text.length() && isPart(text.charAt(end), joiners)) {
      end++;
    }
    return end;
  }

  private static boolean isPart(char c, String joiners) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || joiners.indexOf(c) >= 0;
  }
}
