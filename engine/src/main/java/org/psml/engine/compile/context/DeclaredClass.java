package org.psml.engine.compile.context;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.code.value.Type;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Variable;

/** A class's fields and methods by name, known before any of its code is compiled. */
public final class DeclaredClass {
  public final ClassFile file;
  public final ClassCode code;

  private final Map<String, List<DeclaredMethod>> methods = new LinkedHashMap<>();
  private final IdentityHashMap<ClassFile.Field, Binding> fields = new IdentityHashMap<>();

  DeclaredClass(ClassFile file, ProgramBuilder builder) {
    this.file = file;
    this.code = new ClassCode(builder.inputs.of(Input.Kind.CODE, file.source().path() + "#"));
    String expected = ClassFinder.stem(file.source().name());
    if (!name().equals(expected)) {
      builder.report(
          Diagnostic.error(
              file.name().span(),
              "the class is named '" + name() + "', but its file is " + file.source().name(),
              "name the class '" + expected + "', or the file " + name() + ".psm"));
    }
    for (ClassFile.Field field : file.fields()) {
      builder.attempt(field.variable().name().span(), () -> declare(field, builder.inputs));
    }
    for (ClassFile.Method method : file.methods()) {
      builder.attempt(method.name().span(), () -> declare(method, builder.inputs));
    }
  }

  public String name() {
    return file.name().text();
  }

  public List<DeclaredMethod> methods(String name) {
    return methods.getOrDefault(name, List.of());
  }

  public Set<String> methodNames() {
    return methods.keySet();
  }

  List<DeclaredMethod> allMethods() {
    return methods.values().stream().flatMap(List::stream).toList();
  }

  Optional<DeclaredMethod> entryPoint() {
    return methods("main").stream()
        .filter(
            main ->
                main.parameters().isEmpty()
                    || main.parameters().equals(List.of(Type.STRING.array())))
        .findFirst();
  }

  private void declare(ClassFile.Field field, InputRegistry inputs) {
    Variable variable = field.variable();
    String name = variable.name().text();
    if (code.fields.containsKey(name) || code.statics.containsKey(name)) {
      throw new SourceError(variable.name().span(), "the field '" + name + "' is declared twice");
    }
    Map<String, Binding> group = field.isStatic() ? code.statics : code.fields;
    Input input =
        field.isStatic()
            ? inputs.of(Input.Kind.STATIC, code.input.name() + name)
            : inputs.of(Input.Kind.FIELD, name);
    Binding binding =
        new Binding(
            TypeResolver.resolve(variable.type()),
            group.size(),
            variable.isFinal() && variable.initial() != null,
            input);
    group.put(name, binding);
    fields.put(field, binding);
  }

  private void declare(ClassFile.Method method, InputRegistry inputs) {
    String name = method.name().text();
    List<Type> parameters =
        method.parameters().stream().map(p -> TypeResolver.resolve(p.type())).toList();
    if (methods(name).stream().anyMatch(other -> other.parameters().equals(parameters))) {
      throw new SourceError(
          method.name().span(), "'" + name + "' is declared twice with these parameters");
    }
    Type result = method.result() == null ? Type.VOID : TypeResolver.resolve(method.result());
    Input input = inputs.of(Input.Kind.CODE, code.input.name() + name + parameters);
    MethodCode compiled = new MethodCode(code, name, input, !method.blocks().isEmpty());
    methods
        .computeIfAbsent(name, unused -> new ArrayList<>())
        .add(new DeclaredMethod(this, method, parameters, result, compiled));
  }

  void compileFields(ProgramBuilder builder, FieldOverrides settings) {
    CodeUnitBuilder unit = new CodeUnitBuilder(file.name(), code.input, file.fieldsDigest());
    for (ClassFile.Field field : file.fields()) {
      Binding binding = fields.get(field);
      Expr initial =
          binding == null
              ? null
              : settings.initializer(file, field.variable(), binding.type(), unit);
      if (binding == null || initial == null) {
        continue;
      }
      CompileContext context =
          new CompileContext(
              builder,
              this,
              unit,
              new LocalScope(builder.inputs),
              field.isStatic() ? CompileContext.Mode.STATIC : CompileContext.Mode.SEQUENTIAL);
      builder.attempt(
          initial.span(),
          () -> {
            Assignable assignable =
                field.isStatic() ? Assignable.ofStatic(code, binding) : Assignable.ofField(binding);
            StatementCode assignment =
                assignable.assign(context.expression(initial, binding.type())).asStatement();
            (field.isStatic() ? code.staticInitializers : code.fieldInitializers).add(assignment);
          });
    }
    builder.add(unit);
  }
}
