package org.psml.engine.assist;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.base.Storage;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** Lists all that may be written at some place, the likeliest first. */
final class Candidates {
  private static final String TYPES = "double int boolean String Shape";
  private static final String IN_EXPRESSIONS = "true false null new instanceof";

  private final Resolver resolver;
  private final Code code;
  private final Workspace workspace;

  Candidates(Resolver resolver) {
    this.resolver = resolver;
    this.code = resolver.code();
    this.workspace = resolver.workspace();
  }

  /** What may follow a token of a model file, other than a bare word. */
  Stream<Meaning> after(int previous) {
    int open = code.openAfter(previous);
    return switch (Slot.after(code, previous)) {
      case IMPORT -> imports(code.is(previous, ".") ? Outline.dotted(code, previous - 1) : "");
      case PREDECESSOR -> join(lackingRules(open), symbols(open));
      case RULE_FUNCTION -> Reference.all(Kind.RULE_FUNCTION);
      case SUCCESSOR ->
          join(
              symbols(code.enclosing(open)),
              Reference.all(Kind.SUCCESSOR),
              methods(code),
              classes());
      case TESTED_TYPE -> join(Reference.all(Kind.FAMILY), Reference.all(Kind.TYPE));
      case MEMBER -> members(previous);
      default -> namesSomethingNew(previous) ? Stream.empty() : inSequence(previous, open);
    };
  }

  private boolean namesSomethingNew(int previous) {
    return code.at(previous).kind() == Highlighter.Kind.TYPE
        || code.is(previous, "void")
        || code.is(previous, "class")
        || code.is(previous, "package")
        || (code.is(previous, "]") && code.is(previous - 1, "["));
  }

  private Stream<Meaning> inSequence(int previous, int open) {
    if (open < 0) {
      return keywords(
          code.is(previous, "extends") ? "ShapeGrammar" : "import public class extends package");
    }
    boolean starts = code.isBlock(previous) || code.is(previous, ";") || code.is(previous, "}");
    boolean declares = starts || code.at(previous).kind() == Highlighter.Kind.KEYWORD;
    if (code.enclosing(open) < 0 && declares) {
      return keywords(TYPES + " void public static final private");
    }
    String words =
        starts ? "rules if else for while do switch case default return break continue final " : "";
    return join(
        variables(previous),
        Reference.all(Kind.VALUE),
        methods(code),
        Reference.all(Kind.FUNCTION),
        keywords(words + TYPES + " " + IN_EXPRESSIONS),
        classes());
  }

  /** The words that fit the argument after a token. */
  Stream<Meaning> words(Slot slot, int previous) {
    return switch (slot) {
      case SHAPE_TYPE -> Reference.all(Kind.TYPE);
      case AXIS -> Reference.all(Kind.AXIS);
      case KEY -> Reference.all(Kind.KEY);
      case MATERIAL -> Reference.all(Kind.MATERIAL);
      case IMAGE -> files("png|jpe?g|gif|bmp");
      case MESH -> files("obj");
      case ATTRIBUTE_FILE -> files("properties");
      default -> resolver.groupFiles(code.openAfter(previous)).stream().flatMap(Candidates::groups);
    };
  }

  /** The {@code String} variables that can be seen after a token. */
  Stream<Meaning> texts(int previous) {
    return variables(previous)
        .filter(one -> code.outline().at(one.token()).orElseThrow().type().equals("String"));
  }

  /** What may follow a token of an attribute file. */
  Stream<Meaning> inAttributes(int previous) {
    int open = code.openAfter(previous);
    if (open < 0) {
      return code.is(previous, "extends")
          ? groups(code).filter(group -> !group.name().equals(code.name(previous - 1)))
          : code.is(previous, "attributes")
              ? Stream.empty()
              : keywords(code.is(previous - 1, "attributes") ? "extends" : "attributes");
    }
    if (code.isBlock(open) && (previous == open || code.is(previous, ";"))) {
      Set<String> there =
          code.outline()
              .all(Kind.ATTRIBUTE)
              .filter(entry -> entry.owner() == open)
              .map(Declaration::name)
              .collect(Collectors.toSet());
      return attributes().filter(one -> !there.contains(one.name()));
    }
    return join(keywords("true false"), files("png|jpe?g|gif|bmp|obj|properties"));
  }

  /** Those that groups supply, then those that code reads with a default. */
  Stream<Meaning> attributes() {
    Stream<String> supplied =
        workspace.attributeFiles(code).stream()
            .flatMap(file -> file.outline().all(Kind.ATTRIBUTE))
            .map(Declaration::name);
    Stream<String> read =
        modelFiles()
            .flatMap(
                file ->
                    IntStream.range(0, file.size())
                        .filter(i -> file.at(i).kind() == Highlighter.Kind.ATTRIBUTE)
                        .filter(i -> !code.isModel() || file.is(i + 1, "??"))
                        .mapToObj(file::name));
    return Stream.concat(supplied, read).map(name -> Meaning.anywhere(Kind.ATTRIBUTE, name));
  }

  /** The names that a query could find. */
  Stream<Meaning> nodeNames() {
    return modelFiles()
        .flatMap(
            file -> join(declared(file, Kind.SYMBOL), methods(file), declared(file, Kind.CLASS)));
  }

  private Stream<Code> modelFiles() {
    Outcome outcome = workspace.outcome;
    Stream<Path> used =
        outcome != null && outcome.files().contains(code.path())
            ? outcome.files().stream().filter(workspace::exists)
            : workspace.namesBeside(code.path()).stream().map(code.source()::beside);
    return Stream.concat(Stream.of(code.path()), used)
        .distinct()
        .filter(Lexeme::isModelFile)
        .map(workspace::code);
  }

  private Stream<Meaning> symbols(int block) {
    return code.outline().rules(block).map(rule -> Meaning.of(code, rule));
  }

  /** The successors of a block that have no rule yet. */
  private Stream<Meaning> lackingRules(int block) {
    return IntStream.range(block + 1, code.endOf(block))
        .filter(i -> code.isWord(i) && (code.is(i + 1, ",") || code.is(i + 1, "}")))
        .filter(i -> Slot.after(code, i - 1) == Slot.SUCCESSOR && resolver.meaning(i).isEmpty())
        .mapToObj(i -> Meaning.anywhere(Kind.SYMBOL, code.name(i)));
  }

  private Stream<Meaning> variables(int previous) {
    Stream<Meaning> locals =
        code.outline()
            .all(Kind.VARIABLE)
            .filter(one -> one.token() <= previous && previous < one.reach())
            .sorted(Comparator.comparingInt(one -> -one.token()))
            .map(one -> Meaning.of(code, one));
    return join(locals, declared(code, Kind.FIELD));
  }

  private Stream<Meaning> members(int dot) {
    String qualifier = resolver.qualifier(dot);
    return switch (qualifier) {
      case "" -> membersOfValue(resolver.typeOf(dot - 1));
      case "Math" -> Reference.all(Kind.MATH);
      case "j3d" -> Reference.all(Kind.SUCCESSOR);
      case "System" -> keywords("out");
      case "System.out" -> keywords("println");
      default ->
          resolver
              .owner(qualifier)
              .map(owner -> join(methods(owner), fieldsOf(owner)))
              .orElseGet(() -> imports(qualifier));
    };
  }

  private Stream<Meaning> fieldsOf(Code owner) {
    return owner
        .outline()
        .all(Kind.FIELD)
        .filter(field -> owner.path().equals(code.path()) || owner.outline().isStatic(field))
        .map(field -> Meaning.of(owner, field));
  }

  private static Stream<Meaning> membersOfValue(String type) {
    Stream<Meaning> length = Reference.find(Kind.MEMBER, "length").stream();
    return switch (type) {
      case "Shape" -> Reference.all(Kind.PROPERTY);
      case "Shape[]" -> join(length, Reference.find(Kind.PROPERTY, "geometricBoolean").stream());
      case "String" -> Reference.all(Kind.MEMBER);
      default -> type.endsWith("[]") ? length : Stream.empty();
    };
  }

  /** The classes that can be named without a package. */
  private Stream<Meaning> classes() {
    Stream<Path> beside = workspace.namesBeside(code.path()).stream().map(code.source()::beside);
    Stream<Path> imported =
        code.outline().header().imports().stream()
            .flatMap(
                line ->
                    line.all()
                        ? workspace.classesIn(line.name().text(), code).stream()
                        : workspace.classNamed(line.name().text(), code).stream());
    return asClasses(Stream.concat(beside, imported));
  }

  private static Stream<Meaning> asClasses(Stream<Path> files) {
    return files
        .filter(Lexeme::isModelFile)
        .map(file -> Meaning.ofFile(Kind.CLASS, Storage.stem(file), file));
  }

  /** The packages and classes within a package, which is empty for the project's root. */
  private Stream<Meaning> imports(String packageName) {
    Path folder = workspace.root(code).resolve(packageName.replace('.', '/'));
    Stream<String> below =
        workspace.filesBelow(folder).stream()
            .filter(Lexeme::isModelFile)
            .map(folder::relativize)
            .filter(way -> way.getNameCount() > 1)
            .map(way -> way.getName(0).toString());
    Stream<Meaning> packages =
        Stream.concat(Stream.of(packageName.isEmpty() ? "std" : "*"), below)
            .map(name -> Meaning.anywhere(Kind.PACKAGE, name));
    return join(packages, asClasses(workspace.classesIn(packageName, code).stream()));
  }

  private Stream<Meaning> files(String endings) {
    Path folder = code.source().beside(".");
    return workspace.filesBelow(folder).stream()
        .filter(file -> file.toString().matches("(?is).*\\.(" + endings + ")"))
        .map(
            file ->
                Meaning.ofFile(
                    Kind.FILE, folder.relativize(file).toString().replace('\\', '/'), file));
  }

  private static Stream<Meaning> groups(Code file) {
    return declared(file, Kind.GROUP);
  }

  private static Stream<Meaning> methods(Code owner) {
    return owner
        .outline()
        .all(Kind.METHOD)
        .filter(one -> !one.type().isEmpty() && !one.name().equals("main"))
        .map(one -> Meaning.of(owner, one));
  }

  private static Stream<Meaning> declared(Code file, Kind kind) {
    return file.outline().all(kind).map(one -> Meaning.of(file, one));
  }

  private static Stream<Meaning> keywords(String words) {
    return Stream.of(words.split(" ")).map(word -> Meaning.anywhere(Kind.KEYWORD, word));
  }

  @SafeVarargs
  private static Stream<Meaning> join(Stream<Meaning>... parts) {
    Stream<Meaning> all = Stream.empty();
    for (Stream<Meaning> part : parts) {
      all = Stream.concat(all, part);
    }
    return all;
  }
}
