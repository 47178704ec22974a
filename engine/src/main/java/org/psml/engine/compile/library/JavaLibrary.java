package org.psml.engine.compile.library;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Hands each use of Java's library to the class that compiles it. */
public final class JavaLibrary {
  private static final Set<String> CLASSES =
      Set.of("Math", "String", "System", "System.out", "System.err", "Arrays", "List", "Map");

  private JavaLibrary() {}

  /** Whether {@code qualifier.member} means the library, and not a class of the model. */
  public static boolean isMeant(Name qualifier, String member, CompileContext context) {
    String name = TypeResolver.simpleName(qualifier.text());
    return (CLASSES.contains(name) || NumberClasses.has(name))
        && !NameResolver.isOwnMember(qualifier, member, context);
  }

  public static TypedCode constant(Name qualifier, Name name) {
    String owner = TypeResolver.simpleName(qualifier.text());
    return owner.equals("Math") ? MathLibrary.constant(name) : NumberClasses.constant(owner, name);
  }

  /** A call of a method of a class. */
  public static TypedCode ofClass(Name qualifier, Expr.Call call, CompileContext context) {
    String owner = TypeResolver.simpleName(qualifier.text());
    return switch (owner) {
      case "Math" -> MathLibrary.call(call, context);
      case "String" -> StringMethods.ofClass(call, context);
      case "System", "System.out", "System.err" ->
          system(owner + "." + call.name().text(), call, context);
      case "Arrays" ->
          call.name().text().equals("asList")
              ? CollectionFactories.ofClass(owner, call, context)
              : ArrayMethods.ofClass(call, context);
      case "List", "Map" -> CollectionFactories.ofClass(owner, call, context);
      default -> NumberClasses.ofClass(owner, call, context);
    };
  }

  private static TypedCode system(String name, Expr.Call call, CompileContext context) {
    return switch (name) {
      case "System.out.println" -> Printing.line(call, context);
      case "System.out.print" -> {
        call.requireCount(1);
        yield Printing.text(context.expression(call.arguments().get(0)), call, context);
      }
      case "System.out.printf", "System.out.format" ->
          Printing.text(TextFormat.compile(call, context), call, context);
      case "System.arraycopy" -> ArrayMethods.arraycopy(call, context);
      default -> throw UnsupportedJava.refuse(name, insteadOf(name), call.span());
    };
  }

  private static String insteadOf(String name) {
    if (name.startsWith("System.err")) {
      return "write warning(text), or error(text) to end the run";
    }
    return switch (name) {
      case "System.exit" -> "write error(text), which ends the run";
      case "System.lineSeparator" -> "write \"\\n\"";
      case "System.nanoTime", "System.currentTimeMillis" ->
          "a model cannot depend on the time; psml profile times its rules";
      case "System.getenv", "System.getProperty" -> "give the model a field, and set that with -D";
      default -> "System has only arraycopy, and out.print, out.println and out.printf";
    };
  }

  /** A call of a method of any value that is not a shape. */
  public static TypedCode member(TypedCode owner, Expr.Call call, CompileContext context) {
    Type type = owner.declared().type();
    CodeSite site = context.site(call.span());
    String name = call.name().text();
    if (type.isHeldAsDouble()) {
      throw new SourceError(
          call.name().span(),
          type.withArticle() + " has no method '" + name + "'",
          "numbers have no methods; compare with ==, and write String.valueOf(x) for a text");
    }
    if (name.equals("toString")) {
      call.requireCount(0);
      return TypedCode.value(Type.STRING, owner.asText(site)::apply);
    }
    if (name.equals("equals")) {
      call.requireCount(1);
      ValueCode other = context.expression(call.arguments().get(0), type).value();
      return MethodTable.invoke(
          Type.BOOLEAN,
          List.of(owner.declared().value(), other),
          run -> Objects.equals(run.key(0), run.key(1)),
          site);
    }
    if (type.isArray()) {
      return ArrayMethods.member(owner, call, context);
    }
    return switch (type.base()) {
      case LIST -> ListMethods.member(owner, call, context);
      case MAP -> MapMethods.member(owner, call, context);
      case MAP_ENTRY -> MapMethods.entryMember(owner, call, context);
      case BOXED_INT, BOXED_DOUBLE, BOXED_BOOLEAN -> NumberClasses.member(owner, call, context);
      default ->
          StringMethods.member(
              TypeRules.assign(owner, Type.STRING, call.span(), context), call, context);
    };
  }
}
