package org.psml.engine.assist.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.tokens.DeclarationIndex;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.SyntaxContext;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.Storage;
import org.psml.engine.syntax.Highlighter;

/** Says what the tokens of one file mean, by the compiler's rules of scope. */
public record SymbolResolver(TokenizedSource code, Workspace workspace) {
  public Optional<ResolvedName> resolve(int token) {
    if (!code.isModel()) {
      return inAttributes(token);
    }
    if (code.at(token).kind() == Highlighter.Kind.ATTRIBUTE) {
      return Optional.of(attribute(code.name(token)));
    }
    if (!code.isWord(token) && !code.isQuoted(token)) {
      return BuiltInReference.find(NameKind.KEYWORD, code.at(token).text());
    }
    Optional<WordArgument> word = WordArgument.at(code, token).filter(one -> !isStaticField(one));
    if (word.isPresent()) {
      return word(word.get());
    }
    if (code.isQuoted(token)) {
      return file(code.name(token));
    }
    return code.outline().at(token).map(this::declared).or(() -> used(token));
  }

  private Optional<ResolvedName> inAttributes(int token) {
    String name = code.name(token);
    return switch (code.at(token).kind()) {
      case ATTRIBUTE -> Optional.of(ResolvedName.anywhere(NameKind.ATTRIBUTE, name));
      case SYMBOL -> Optional.of(ResolvedName.ofFile(NameKind.GROUP, name, code.path()));
      case TEXT -> file(name);
      default -> BuiltInReference.find(NameKind.KEYWORD, name);
    };
  }

  /** {@code @sizes.length} speaks of {@code sizes}, unless a group has the whole name. */
  private ResolvedName attribute(String name) {
    String list = name.replaceFirst("\\.length$", "");
    boolean ofList = !list.equals(name) && !isSupplied(name) && isSupplied(list);
    return ResolvedName.anywhere(NameKind.ATTRIBUTE, ofList ? list : name);
  }

  private boolean isSupplied(String attribute) {
    return workspace.attributeFiles(code).stream()
        .anyMatch(
            file -> file.outline().named(attribute, NameKind.ATTRIBUTE).findAny().isPresent());
  }

  private Optional<ResolvedName> file(String name) {
    return Optional.of(code.source().beside(name))
        .filter(file -> name.contains(".") && workspace.exists(file))
        .map(file -> ResolvedName.ofFile(NameKind.FILE, name, file));
  }

  private boolean isStaticField(WordArgument word) {
    return code.is(word.last() - 1, ".")
        && !qualifier(word.last() - 1).isEmpty()
        && member(word.last()).filter(one -> one.kind() == NameKind.FIELD).isPresent();
  }

  private Optional<ResolvedName> word(WordArgument word) {
    String text = word.text();
    return switch (word.context()) {
      case SHAPE_TYPE -> BuiltInReference.find(NameKind.TYPE, text.replaceFirst("^Shape3D\\.", ""));
      case AXIS, MIRROR_AXIS -> BuiltInReference.find(NameKind.AXIS, text);
      case FACES -> BuiltInReference.find(NameKind.FACES, text);
      case KEY -> BuiltInReference.find(NameKind.KEY, text);
      case MATERIAL -> BuiltInReference.find(NameKind.MATERIAL, text);
      case OWN_NAME, IFC_CLASS -> Optional.of(ResolvedName.anywhere(NameKind.NAME, text));
      case GROUP ->
          groupFiles(code.enclosing(word.first())).stream()
              .filter(file -> file.outline().named(text, NameKind.GROUP).findAny().isPresent())
              .findFirst()
              .map(file -> ResolvedName.ofFile(NameKind.GROUP, text, file.path()));
      default -> file(text);
    };
  }

  /** The file that a {@code useAttributes} call names, or if it computes one, all that it might. */
  public List<TokenizedSource> groupFiles(int open) {
    return WordArgument.at(code, open + 1)
        .map(file -> List.of(workspace.code(code.source().beside(file.text()))))
        .orElseGet(() -> workspace.attributeFiles(code));
  }

  private ResolvedName declared(NameDeclaration declaration) {
    String name = declaration.name();
    Optional<ResolvedName> first =
        switch (declaration.kind()) {
          case SYMBOL -> symbol(name, declaration.owner());
          case METHOD -> declaration.type().isEmpty() ? classNamed(name) : method(code, name);
          case CLASS -> classNamed(name);
          default -> Optional.empty();
        };
    return first.orElse(ResolvedName.of(code, declaration));
  }

  /** An axiom with the name of a {@code Shape} variable is one with that variable. */
  Optional<ResolvedName> symbol(String name, int block) {
    DeclarationIndex index = code.outline();
    Optional<NameDeclaration> rule =
        index.named(name, NameKind.SYMBOL).filter(one -> one.owner() == block).findFirst();
    return rule.filter(one -> one.token() == block + 1)
        .flatMap(axiom -> index.variable(name, block))
        .filter(this::holdsShapes)
        .or(() -> rule)
        .map(one -> ResolvedName.of(code, one));
  }

  private boolean holdsShapes(NameDeclaration variable) {
    return (variable.type().equals("var") ? typeOf(variable.token()) : variable.type())
        .matches("Shape(\\[])?");
  }

  private Optional<ResolvedName> used(int token) {
    String name = code.name(token);
    boolean isCall = code.is(token + 1, "(");
    SyntaxContext context = SyntaxContext.after(code, token - 1);
    if (context == SyntaxContext.SUCCESSOR && !isCall && !code.is(token + 1, ".")) {
      return BuiltInReference.find(NameKind.SUCCESSOR, name)
          .or(() -> symbol(name, code.enclosing(code.enclosing(token))));
    }
    return switch (context) {
      case IMPORT -> classNamed(DeclarationIndex.dotted(code, token));
      case MEMBER -> member(token);
      case PREDECESSOR -> Optional.empty();
      case RULE_FUNCTION -> BuiltInReference.find(NameKind.RULE_FUNCTION, name);
      case TESTED_TYPE ->
          BuiltInReference.find(NameKind.TYPE, name)
              .or(() -> BuiltInReference.find(NameKind.FAMILY, name));
      default -> isCall ? called(name) : isLabel(token) ? Optional.empty() : value(token);
    };
  }

  private boolean isLabel(int token) {
    return code.at(token).kind() == Highlighter.Kind.SYMBOL
        || code.is(token - 1, "break")
        || code.is(token - 1, "continue");
  }

  private Optional<ResolvedName> called(String name) {
    return method(code, name)
        .or(() -> BuiltInReference.find(NameKind.FUNCTION, name))
        .or(() -> BuiltInReference.find(NameKind.SUCCESSOR, name))
        .or(() -> classNamed(name));
  }

  private Optional<ResolvedName> value(int token) {
    String name = code.name(token);
    return code.outline()
        .variable(name, token)
        .map(variable -> ResolvedName.of(code, variable))
        .or(() -> BuiltInReference.find(NameKind.VALUE, name))
        .or(
            () ->
                code.is(token + 1, ".")
                    ? classNamed(name).or(() -> javaClass(name))
                    : Optional.empty())
        .or(() -> BuiltInReference.find(NameKind.KEYWORD, name.replaceFirst("(?s)\\s*<.*", "")));
  }

  private static Optional<ResolvedName> javaClass(String name) {
    return BuiltInReference.find(NameKind.JAVA_CLASS, name);
  }

  /**
   * The member at a token, of a value of a type. If that is unknown, any member of the name will
   * do.
   */
  Optional<ResolvedName> memberOfValue(int token, String type) {
    String name = code.name(token);
    String joined = code.is(token + 1, ".") ? name + code.name(token + 2) : "";
    return BuiltInReference.member(JavaTypes.receiver(type), name)
        .or(
            () ->
                Stream.of(name, joined, code.name(token - 2) + name)
                    .flatMap(each -> BuiltInReference.find(NameKind.PROPERTY, each).stream())
                    .findFirst())
        .or(
            () ->
                BuiltInReference.all(NameKind.MEMBER)
                    .filter(one -> one.name().equals(name) && javaClass(one.receiver()).isEmpty())
                    .findFirst());
  }

  private Optional<ResolvedName> member(int token) {
    String name = code.name(token);
    String qualifier = qualifier(token - 1);
    if (qualifier.isEmpty()) {
      return memberOfValue(token, typeOf(token - 2));
    }
    return switch (qualifier) {
      case "Math" -> BuiltInReference.find(NameKind.MATH, name);
      case "System.out" ->
          BuiltInReference.member(qualifier, name)
              .or(() -> BuiltInReference.find(NameKind.FUNCTION, name.replace("println", "print")));
      case "j3d" -> BuiltInReference.find(NameKind.SUCCESSOR, name);
      default ->
          owner(qualifier)
              .flatMap(owner -> code.is(token + 1, "(") ? method(owner, name) : field(owner, name))
              .or(() -> classNamed(qualifier + "." + name))
              .or(() -> BuiltInReference.member(qualifier, name))
              .or(() -> javaClass(qualifier + "." + name));
    };
  }

  /** The class or package, written with dots, that stands before a dot; empty if a value does. */
  public String qualifier(int dot) {
    int head = dot - 1;
    while (code.is(head - 1, ".") && code.isWord(head - 2)) {
      head -= 2;
    }
    String name = code.name(head);
    if (!code.isWord(head)
        || code.is(head - 1, ".")
        || code.outline().variable(name, head).isPresent()
        || (BuiltInReference.find(NameKind.VALUE, name).isPresent() && !name.equals("Math"))) {
      return "";
    }
    for (int field = head + 2; field < dot; field += 2) {
      String fieldName = code.name(field);
      if (owner(DeclarationIndex.dotted(code, field - 2))
          .flatMap(own -> field(own, fieldName))
          .isPresent()) {
        return "";
      }
    }
    return DeclarationIndex.dotted(code, dot - 1);
  }

  /** The class that a qualifier names. */
  public Optional<TokenizedSource> owner(String qualifier) {
    return qualifier.equals("this")
        ? Optional.of(code)
        : workspace.classNamed(qualifier, code).map(workspace::code);
  }

  Optional<ResolvedName> classNamed(String name) {
    return workspace
        .classNamed(name, code)
        .map(file -> ResolvedName.ofFile(NameKind.CLASS, Storage.stem(file), file));
  }

  /** All methods of one name are one thing. Constructors go with their class. */
  private static Optional<ResolvedName> method(TokenizedSource owner, String name) {
    return owner
        .outline()
        .named(name, NameKind.METHOD)
        .filter(one -> !one.type().isEmpty())
        .findFirst()
        .map(one -> ResolvedName.of(owner, one));
  }

  private static Optional<ResolvedName> field(TokenizedSource owner, String name) {
    return owner
        .outline()
        .named(name, NameKind.FIELD)
        .findFirst()
        .map(one -> ResolvedName.of(owner, one));
  }

  /** The type of the expression that ends at a token, such as {@code Shape[]}; empty if unknown. */
  public String typeOf(int last) {
    return new TypeInference(this).typeOf(last);
  }
}
