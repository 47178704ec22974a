package org.psml.engine.compile.context;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Compilation;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.CodeUnit;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.compile.lint.QueryPathCheck;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.tree.Name;

/** Compiles one version of a model, starting from its main file. */
public final class ProgramBuilder {
  private static final int MAX_ERRORS = 50;

  public final CodeGenerator generator;
  public final InputRegistry inputs;
  public final ClassFinder finder;
  public final Set<String> attributes = new TreeSet<>();
  public final List<Compilation.GroupUse> groupUses = new ArrayList<>();

  public final QueryPathCheck queryPaths = new QueryPathCheck();

  /** Counts the expressions compiled, slow ones several times. A block's share is its size. */
  public long codeWeight;

  private final ClassSource source;
  private final FieldOverrides settings;
  private final Map<Path, DeclaredClass> classes = new LinkedHashMap<>();
  private final Map<String, CodeUnit> units = new HashMap<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<MethodCode> reached = new HashSet<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Map<ClassReference, Optional<Path>> paths = new HashMap<>();

  private record ClassReference(String name, DeclaredClass user) {}

  private ProgramBuilder(
      ClassFile main,
      ClassSource source,
      InputRegistry inputs,
      Map<String, Literal> values,
      CodeGenerator generator) {
    this.generator = generator;
    this.source = source;
    this.inputs = inputs;
    this.finder = new ClassFinder(source);
    this.settings = new FieldOverrides(main, values);
  }

  /**
   * Compiles a main file and all that it uses.
   *
   * @param values for fields, in place of their initializers; other names are passed over
   * @throws InvalidOptionException if one of the values does not fit its field
   */
  public static Compilation compile(
      ClassFile main,
      ClassSource source,
      InputRegistry inputs,
      Map<String, Literal> values,
      CodeGenerator generator) {
    return new ProgramBuilder(main, source, inputs, values, generator).compileAll(main);
  }

  private Compilation compileAll(ClassFile file) {
    DeclaredClass main = declare(file);
    main.allMethods().forEach(this::reach);
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
    if (main.entryPoint().isPresent() && diagnostics.stream().noneMatch(Diagnostic::isError)) {
      queryPaths.warnings(main.methodNames()).forEach(this::report);
    }
    Map<String, ClassCode> statics = new HashMap<>();
    for (DeclaredClass declared : classes.values()) {
      declared
          .code
          .statics
          .values()
          .forEach(field -> statics.put(field.input().name(), declared.code));
    }
    Program program =
        new Program(
            main.entryPoint().map(DeclaredMethod::code).orElse(null),
            classes.values().stream().map(declared -> declared.code).toList(),
            statics,
            units);
    List<Path> order = List.copyOf(classes.keySet());
    Comparator<Diagnostic> byFile =
        Comparator.comparingInt(d -> order.indexOf(d.span().source().path()));
    return new Compilation(
        program,
        diagnostics.stream().sorted(byFile.thenComparingInt(d -> d.span().start())).toList(),
        classes.values().stream().map(declared -> declared.file).toList(),
        settings.names(),
        attributes,
        groupUses);
  }

  /** The class that a name stands for in another class; null if there is none. */
  public @Nullable DeclaredClass classNamed(Name name, DeclaredClass user) {
    Path path =
        paths
            .computeIfAbsent(
                new ClassReference(name.text(), user),
                key -> Optional.ofNullable(finder.find(key.name(), user.file)))
            .orElse(null);
    if (path == null) {
      return null;
    }
    DeclaredClass known = classes.get(path);
    return known != null ? known : declare(source.classFile(path, name.span()));
  }

  private DeclaredClass declare(ClassFile file) {
    DeclaredClass declared = new DeclaredClass(file, this);
    classes.put(file.source().path(), declared);
    diagnostics.addAll(finder.checkImports(file));
    declared.methodNames().forEach(method -> queryPaths.addEdge(method, declared.name()));
    waiting.add(() -> declared.compileFields(this, settings));
    return declared;
  }

  /** Has a method's body compiled, once. */
  public void reach(DeclaredMethod method) {
    if (reached.add(method.code())) {
      waiting.add(() -> generator.methodBody(method, this));
    }
  }

  public void add(CodeUnitBuilder builder) {
    CodeUnit unit = builder.build();
    units.put(unit.input().name(), unit);
  }

  public void report(Diagnostic diagnostic) {
    if (diagnostics.size() < MAX_ERRORS || diagnostics.stream().noneMatch(Diagnostic::isError)) {
      diagnostics.add(diagnostic);
    }
  }

  /** Does some work; if that finds an error, reports it and carries on. */
  public void attempt(Span span, Runnable work) {
    try {
      work.run();
    } catch (SourceError error) {
      report(error.diagnostic());
    } catch (StackOverflowError tooDeep) {
      report(Diagnostic.error(span, "this is too long or too deeply nested", null));
    }
  }
}
