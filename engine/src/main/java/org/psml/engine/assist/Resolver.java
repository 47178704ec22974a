package org.psml.engine.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psml.engine.base.Storage;
import org.psml.engine.syntax.Highlighter;

/** Says what the tokens of one file mean, by the compiler's rules of scope. */
record Resolver(Code code, Workspace workspace) {
  Optional<Meaning> meaning(int token) {
    if (!code.isModel()) {
      return inAttributes(token);
    }
    if (code.at(token).kind() == Highlighter.Kind.ATTRIBUTE) {
      return Optional.of(attribute(code.name(token)));
    }
    if (!code.isWord(token) && !code.isQuoted(token)) {
      return Reference.find(Kind.KEYWORD, code.at(token).text());
    }
    Optional<Word> word = Word.at(code, token).filter(one -> !isStaticField(one));
    if (word.isPresent()) {
      return word(word.get());
    }
    if (code.isQuoted(token)) {
      return file(code.name(token));
    }
    return code.outline().at(token).map(this::declared).or(() -> used(token));
  }

  private Optional<Meaning> inAttributes(int token) {
    String name = code.name(token);
    return switch (code.at(token).kind()) {
      case ATTRIBUTE -> Optional.of(Meaning.anywhere(Kind.ATTRIBUTE, name));
      case SYMBOL -> Optional.of(Meaning.ofFile(Kind.GROUP, name, code.path()));
      case TEXT -> file(name);
      default -> Reference.find(Kind.KEYWORD, name);
    };
  }

  /** {@code @sizes.length} speaks of {@code sizes}, unless a group has the whole name. */
  private Meaning attribute(String name) {
    String list = name.replaceFirst("\\.length$", "");
    boolean ofList = !list.equals(name) && !isSupplied(name) && isSupplied(list);
    return Meaning.anywhere(Kind.ATTRIBUTE, ofList ? list : name);
  }

  private boolean isSupplied(String attribute) {
    return workspace.attributeFiles(code).stream()
        .anyMatch(file -> file.outline().named(attribute, Kind.ATTRIBUTE).findAny().isPresent());
  }

  private Optional<Meaning> file(String name) {
    return Optional.of(code.source().beside(name))
        .filter(file -> name.contains(".") && workspace.exists(file))
        .map(file -> Meaning.ofFile(Kind.FILE, name, file));
  }

  private boolean isStaticField(Word word) {
    return code.is(word.last() - 1, ".")
        && member(word.last()).filter(one -> one.kind() == Kind.FIELD).isPresent();
  }

  private Optional<Meaning> word(Word word) {
    String text = word.text();
    return switch (word.slot()) {
      case SHAPE_TYPE -> Reference.find(Kind.TYPE, text.replaceFirst("^Shape3D\\.", ""));
      case AXIS -> Reference.find(Kind.AXIS, text);
      case KEY -> Reference.find(Kind.KEY, text);
      case MATERIAL -> Reference.find(Kind.MATERIAL, text);
      case GROUP ->
          groupFiles(code.enclosing(word.first())).stream()
              .filter(file -> file.outline().named(text, Kind.GROUP).findAny().isPresent())
              .findFirst()
              .map(file -> Meaning.ofFile(Kind.GROUP, text, file.path()));
      default -> file(text);
    };
  }

  /** The file that a {@code useAttributes} call names, or if it computes one, all that it might. */
  List<Code> groupFiles(int open) {
    return Word.at(code, open + 1)
        .map(file -> List.of(workspace.code(code.source().beside(file.text()))))
        .orElseGet(() -> workspace.attributeFiles(code));
  }

  private Meaning declared(Declaration declaration) {
    String name = declaration.name();
    Optional<Meaning> first =
        switch (declaration.kind()) {
          case SYMBOL -> symbol(name, declaration.owner());
          case METHOD -> declaration.type().isEmpty() ? classNamed(name) : method(code, name);
          case CLASS -> classNamed(name);
          default -> Optional.empty();
        };
    return first.orElse(Meaning.of(code, declaration));
  }

  /** An axiom with the name of a {@code Shape} variable is one with that variable. */
  Optional<Meaning> symbol(String name, int block) {
    Outline outline = code.outline();
    Optional<Declaration> rule =
        outline.named(name, Kind.SYMBOL).filter(one -> one.owner() == block).findFirst();
    return rule.filter(one -> one.token() == block + 1)
        .flatMap(axiom -> outline.variable(name, block))
        .filter(variable -> variable.type().matches("Shape(\\[])?"))
        .or(() -> rule)
        .map(one -> Meaning.of(code, one));
  }

  private Optional<Meaning> used(int token) {
    String name = code.name(token);
    boolean isCall = code.is(token + 1, "(");
    Slot slot = Slot.after(code, token - 1);
    if (slot == Slot.SUCCESSOR && !isCall && !code.is(token + 1, ".")) {
      return Reference.find(Kind.SUCCESSOR, name)
          .or(() -> symbol(name, code.enclosing(code.enclosing(token))));
    }
    return switch (slot) {
      case IMPORT -> classNamed(Outline.dotted(code, token));
      case MEMBER -> member(token);
      case PREDECESSOR -> Optional.empty();
      case RULE_FUNCTION -> Reference.find(Kind.RULE_FUNCTION, name);
      case TESTED_TYPE ->
          Reference.find(Kind.TYPE, name).or(() -> Reference.find(Kind.FAMILY, name));
      default -> isCall ? called(name) : isLabel(token) ? Optional.empty() : value(token);
    };
  }

  private boolean isLabel(int token) {
    return code.at(token).kind() == Highlighter.Kind.SYMBOL
        || code.is(token - 1, "break")
        || code.is(token - 1, "continue");
  }

  private Optional<Meaning> called(String name) {
    return method(code, name)
        .or(() -> Reference.find(Kind.FUNCTION, name))
        .or(() -> Reference.find(Kind.SUCCESSOR, name))
        .or(() -> classNamed(name));
  }

  private Optional<Meaning> value(int token) {
    String name = code.name(token);
    return code.outline()
        .variable(name, token)
        .map(variable -> Meaning.of(code, variable))
        .or(() -> Reference.find(Kind.VALUE, name))
        .or(() -> Reference.find(Kind.KEYWORD, name))
        .or(() -> code.is(token + 1, ".") ? classNamed(name) : Optional.empty());
  }

  private Optional<Meaning> member(int token) {
    String name = code.name(token);
    String qualifier = qualifier(token - 1);
    if (qualifier.isEmpty()) {
      String joined = code.is(token + 1, ".") ? name + code.name(token + 2) : "";
      return Stream.of(name, joined, code.name(token - 2) + name)
          .flatMap(each -> Reference.find(Kind.PROPERTY, each).stream())
          .findFirst()
          .or(() -> Reference.find(Kind.MEMBER, name));
    }
    return switch (qualifier) {
      case "Math" -> Reference.find(Kind.MATH, name);
      case "System.out" -> Reference.find(Kind.FUNCTION, name.replace("println", "print"));
      case "j3d" -> Reference.find(Kind.SUCCESSOR, name);
      default ->
          owner(qualifier)
              .flatMap(owner -> code.is(token + 1, "(") ? method(owner, name) : field(owner, name))
              .or(() -> classNamed(qualifier + "." + name));
    };
  }

  /** The class or package, written with dots, that stands before a dot; empty if a value does. */
  String qualifier(int dot) {
    int head = dot - 1;
    while (code.is(head - 1, ".") && code.isWord(head - 2)) {
      head -= 2;
    }
    String name = code.name(head);
    if (!code.isWord(head)
        || code.is(head - 1, ".")
        || code.outline().variable(name, head).isPresent()
        || (Reference.find(Kind.VALUE, name).isPresent() && !name.equals("Math"))) {
      return "";
    }
    for (int field = head + 2; field < dot; field += 2) {
      String fieldName = code.name(field);
      if (owner(Outline.dotted(code, field - 2))
          .flatMap(own -> field(own, fieldName))
          .isPresent()) {
        return "";
      }
    }
    return Outline.dotted(code, dot - 1);
  }

  /** The class that a qualifier names. */
  Optional<Code> owner(String qualifier) {
    return qualifier.equals("this")
        ? Optional.of(code)
        : workspace.classNamed(qualifier, code).map(workspace::code);
  }

  Optional<Meaning> classNamed(String name) {
    return workspace
        .classNamed(name, code)
        .map(file -> Meaning.ofFile(Kind.CLASS, Storage.stem(file), file));
  }

  /** All methods of one name are one thing. Constructors go with their class. */
  private static Optional<Meaning> method(Code owner, String name) {
    return owner
        .outline()
        .named(name, Kind.METHOD)
        .filter(one -> !one.type().isEmpty())
        .findFirst()
        .map(one -> Meaning.of(owner, one));
  }

  private static Optional<Meaning> field(Code owner, String name) {
    return owner.outline().named(name, Kind.FIELD).findFirst().map(one -> Meaning.of(owner, one));
  }

  /** The type of the expression that ends at a token, such as {@code Shape[]}; empty if unknown. */
  String typeOf(int last) {
    if (code.is(last, "]") && code.partner(last) > 0) {
      return typeOf(code.partner(last) - 1).replaceFirst("\\[]$", "");
    }
    if (code.isQuoted(last)) {
      return "String";
    }
    int token = code.is(last, ")") ? code.partner(last) - 1 : last;
    Meaning meaning = token < 0 ? null : meaning(token).orElse(null);
    if (meaning == null) {
      return "";
    }
    if (meaning.file() != null) {
      Outline outline = workspace.code(meaning.file()).outline();
      return outline.at(meaning.token()).map(Declaration::type).orElse("");
    }
    return switch (meaning.name()) {
      case "scope", "myShape" -> "Shape";
      case "instances", "terminals" -> "Shape[]";
      case "name", "path" -> "String";
      case "geometricBoolean" -> typeOf(token - 2);
      default -> "";
    };
  }
}
