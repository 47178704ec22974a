package org.psml.engine.compile.context;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.Type;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Resolves names: variables first, then what the language supplies, then classes. */
public final class NameResolver {
  public static final List<String> BUILT_IN =
      List.of("scope", "myShape", "split_index", "split_total");

  private NameResolver() {}

  /** The local variable or the field of the own class that has a name. */
  public static @Nullable Binding binding(String name, CompileContext context) {
    Binding local = context.locals().visible().get(name);
    return local != null ? local : field(name, context.owner().code);
  }

  private static @Nullable Binding field(String name, ClassCode owner) {
    return owner.fields.getOrDefault(name, owner.statics.get(name));
  }

  /** Whether a name has a value here. */
  public static boolean isValue(String name, CompileContext context) {
    return binding(name, context) != null || BUILT_IN.contains(name);
  }

  /** An expression as a name with dots, if it is one that does not start at a value. */
  public static @Nullable Name qualifier(Expr expression, CompileContext context) {
    if (expression instanceof Expr.Reference reference) {
      return isValue(reference.name(), context)
          ? null
          : new Name(reference.name(), reference.span());
    }
    if (expression instanceof Expr.Access access) {
      Name owner = qualifier(access.owner(), context);
      if (owner != null
          && !owner.text().equals("this")
          && staticField(owner, access.name(), context) == null) {
        return new Name(owner.text() + "." + access.name().text(), access.span());
      }
    }
    return null;
  }

  private static @Nullable Binding staticField(Name owner, Name name, CompileContext context) {
    DeclaredClass declared =
        isJava(owner) ? null : context.compiler().classNamed(owner, context.owner());
    return declared == null ? null : declared.code.statics.get(name.text());
  }

  /** Whether a qualifier names a class of the model that has a field or a method of some name. */
  public static boolean isOwnMember(Name owner, String member, CompileContext context) {
    DeclaredClass declared =
        isJava(owner) ? null : context.compiler().classNamed(owner, context.owner());
    return declared != null
        && (field(member, declared.code) != null || !declared.methods(member).isEmpty());
  }

  /** Whether the model has a method or a class that a call without a qualifier would mean. */
  public static boolean isOwnCallable(Name name, CompileContext context) {
    return !context.owner().methods(name.text()).isEmpty()
        || context.compiler().classNamed(name, context.owner()) != null;
  }

  private static boolean isJava(Name name) {
    return name.text().equals("Math") || name.text().equals("System");
  }

  public static TypedCode read(Expr.Reference reference, CompileContext context) {
    if (binding(reference.name(), context) != null) {
      return variable(reference, context, false).read();
    }
    return switch (reference.name()) {
      case "myShape" ->
          context.mode() == CompileContext.Mode.RULE
              ? read(new Expr.Reference(LocalScope.MY_SHAPE, reference.span()), context)
              : TypedCode.value(Type.SHAPE, frame -> frame.execution.scope());
      case "scope" -> TypedCode.value(Type.SHAPE, frame -> frame.execution.scope());
      case "split_index" -> TypedCode.number(Type.INT, frame -> frame.execution.splitIndex());
      case "split_total" -> TypedCode.number(Type.INT, frame -> frame.execution.splitTotal());
      default -> throw unknown(new Name(reference.name(), reference.span()), context);
    };
  }

  public static Assignable variable(
      Expr.Reference reference, CompileContext context, boolean toAssign) {
    Name name = new Name(reference.name(), reference.span());
    Binding binding = binding(name.text(), context);
    if (binding == null) {
      throw BUILT_IN.contains(name.text())
          ? new SourceError(name.span(), "'" + name.text() + "' cannot be assigned")
          : unknown(name, context);
    }
    return location(binding, name, context.owner(), context, toAssign);
  }

  /** {@code this.name} or {@code Class.name}. */
  public static Assignable field(Name owner, Name name, CompileContext context, boolean toAssign) {
    DeclaredClass declared = classNamed(owner, context);
    Binding binding = field(name.text(), declared.code);
    if (binding == null) {
      Set<String> names = new HashSet<>(declared.code.fields.keySet());
      names.addAll(declared.code.statics.keySet());
      throw new SourceError(
          name.span(),
          declared.name() + " has no field '" + name.text() + "'",
          Wording.didYouMean(name.text(), names));
    }
    if (binding.input().kind() == Input.Kind.FIELD && !declared.equals(context.owner())) {
      throw new SourceError(
          name.span(),
          "'" + name.text() + "' can be reached from another class only if it is static");
    }
    return location(binding, name, declared, context, toAssign);
  }

  /** The class before a dot. */
  public static DeclaredClass classNamed(Name name, CompileContext context) {
    DeclaredClass declared =
        name.text().equals("this")
            ? context.owner()
            : context.compiler().classNamed(name, context.owner());
    if (declared == null) {
      throw unknown(name, context);
    }
    return declared;
  }

  private static Assignable location(
      Binding binding, Name name, DeclaredClass owner, CompileContext context, boolean toAssign) {
    if (toAssign && binding.isFinal()) {
      throw new SourceError(
          name.span(), "'" + name.text() + "' is final, so it cannot be assigned");
    }
    Input input = binding.input();
    context.unit().dependsOn(input.kind() + input.name() + binding.type());
    if (input.kind() == Input.Kind.FIELD && context.mode() == CompileContext.Mode.STATIC) {
      throw new SourceError(
          name.span(),
          "a static field cannot start from '" + name.text() + "', which is not static");
    }
    return switch (input.kind()) {
      case LOCAL -> Assignable.ofLocal(binding, context.mode() == CompileContext.Mode.RULE);
      case FIELD -> Assignable.ofField(binding);
      default -> Assignable.ofStatic(owner.code, binding);
    };
  }

  private static SourceError unknown(Name name, CompileContext context) {
    SourceError earlier = context.locals().failureOf(name.text());
    if (earlier != null) {
      return earlier;
    }
    Set<String> names = new HashSet<>(BUILT_IN);
    names.addAll(List.of("Math", "System", "Integer", "Double", "Arrays", "List", "Map"));
    names.addAll(context.locals().visible().keySet());
    names.remove(LocalScope.MY_SHAPE);
    names.addAll(context.owner().code.fields.keySet());
    names.addAll(context.owner().code.statics.keySet());
    SourceError refusal = UnsupportedJava.named(name.text(), name.span());
    String hint = context.compiler().finder.hint(name.text(), context.owner().file, names);
    if (refusal != null) {
      return refusal;
    } else if (name.text().startsWith("java.")) {
      return UnsupportedJava.refuseClass(name.text(), name.span());
    } else if (hint == null && Character.isUpperCase(name.text().charAt(0))) {
      hint = UnsupportedJava.CLASSES;
    }
    return new SourceError(
        name.span(), "there is no variable or class '" + name.text() + "'", hint);
  }
}
