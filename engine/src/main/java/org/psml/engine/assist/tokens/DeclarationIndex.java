package org.psml.engine.assist.tokens;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.syntax.tree.Name;

/** The names that a file declares. */
public final class DeclarationIndex {
  private final TokenizedSource source;
  private final List<NameDeclaration> all = new ArrayList<>();
  private final Map<String, List<NameDeclaration>> byName = new HashMap<>();
  private final Map<Integer, NameDeclaration> byToken = new HashMap<>();
  private final List<ClassFile.Import> imports = new ArrayList<>();
  private @Nullable Name packageName;

  DeclarationIndex(TokenizedSource source) {
    this.source = source;
    for (int i = 0; i < source.size(); i++) {
      if (source.isModel()) {
        readModel(i);
      } else {
        readAttributes(i);
      }
    }
  }

  public Stream<NameDeclaration> all(NameKind kind) {
    return all.stream().filter(one -> one.kind() == kind);
  }

  public Stream<NameDeclaration> named(String name, NameKind kind) {
    return byName.getOrDefault(name, List.of()).stream().filter(one -> one.kind() == kind);
  }

  public Optional<NameDeclaration> at(int token) {
    return Optional.ofNullable(byToken.get(token));
  }

  /** The variable, or else the field, that a name means at a token. */
  public Optional<NameDeclaration> variable(String name, int token) {
    return named(name, NameKind.VARIABLE)
        .filter(one -> isInScope(one, token))
        .max(Comparator.comparingInt(NameDeclaration::token))
        .or(() -> named(name, NameKind.FIELD).findFirst());
  }

  public static boolean isInScope(NameDeclaration variable, int token) {
    return variable.token() <= token && token <= variable.scopeEnd();
  }

  /** The rules of a block. */
  public Stream<NameDeclaration> rules(int block) {
    return all(NameKind.SYMBOL).filter(rule -> rule.owner() == block);
  }

  public boolean isStatic(NameDeclaration member) {
    int i = member.token();
    while (i > member.owner() && !source.is(i, ";") && !source.is(i, "static")) {
      if (source.is(i, "}") && source.isBlock(source.partner(i))) {
        return false;
      }
      i--;
    }
    return source.is(i, "static");
  }

  /** The class with only what is needed to find the others: its name, package and imports. */
  public ClassFile header() {
    Name name = name(all(NameKind.CLASS).map(NameDeclaration::token).findFirst().orElse(-1));
    return new ClassFile(
        source.source(), packageName, imports, name, List.of(), new Digest(0, 0), List.of());
  }

  private void readAttributes(int index) {
    if (source.enclosing(index) < 0 && source.is(index - 1, "attributes") && source.isWord(index)) {
      add(NameKind.GROUP, index, "", -1, 0);
    } else if (source.is(index + 1, "=") && source.isBlock(source.enclosing(index))) {
      add(NameKind.ATTRIBUTE, index, "", source.enclosing(index), 0);
    }
  }

  private void readModel(int index) {
    int open = source.enclosing(index);
    if (source.isRules(open)) {
      if (RuleSyntax.startsAt(source, index)) {
        add(NameKind.SYMBOL, index, "", open, 0);
      }
    } else if (open < 0) {
      readHeader(index);
    } else if (source.at(index).kind() == Highlighter.Kind.TYPE) {
      readTyped(index);
    } else if (source.is(index + 1, "(") && isName(index) && hasBody(index)) {
      if (!byToken.containsKey(index)) {
        add(NameKind.METHOD, index, source.is(index - 1, "void") ? "void" : "", open, 0);
      }
    }
  }

  private void readHeader(int index) {
    if (source.is(index, "class") && isName(index + 1)) {
      add(NameKind.CLASS, index + 1, "", -1, 0);
    } else if (source.is(index, "import") || (source.is(index, "package") && index == 0)) {
      int last = index + 1;
      while (source.is(last + 1, ".") && source.isWord(last + 2)) {
        last += 2;
      }
      Name name = name(last);
      if (index == 0 && source.is(0, "package")) {
        packageName = name;
      } else {
        imports.add(new ClassFile.Import(name, source.is(last + 2, "*")));
      }
    }
  }

  private Name name(int last) {
    return new Name(dotted(source, last), source.span(last));
  }

  /** The words, joined by dots, that end at a token. */
  public static String dotted(TokenizedSource source, int last) {
    Deque<String> words = new ArrayDeque<>(List.of(source.name(last)));
    for (int i = last; source.is(i - 1, ".") && source.isWord(i - 2); i -= 2) {
      words.push(source.name(i - 2));
    }
    return String.join(".", words);
  }

  private boolean hasBody(int name) {
    int body = source.endOf(name + 1) + 1;
    return source.isBlock(source.enclosing(name)) && source.is(body, "{") && source.isBlock(body);
  }

  private void readTyped(int typeToken) {
    int name = pastBrackets(typeToken + 1);
    int open = source.enclosing(typeToken);
    String type = source.at(typeToken).text() + "[]".repeat((name - typeToken) / 2);
    if (isName(name) && source.is(name + 1, "(")) {
      add(NameKind.METHOD, name, type, open, 0);
      return;
    }
    boolean isParameter = source.is(open, "(") && !source.is(open - 1, "for");
    int reach = source.is(open, "(") ? endOfStatement(source.endOf(open) + 1) : source.endOf(open);
    NameKind kind = source.enclosing(open) < 0 ? NameKind.FIELD : NameKind.VARIABLE;
    while (isName(name)) {
      add(kind, name, type + "[]".repeat((pastBrackets(name + 1) - name) / 2), open, reach);
      int comma = source.endOfItem(name, open) + 1;
      name = !isParameter && source.is(comma, ",") ? comma + 1 : -1;
    }
  }

  private int pastBrackets(int from) {
    int index = from;
    while (source.is(index, "[") && source.is(index + 1, "]")) {
      index += 2;
    }
    return index;
  }

  /** The last token of the statement that starts at one. */
  private int endOfStatement(int start) {
    int open = source.enclosing(start);
    int openIfs = 0;
    int openDos = 0;
    for (int i = start; i < source.endOf(open); i++) {
      openIfs += source.is(i, "if") ? 1 : 0;
      openDos += source.is(i, "do") ? 1 : 0;
      boolean ends =
          source.is(i, ";") || (source.isBlock(i) && !source.is(source.endOf(i) + 1, ";"));
      if (source.at(i).nesting() > 0) {
        i = source.endOf(i) - (source.partner(i) < 0 ? 1 : 0);
      }
      if (ends && openIfs > 0 && source.is(i + 1, "else")) {
        openIfs--;
      } else if (ends && openDos > 0 && source.is(i + 1, "while")) {
        openDos--;
      } else if (ends) {
        return i;
      }
    }
    return source.endOf(open);
  }

  private boolean isName(int index) {
    Highlighter.Kind kind = source.at(index).kind();
    return source.isWord(index)
        && kind != Highlighter.Kind.KEYWORD
        && kind != Highlighter.Kind.TYPE;
  }

  private void add(NameKind kind, int token, String type, int owner, int reach) {
    NameDeclaration declaration =
        new NameDeclaration(kind, source.name(token), token, type, owner, reach);
    all.add(declaration);
    byName.computeIfAbsent(declaration.name(), unused -> new ArrayList<>()).add(declaration);
    byToken.put(token, declaration);
  }
}
