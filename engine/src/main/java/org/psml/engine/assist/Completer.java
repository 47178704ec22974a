package org.psml.engine.assist;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.resolve.DefinitionFinder;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.SyntaxContext;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.syntax.Highlighter;

/** Works out what has been typed of a name, and picks the candidates that fit it. */
final class Completer {
  private static final int NO_FIT = Integer.MAX_VALUE;

  private final TokenizedSource source;
  private final Workspace workspace;
  private final int offset;
  private final String text;
  private final CompletionCandidates candidates;

  Completer(TokenizedSource source, Workspace workspace, int offset) {
    this.source = source;
    this.workspace = workspace;
    this.offset = offset;
    this.text = source.source().text();
    this.candidates = new CompletionCandidates(new SymbolResolver(source, workspace));
  }

  Proposals proposals() {
    if (source.inComment(offset)) {
      return Proposals.NONE;
    }
    int quotes = source.quotesAt(offset);
    if (!source.isModel()) {
      int start = quotes >= 0 ? source.at(quotes).start() + 1 : startOf("./-");
      int previous = quotes >= 0 ? quotes - 1 : source.before(start);
      return pick(start, endOf("./-"), candidates.inAttributes(previous), ResolvedName::name);
    }
    if (quotes >= 0) {
      SyntaxContext context = SyntaxContext.after(source, quotes - 1);
      if (context == SyntaxContext.QUERY) {
        return pick(startOf(""), endOf(""), candidates.nodeNames(), ResolvedName::name);
      }
      Stream<ResolvedName> words =
          context.takesWord() ? candidates.words(context, quotes - 1) : Stream.empty();
      return pick(source.at(quotes).start() + 1, endOf("./-"), words, Completer::spelled);
    }
    int dotted = startOf(".");
    if (text.startsWith("@", dotted - 1)) {
      return pick(dotted, endOf("."), candidates.attributes(), ResolvedName::name);
    }
    return inCode();
  }

  private Proposals inCode() {
    int wordStart = startOf("./-");
    SyntaxContext context = SyntaxContext.after(source, source.before(wordStart));
    if (context.takesWord()) {
      int previous = source.before(wordStart);
      Proposals words =
          pick(
              wordStart,
              endOf("./-"),
              Stream.concat(candidates.words(context, previous), candidates.texts(previous)),
              resolvedName ->
                  WordArgument.canStandBare(resolvedName.name())
                      ? spelled(resolvedName)
                      : '"' + resolvedName.name() + '"');
      if (!words.all().isEmpty()) {
        return words;
      }
    }
    int start = startOf("");
    int previous = source.before(start);
    boolean inNumber =
        (start < offset && Character.isDigit(text.charAt(start)))
            || (source.at(previous).kind() == Highlighter.Kind.NUMBER
                && source.at(previous).end() >= start);
    return inNumber
        ? Proposals.NONE
        : pick(
            start,
            endOf(""),
            candidates.after(previous),
            resolvedName -> written(resolvedName, previous));
  }

  private static String spelled(ResolvedName resolvedName) {
    return resolvedName.kind() == NameKind.TYPE
        ? resolvedName.name().toLowerCase(Locale.ROOT)
        : resolvedName.name();
  }

  /** A call gets its opening bracket, or both if it takes nothing. */
  private String written(ResolvedName resolvedName, int previous) {
    boolean isNew =
        SyntaxContext.after(source, previous) != SyntaxContext.IMPORT
            && !text.startsWith("(", endOf(""));
    List<DefinitionFinder.Definition> callable =
        new DefinitionFinder(source, workspace).callable(resolvedName);
    boolean constructs = SyntaxContext.after(source, previous) == SyntaxContext.SUCCESSOR;
    if (!isNew || (resolvedName.kind() == NameKind.CLASS && !constructs)) {
      return resolvedName.name();
    }
    if (!callable.isEmpty()) {
      return resolvedName.name()
          + (callable.stream().allMatch(one -> one.arity() == 0) ? "()" : "(");
    }
    String signature = BuiltInReference.help(resolvedName).map(HelpText::signature).orElse("");
    String call = resolvedName.name() + "(";
    if (resolvedName.kind() == NameKind.KEYWORD || !signature.contains(call)) {
      return resolvedName.name();
    }
    return signature.lines().allMatch(overload -> overload.endsWith("()")) ? call + ")" : call;
  }

  private Proposals pick(
      int start, int end, Stream<ResolvedName> names, Function<ResolvedName, String> spelling) {
    String typed = text.substring(start, offset);
    HelpTextBuilder builder = new HelpTextBuilder(source, workspace);
    Set<String> seen = new HashSet<>();
    List<Proposals.Proposal> all =
        names
            .filter(one -> fit(typed, one.name()) != NO_FIT && seen.add(one.kind() + one.name()))
            .map(
                one -> {
                  String written = spelling.apply(one);
                  String name = written.equalsIgnoreCase(one.name()) ? written : one.name();
                  return new Proposals.Proposal(name, one.kind(), written, () -> builder.help(one));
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
