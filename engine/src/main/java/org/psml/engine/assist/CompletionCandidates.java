package org.psml.engine.assist;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psml.engine.assist.manual.BuiltInReference;
import org.psml.engine.assist.resolve.JavaTypes;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.DeclarationIndex;
import org.psml.engine.assist.tokens.FileEndings;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.NameKind;
import org.psml.engine.assist.tokens.ResolvedName;
import org.psml.engine.assist.tokens.SyntaxContext;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Storage;
import org.psml.engine.model.IfcClass;
import org.psml.engine.model.Property;
import org.psml.engine.project.Outcome;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** Lists all that may be written at some place, the likeliest first. */
final class CompletionCandidates {
  private static final String TYPES = "double int boolean String Shape List Map";
  private static final String IN_EXPRESSIONS = "true false null new instanceof";

  private final SymbolResolver resolver;
  private final TokenizedSource source;
  private final Workspace workspace;

  CompletionCandidates(SymbolResolver resolver) {
    this.resolver = resolver;
    this.source = resolver.code();
    this.workspace = resolver.workspace();
  }

  /** What may follow a token of a model file, other than a bare word. */
  Stream<ResolvedName> after(int previous) {
    int open = source.openAfter(previous);
    return switch (SyntaxContext.after(source, previous)) {
      case IMPORT ->
          imports(source.is(previous, ".") ? DeclarationIndex.dotted(source, previous - 1) : "");
      case PREDECESSOR -> join(lackingRules(open), symbols(open));
      case RULE_FUNCTION -> BuiltInReference.all(NameKind.RULE_FUNCTION);
      case SUCCESSOR ->
          join(
              symbols(source.enclosing(open)),
              BuiltInReference.all(NameKind.SUCCESSOR),
              methods(source),
              classes());
      case TESTED_TYPE ->
          join(
              BuiltInReference.all(NameKind.FAMILY),
              BuiltInReference.all(NameKind.TYPE)
                  .filter(type -> Character.isUpperCase(type.name().charAt(0))));
      case MEMBER -> members(previous);
      default -> namesSomethingNew(previous) ? Stream.empty() : inSequence(previous, open);
    };
  }

  private boolean namesSomethingNew(int previous) {
    return source.at(previous).kind() == Highlighter.Kind.TYPE
        || source.is(previous, "void")
        || source.is(previous, "class")
        || source.is(previous, "package")
        || (source.is(previous, "]") && source.is(previous - 1, "["));
  }

  private Stream<ResolvedName> inSequence(int previous, int open) {
    if (open < 0) {
      return keywords(
          source.is(previous, "extends") ? "ShapeGrammar" : "import public class extends package");
    }
    if (source.is(previous, "new")) {
      return join(keywords("double int boolean String Shape ArrayList HashMap"), classes());
    }
    boolean starts =
        source.isBlock(previous) || source.is(previous, ";") || source.is(previous, "}");
    boolean declares = starts || source.at(previous).kind() == Highlighter.Kind.KEYWORD;
    if (source.enclosing(open) < 0 && declares) {
      return keywords(TYPES + " void public static final private");
    }
    String words =
        starts
            ? "rules if else for while do switch case default return break continue final var assert "
            : "";
    return join(
        variables(previous),
        BuiltInReference.all(NameKind.VALUE),
        methods(source),
        BuiltInReference.all(NameKind.FUNCTION),
        keywords(words + TYPES + " " + IN_EXPRESSIONS),
        classes(),
        javaClasses("").filter(one -> !List.of(TYPES.split(" ")).contains(one.name())));
  }

  /** The words that fit the argument after a token. */
  Stream<ResolvedName> words(SyntaxContext context, int previous) {
    return switch (context) {
      case SHAPE_TYPE -> BuiltInReference.all(NameKind.TYPE);
      case AXIS -> BuiltInReference.all(NameKind.AXIS);
      case MIRROR_AXIS ->
          BuiltInReference.all(NameKind.AXIS).filter(axis -> axis.name().matches("[xyz]"));
      case FACES -> BuiltInReference.all(NameKind.FACES);
      case OUTLINE_FILE -> files(FileEndings.OUTLINES);
      case KEY -> BuiltInReference.all(NameKind.KEY);
      case MATERIAL -> BuiltInReference.all(NameKind.MATERIAL);
      case OWN_NAME ->
          Stream.concat(Property.NUMERIC.stream().sorted(), Stream.of(Property.IFC))
              .map(key -> ResolvedName.anywhere(NameKind.NAME, key));
      case IFC_CLASS ->
          IfcClass.names().stream().map(name -> ResolvedName.anywhere(NameKind.NAME, name));
      case IMAGE -> files(FileEndings.IMAGES);
      case MESH -> files(FileEndings.MESHES);
      case ATTRIBUTE_FILE -> files(FileEndings.ATTRIBUTES);
      default ->
          resolver.groupFiles(source.openAfter(previous)).stream()
              .flatMap(CompletionCandidates::groups);
    };
  }

  /** The {@code String} variables that can be seen after a token. */
  Stream<ResolvedName> texts(int previous) {
    return variables(previous).filter(one -> resolver.typeOf(one.token()).equals("String"));
  }

  /** What may follow a token of an attribute file. */
  Stream<ResolvedName> inAttributes(int previous) {
    int open = source.openAfter(previous);
    if (open < 0) {
      return source.is(previous, "extends")
          ? groups(source).filter(group -> !group.name().equals(source.name(previous - 1)))
          : source.is(previous, "attributes")
              ? Stream.empty()
              : keywords(source.is(previous - 1, "attributes") ? "extends" : "attributes");
    }
    if (source.isBlock(open) && (previous == open || source.is(previous, ";"))) {
      Set<String> there =
          source
              .outline()
              .all(NameKind.ATTRIBUTE)
              .filter(entry -> entry.owner() == open)
              .map(NameDeclaration::name)
              .collect(Collectors.toSet());
      return attributes().filter(one -> !there.contains(one.name()));
    }
    return join(keywords("true false"), files(FileEndings.ALL));
  }

  /** Those that groups supply, then those that code reads with a default. */
  Stream<ResolvedName> attributes() {
    Stream<String> supplied =
        workspace.attributeFiles(source).stream()
            .flatMap(file -> file.outline().all(NameKind.ATTRIBUTE))
            .map(NameDeclaration::name);
    Stream<String> read =
        modelFiles()
            .flatMap(
                file ->
                    IntStream.range(0, file.size())
                        .filter(i -> file.at(i).kind() == Highlighter.Kind.ATTRIBUTE)
                        .filter(i -> !source.isModel() || file.is(i + 1, "??"))
                        .mapToObj(file::name));
    return Stream.concat(supplied, read)
        .map(name -> ResolvedName.anywhere(NameKind.ATTRIBUTE, name));
  }

  /** The names that a query could find. */
  Stream<ResolvedName> nodeNames() {
    return modelFiles()
        .flatMap(
            file ->
                join(
                    declared(file, NameKind.SYMBOL),
                    methods(file),
                    declared(file, NameKind.CLASS)));
  }

  private Stream<TokenizedSource> modelFiles() {
    Outcome outcome = workspace.outcome;
    Stream<Path> used =
        outcome != null && outcome.files().contains(source.path())
            ? outcome.files().stream().filter(workspace::exists)
            : workspace.namesBeside(source.path()).stream().map(source.source()::beside);
    return Stream.concat(Stream.of(source.path()), used)
        .distinct()
        .filter(Lexeme::isModelFile)
        .map(workspace::code);
  }

  private Stream<ResolvedName> symbols(int block) {
    return source.outline().rules(block).map(rule -> ResolvedName.of(source, rule));
  }

  /** The successors of a block that have no rule yet. */
  private Stream<ResolvedName> lackingRules(int block) {
    return IntStream.range(block + 1, source.endOf(block))
        .filter(i -> source.isWord(i) && (source.is(i + 1, ",") || source.is(i + 1, "}")))
        .filter(
            i ->
                SyntaxContext.after(source, i - 1) == SyntaxContext.SUCCESSOR
                    && resolver.resolve(i).isEmpty())
        .mapToObj(i -> ResolvedName.anywhere(NameKind.SYMBOL, source.name(i)));
  }

  private Stream<ResolvedName> variables(int previous) {
    Stream<ResolvedName> locals =
        source
            .outline()
            .all(NameKind.VARIABLE)
            .filter(one -> one.token() <= previous && previous < one.scopeEnd())
            .sorted(Comparator.comparingInt(one -> -one.token()))
            .map(one -> ResolvedName.of(source, one));
    return join(locals, declared(source, NameKind.FIELD));
  }

  private Stream<ResolvedName> members(int dot) {
    String qualifier = resolver.qualifier(dot);
    return switch (qualifier) {
      case "" -> membersOfValue(resolver.typeOf(dot - 1));
      case "Math" -> BuiltInReference.all(NameKind.MATH);
      case "j3d" -> BuiltInReference.all(NameKind.SUCCESSOR);

      default ->
          resolver
              .owner(qualifier)
              .map(owner -> join(methods(owner), fieldsOf(owner)))
              .orElseGet(
                  () ->
                      BuiltInReference.find(NameKind.JAVA_CLASS, qualifier).isPresent()
                          ? join(BuiltInReference.members(qualifier), javaClasses(qualifier + "."))
                          : imports(qualifier));
    };
  }

  private Stream<ResolvedName> fieldsOf(TokenizedSource owner) {
    return owner
        .outline()
        .all(NameKind.FIELD)
        .filter(field -> owner.path().equals(source.path()) || owner.outline().isStatic(field))
        .map(field -> ResolvedName.of(owner, field));
  }

  private static Stream<ResolvedName> membersOfValue(String type) {
    Stream<ResolvedName> members = BuiltInReference.members(JavaTypes.receiver(type));
    return switch (type) {
      case "Shape" -> BuiltInReference.all(NameKind.PROPERTY);
      case "Shape[]" ->
          join(
              members,
              BuiltInReference.all(NameKind.PROPERTY)
                  .filter(CompletionCandidates::appliesToArrays));
      default -> members;
    };
  }

  /** The manual calls the receiver {@code shapes} if it may be an array. */
  private static boolean appliesToArrays(ResolvedName property) {
    return property.name().equals("geometricBoolean")
        || BuiltInReference.help(property)
            .filter(help -> help.signature().contains("shapes."))
            .isPresent();
  }

  /**
   * The names of the Java library that follow a prefix, such as {@code out} after {@code System.}.
   */
  private static Stream<ResolvedName> javaClasses(String prefix) {
    return BuiltInReference.all(NameKind.JAVA_CLASS)
        .filter(
            one -> one.name().startsWith(prefix) && one.name().indexOf('.', prefix.length()) < 0)
        .map(one -> one.withName(one.name().substring(prefix.length())));
  }

  /** The classes that can be named without a package. */
  private Stream<ResolvedName> classes() {
    Stream<Path> beside =
        workspace.namesBeside(source.path()).stream().map(source.source()::beside);
    Stream<Path> imported =
        source.outline().header().imports().stream()
            .flatMap(
                line ->
                    line.all()
                        ? workspace.classesIn(line.name().text(), source).stream()
                        : workspace.classNamed(line.name().text(), source).stream());
    return asClasses(Stream.concat(beside, imported));
  }

  private static Stream<ResolvedName> asClasses(Stream<Path> files) {
    return files
        .filter(Lexeme::isModelFile)
        .map(file -> ResolvedName.ofFile(NameKind.CLASS, Storage.stem(file), file));
  }

  /** The packages and classes within a package, which is empty for the project's root. */
  private Stream<ResolvedName> imports(String packageName) {
    Path folder = workspace.root(source).resolve(packageName.replace('.', '/'));
    Stream<String> below =
        workspace.filesBelow(folder).stream()
            .filter(Lexeme::isModelFile)
            .map(folder::relativize)
            .filter(way -> way.getNameCount() > 1)
            .map(way -> way.getName(0).toString());
    Stream<ResolvedName> packages =
        Stream.concat(Stream.of(packageName.isEmpty() ? "std" : "*"), below)
            .map(name -> ResolvedName.anywhere(NameKind.PACKAGE, name));
    return join(packages, asClasses(workspace.classesIn(packageName, source).stream()));
  }

  private Stream<ResolvedName> files(String endings) {
    Path folder = source.source().beside(".");
    return workspace.filesBelow(folder).stream()
        .filter(file -> file.toString().matches("(?is).*\\.(" + endings + ")"))
        .map(
            file ->
                ResolvedName.ofFile(
                    NameKind.FILE, folder.relativize(file).toString().replace('\\', '/'), file));
  }

  private static Stream<ResolvedName> groups(TokenizedSource file) {
    return declared(file, NameKind.GROUP);
  }

  private static Stream<ResolvedName> methods(TokenizedSource owner) {
    return owner
        .outline()
        .all(NameKind.METHOD)
        .filter(one -> !one.type().isEmpty() && !one.name().equals("main"))
        .map(one -> ResolvedName.of(owner, one));
  }

  private static Stream<ResolvedName> declared(TokenizedSource file, NameKind kind) {
    return file.outline().all(kind).map(one -> ResolvedName.of(file, one));
  }

  private static Stream<ResolvedName> keywords(String words) {
    return Stream.of(words.split(" ")).map(word -> ResolvedName.anywhere(NameKind.KEYWORD, word));
  }

  @SafeVarargs
  private static Stream<ResolvedName> join(Stream<ResolvedName>... parts) {
    Stream<ResolvedName> all = Stream.empty();
    for (Stream<ResolvedName> part : parts) {
      all = Stream.concat(all, part);
    }
    return all;
  }
}
