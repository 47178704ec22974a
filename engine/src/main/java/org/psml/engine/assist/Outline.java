package org.psml.engine.assist;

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
import org.psml.engine.syntax.Name;

/** The names that a file declares. */
final class Outline {
  private final Code code;
  private final List<Declaration> all = new ArrayList<>();
  private final Map<String, List<Declaration>> byName = new HashMap<>();
  private final Map<Integer, Declaration> byToken = new HashMap<>();
  private final List<ClassFile.Import> imports = new ArrayList<>();
  private @Nullable Name packageName;

  Outline(Code code) {
    this.code = code;
    for (int i = 0; i < code.size(); i++) {
      if (code.isModel()) {
        readModel(i);
      } else {
        readAttributes(i);
      }
    }
  }

  Stream<Declaration> all(Kind kind) {
    return all.stream().filter(one -> one.kind() == kind);
  }

  Stream<Declaration> named(String name, Kind kind) {
    return byName.getOrDefault(name, List.of()).stream().filter(one -> one.kind() == kind);
  }

  Optional<Declaration> at(int token) {
    return Optional.ofNullable(byToken.get(token));
  }

  /** The variable, or else the field, that a name means at a token. */
  Optional<Declaration> variable(String name, int token) {
    return named(name, Kind.VARIABLE)
        .filter(one -> isSeen(one, token))
        .max(Comparator.comparingInt(Declaration::token))
        .or(() -> named(name, Kind.FIELD).findFirst());
  }

  static boolean isSeen(Declaration variable, int token) {
    return variable.token() <= token && token <= variable.reach();
  }

  /** The rules of a block. */
  Stream<Declaration> rules(int block) {
    return all(Kind.SYMBOL).filter(rule -> rule.owner() == block);
  }

  boolean isStatic(Declaration member) {
    int i = member.token();
    while (i > member.owner() && !code.is(i, ";") && !code.is(i, "static")) {
      if (code.is(i, "}") && code.isBlock(code.partner(i))) {
        return false;
      }
      i--;
    }
    return code.is(i, "static");
  }

  /** The class with only what is needed to find the others: its name, package and imports. */
  ClassFile header() {
    Name name = name(all(Kind.CLASS).map(Declaration::token).findFirst().orElse(-1));
    return new ClassFile(
        code.source(), packageName, imports, name, List.of(), new Digest(0, 0), List.of());
  }

  private void readAttributes(int index) {
    if (code.enclosing(index) < 0 && code.is(index - 1, "attributes") && code.isWord(index)) {
      add(Kind.GROUP, index, "", -1, 0);
    } else if (code.is(index + 1, "=") && code.isBlock(code.enclosing(index))) {
      add(Kind.ATTRIBUTE, index, "", code.enclosing(index), 0);
    }
  }

  private void readModel(int index) {
    int open = code.enclosing(index);
    if (code.isRules(open)) {
      if (Rules.startsAt(code, index)) {
        add(Kind.SYMBOL, index, "", open, 0);
      }
    } else if (open < 0) {
      readHeader(index);
    } else if (code.at(index).kind() == Highlighter.Kind.TYPE) {
      readTyped(index);
    } else if (code.is(index + 1, "(") && isName(index) && hasBody(index)) {
      if (!byToken.containsKey(index)) {
        add(Kind.METHOD, index, code.is(index - 1, "void") ? "void" : "", open, 0);
      }
    }
  }

  private void readHeader(int index) {
    if (code.is(index, "class") && isName(index + 1)) {
      add(Kind.CLASS, index + 1, "", -1, 0);
    } else if (code.is(index, "import") || (code.is(index, "package") && index == 0)) {
      int last = index + 1;
      while (code.is(last + 1, ".") && code.isWord(last + 2)) {
        last += 2;
      }
      Name name = name(last);
      if (index == 0 && code.is(0, "package")) {
        packageName = name;
      } else {
        imports.add(new ClassFile.Import(name, code.is(last + 2, "*")));
      }
    }
  }

  private Name name(int last) {
    return new Name(dotted(code, last), code.span(last));
  }

  /** The words, joined by dots, that end at a token. */
  static String dotted(Code code, int last) {
    Deque<String> words = new ArrayDeque<>(List.of(code.name(last)));
    for (int i = last; code.is(i - 1, ".") && code.isWord(i - 2); i -= 2) {
      words.push(code.name(i - 2));
    }
    return String.join(".", words);
  }

  private boolean hasBody(int name) {
    int body = code.endOf(name + 1) + 1;
    return code.isBlock(code.enclosing(name)) && code.is(body, "{") && code.isBlock(body);
  }

  private void readTyped(int typeToken) {
    int name = pastBrackets(typeToken + 1);
    int open = code.enclosing(typeToken);
    String type = code.at(typeToken).text() + "[]".repeat((name - typeToken) / 2);
    if (isName(name) && code.is(name + 1, "(")) {
      add(Kind.METHOD, name, type, open, 0);
      return;
    }
    boolean isParameter = code.is(open, "(") && !code.is(open - 1, "for");
    int reach = code.is(open, "(") ? endOfStatement(code.endOf(open) + 1) : code.endOf(open);
    Kind kind = code.enclosing(open) < 0 ? Kind.FIELD : Kind.VARIABLE;
    while (isName(name)) {
      add(kind, name, type + "[]".repeat((pastBrackets(name + 1) - name) / 2), open, reach);
      int comma = code.endOfItem(name, open) + 1;
      name = !isParameter && code.is(comma, ",") ? comma + 1 : -1;
    }
  }

  private int pastBrackets(int from) {
    int index = from;
    while (code.is(index, "[") && code.is(index + 1, "]")) {
      index += 2;
    }
    return index;
  }

  /** The last token of the statement that starts at one. */
  private int endOfStatement(int start) {
    int open = code.enclosing(start);
    int openIfs = 0;
    int openDos = 0;
    for (int i = start; i < code.endOf(open); i++) {
      openIfs += code.is(i, "if") ? 1 : 0;
      openDos += code.is(i, "do") ? 1 : 0;
      boolean ends = code.is(i, ";") || (code.isBlock(i) && !code.is(code.endOf(i) + 1, ";"));
      if (code.at(i).nesting() > 0) {
        i = code.endOf(i) - (code.partner(i) < 0 ? 1 : 0);
      }
      if (ends && openIfs > 0 && code.is(i + 1, "else")) {
        openIfs--;
      } else if (ends && openDos > 0 && code.is(i + 1, "while")) {
        openDos--;
      } else if (ends) {
        return i;
      }
    }
    return code.endOf(open);
  }

  private boolean isName(int index) {
    Highlighter.Kind kind = code.at(index).kind();
    return code.isWord(index) && kind != Highlighter.Kind.KEYWORD && kind != Highlighter.Kind.TYPE;
  }

  private void add(Kind kind, int token, String type, int owner, int reach) {
    Declaration declaration = new Declaration(kind, code.name(token), token, type, owner, reach);
    all.add(declaration);
    byName.computeIfAbsent(declaration.name(), unused -> new ArrayList<>()).add(declaration);
    byToken.put(token, declaration);
  }
}
