package org.psml.engine.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Binding;
import org.psml.engine.code.ClassCode;
import org.psml.engine.code.Input;
import org.psml.engine.code.Type;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Resolves names: variables first, then what the language supplies, then classes. */
final class Names {
  static final List<String> BUILT_IN = List.of("scope", "myShape", "split_index", "split_total");

  private Names() {}

  /** The local variable or the field of the own class that has a name. */
  static @Nullable Binding binding(String name, Context context) {
    Binding local = context.locals().visible().get(name);
    return local != null ? local : field(name, context.owner().code);
  }

  private static @Nullable Binding field(String name, ClassCode owner) {
    return owner.fields.getOrDefault(name, owner.statics.get(name));
  }

  /** Whether a name has a value here. */
  static boolean isValue(String name, Context context) {
    return binding(name, context) != null || BUILT_IN.contains(name);
  }

  /** An expression as a name with dots, if it is one that does not start at a value. */
  static @Nullable Name qualifier(Expr expression, Context context) {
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

  private static @Nullable Binding staticField(Name owner, Name name, Context context) {
    DeclaredClass declared =
        isJava(owner) ? null : context.compiler().classNamed(owner, context.owner());
    return declared == null ? null : declared.code.statics.get(name.text());
  }

  private static boolean isJava(Name name) {
    return name.text().equals("Math") || name.text().equals("System");
  }

  static Typed read(Expr.Reference reference, Context context) {
    if (binding(reference.name(), context) != null) {
      return variable(reference, context, false).read();
    }
    return switch (reference.name()) {
      case "myShape" ->
          context.mode() == Context.Mode.RULE
              ? read(new Expr.Reference(Locals.MY_SHAPE, reference.span()), context)
              : Typed.value(Type.SHAPE, frame -> frame.machine.scope());
      case "scope" -> Typed.value(Type.SHAPE, frame -> frame.machine.scope());
      case "split_index" -> Typed.number(Type.INT, frame -> frame.machine.splitIndex());
      case "split_total" -> Typed.number(Type.INT, frame -> frame.machine.splitTotal());
      default -> throw unknown(new Name(reference.name(), reference.span()), context);
    };
  }

  static Location variable(Expr.Reference reference, Context context, boolean toAssign) {
    Name name = new Name(reference.name(), reference.span());
    Binding binding = binding(name.text(), context);
    if (binding == null) {
      throw BUILT_IN.contains(name.text())
          ? new Mistake(name.span(), "'" + name.text() + "' cannot be assigned")
          : unknown(name, context);
    }
    return location(binding, name, context.owner(), context, toAssign);
  }

  /** {@code this.name} or {@code Class.name}. */
  static Location field(Name owner, Name name, Context context, boolean toAssign) {
    DeclaredClass declared = classNamed(owner, context);
    Binding binding = field(name.text(), declared.code);
    if (binding == null) {
      Set<String> names = new HashSet<>(declared.code.fields.keySet());
      names.addAll(declared.code.statics.keySet());
      throw new Mistake(
          name.span(),
          declared.name() + " has no field '" + name.text() + "'",
          Spelling.didYouMean(name.text(), names));
    }
    if (binding.input().kind() == Input.Kind.FIELD && !declared.equals(context.owner())) {
      throw new Mistake(
          name.span(),
          "'" + name.text() + "' can be reached from another class only if it is static");
    }
    return location(binding, name, declared, context, toAssign);
  }

  /** The class before a dot. */
  static DeclaredClass classNamed(Name name, Context context) {
    DeclaredClass declared =
        name.text().equals("this")
            ? context.owner()
            : context.compiler().classNamed(name, context.owner());
    if (declared == null) {
      throw unknown(name, context);
    }
    return declared;
  }

  private static Location location(
      Binding binding, Name name, DeclaredClass owner, Context context, boolean toAssign) {
    if (toAssign && binding.isFinal()) {
      throw new Mistake(name.span(), "'" + name.text() + "' is final, so it cannot be assigned");
    }
    Input input = binding.input();
    context.unit().dependsOn(input.kind() + input.name() + binding.type());
    if (input.kind() == Input.Kind.FIELD && context.mode() == Context.Mode.STATIC) {
      throw new Mistake(
          name.span(),
          "a static field cannot start from '" + name.text() + "', which is not static");
    }
    return switch (input.kind()) {
      case LOCAL -> Location.ofLocal(binding, context.mode() == Context.Mode.RULE);
      case FIELD -> Location.ofField(binding);
      default -> Location.ofStatic(owner.code, binding);
    };
  }

  private static Mistake unknown(Name name, Context context) {
    Set<String> names = new HashSet<>(BUILT_IN);
    names.add("Math");
    names.addAll(context.locals().visible().keySet());
    names.remove(Locals.MY_SHAPE);
    names.addAll(context.owner().code.fields.keySet());
    names.addAll(context.owner().code.statics.keySet());
    String hint = context.compiler().finder.hint(name.text(), context.owner().file, names);
    if (hint == null && Character.isUpperCase(name.text().charAt(0))) {
      hint = "of Java's own classes, PSML has only Math and System.out.println";
    }
    return new Mistake(name.span(), "there is no variable or class '" + name.text() + "'", hint);
  }
}
