package org.psml.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.grammar.PsmlParser;
import org.psml.engine.syntax.parse.LiteralTokens;
import org.psml.engine.syntax.parse.TokenList;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.TypeName;
import org.psml.engine.syntax.tree.Variable;

/** Turns the parse trees of expressions, types and variables into syntax trees. */
final class ExpressionReader {
  private final TokenList tokens;

  ExpressionReader(TokenList tokens) {
    this.tokens = tokens;
  }

  TypeName type(PsmlParser.TypeContext type, int moreDimensions) {
    return type(type.typeName(), type.typeArguments(), type.dimension().size() + moreDimensions);
  }

  private TypeName type(
      PsmlParser.TypeNameContext name,
      PsmlParser.@Nullable TypeArgumentsContext arguments,
      int dimensions) {
    return new TypeName(
        tokens.name(name),
        arguments == null ? null : arguments.type().stream().map(each -> type(each, 0)).toList(),
        dimensions);
  }

  Variable variable(
      PsmlParser.TypeContext type, PsmlParser.VariableContext variable, boolean isFinal) {
    return new Variable(
        type(type, variable.dimension().size()),
        tokens.name(variable.name()),
        variable.initializer() == null ? null : initializer(variable.initializer()),
        isFinal);
  }

  Expr initializer(PsmlParser.InitializerContext context) {
    return context.list() == null
        ? read(context.expression())
        : new Expr.ArrayInitializer(null, items(context.list()), tokens.span(context));
  }

  private List<Expr> items(PsmlParser.ListContext list) {
    return list.initializer().stream().map(this::initializer).toList();
  }

  List<Expr> arguments(PsmlParser.ArgumentsContext arguments) {
    return arguments.initializer().stream().map(this::initializer).toList();
  }

  List<Expr> all(PsmlParser.@Nullable ExpressionsContext list) {
    return list == null ? List.of() : list.expression().stream().map(this::read).toList();
  }

  @Nullable Expr optional(PsmlParser.@Nullable ExpressionContext context) {
    return context == null ? null : read(context);
  }

  Expr read(PsmlParser.ExpressionContext context) {
    Span span = tokens.span(context);
    if (context instanceof PsmlParser.AtomContext e) {
      return primary(e.primary());
    } else if (context instanceof PsmlParser.BinaryContext e) {
      return new Expr.Binary(read(e.expression(0)), tokens.name(e.op), read(e.expression(1)), span);
    } else if (context instanceof PsmlParser.AccessContext e) {
      return member(read(e.expression()), tokens.name(e.word()), e.arguments(), span);
    } else if (context instanceof PsmlParser.IndexContext e) {
      return new Expr.Index(read(e.expression(0)), read(e.expression(1)), span);
    } else if (context instanceof PsmlParser.PostfixContext e) {
      return new Expr.Increment(
          read(e.expression()), e.op.getText().equals("++") ? 1 : -1, false, span);
    } else if (context instanceof PsmlParser.PrefixContext e) {
      return prefix(e, span);
    } else if (context instanceof PsmlParser.CastContext e) {
      return new Expr.Cast(
          new TypeName(tokens.name(e.BuiltInType()), e.dimension().size()),
          read(e.expression()),
          span);
    } else if (context instanceof PsmlParser.InstanceOfContext e) {
      return new Expr.InstanceOf(read(e.expression()), tokens.name(e.qualified()), span);
    } else if (context instanceof PsmlParser.FallbackContext e) {
      Expr value =
          e.list() == null
              ? read(e.expression(1))
              : new Expr.ArrayInitializer(null, items(e.list()), tokens.span(e.list()));
      return new Expr.Fallback(read(e.expression(0)), value, span);
    } else if (context instanceof PsmlParser.ConditionalContext e) {
      return new Expr.Conditional(
          read(e.expression(0)), read(e.expression(1)), read(e.expression(2)), span);
    }
    PsmlParser.AssignmentContext e = (PsmlParser.AssignmentContext) context;
    return new Expr.Assignment(
        read(e.expression(0)), tokens.name(e.op), read(e.expression(1)), span);
  }

  private Expr prefix(PsmlParser.PrefixContext context, Span span) {
    String operator = context.op.getText();
    if (operator.equals("-") && tokens.span(context.expression()).text().equals("2147483648")) {
      return new Expr.NumberLiteral(Integer.MIN_VALUE, true, span);
    }
    Expr operand = read(context.expression());
    return operator.length() == 2
        ? new Expr.Increment(operand, operator.equals("++") ? 1 : -1, true, span)
        : new Expr.Unary(operator, operand, span);
  }

  private Expr member(
      Expr owner, Name name, PsmlParser.@Nullable ArgumentsContext arguments, Span span) {
    return arguments == null
        ? new Expr.Access(owner, name, span)
        : new Expr.Call(owner, name, arguments(arguments), span);
  }

  private Expr primary(PsmlParser.PrimaryContext context) {
    Span span = tokens.span(context);
    if (context instanceof PsmlParser.GroupContext e) {
      return read(e.expression());
    } else if (context instanceof PsmlParser.ConstantContext e) {
      return constant(e, span);
    } else if (context instanceof PsmlParser.AttributeContext e) {
      return attribute(e, span);
    } else if (context instanceof PsmlParser.ReferenceContext e) {
      Name name = tokens.name(e.start);
      return e.arguments() == null
          ? new Expr.Reference(name.text(), span)
          : new Expr.Call(null, name, arguments(e.arguments()), span);
    } else if (context instanceof PsmlParser.TypeMemberContext e) {
      Name type = tokens.name(e.BuiltInType());
      return member(
          new Expr.Reference(type.text(), type.span()), tokens.name(e.word()), e.arguments(), span);
    } else if (context instanceof PsmlParser.NewListContext e) {
      return new Expr.ArrayInitializer(
          new TypeName(tokens.name(e.typeName()), e.dimension().size()), items(e.list()), span);
    } else if (context instanceof PsmlParser.NewArrayContext e) {
      TypeName type =
          new TypeName(tokens.name(e.typeName()), e.expression().size() + e.dimension().size());
      return new Expr.NewArray(type, e.expression().stream().map(this::read).toList(), span);
    } else if (context instanceof PsmlParser.NewCollectionContext e) {
      return new Expr.NewCollection(
          type(e.typeName(), e.typeArguments(), 0), arguments(e.arguments()), span);
    } else if (context instanceof PsmlParser.ConstructionContext e) {
      return new Expr.Call(null, tokens.name(e.Name()), arguments(e.arguments()), span);
    }
    PsmlParser.ChoiceContext e = (PsmlParser.ChoiceContext) context;
    List<Expr.SwitchArm> options = new ArrayList<>();
    for (int i = 0; i < e.caseLabel().size(); i++) {
      options.add(new Expr.SwitchArm(all(e.caseLabel(i).expressions()), read(e.expression(i + 1))));
    }
    return new Expr.SwitchExpression(read(e.expression(0)), List.copyOf(options), span);
  }

  /** The lexer takes every dot into an attribute's name; before arguments, the last is a call's. */
  private Expr attribute(PsmlParser.AttributeContext context, Span span) {
    Name token = tokens.name(context.Attribute());
    String name = token.text().substring(1);
    if (context.arguments() == null) {
      return new Expr.Attribute(name, span);
    }
    int dot = name.lastIndexOf('.');
    if (dot < 0) {
      throw new SourceError(span, "an attribute cannot be called");
    }
    Expr owner = new Expr.Attribute(name.substring(0, dot), token.span());
    return new Expr.Call(
        owner,
        new Name(name.substring(dot + 1), token.span()),
        arguments(context.arguments()),
        span);
  }

  private static Expr constant(PsmlParser.ConstantContext context, Span span) {
    if (context.Integer() != null) {
      return new Expr.NumberLiteral(LiteralTokens.parseInt(span), true, span);
    } else if (context.Decimal() != null) {
      return new Expr.NumberLiteral(LiteralTokens.parseDouble(span), false, span);
    } else if (context.Text() != null) {
      return new Expr.StringLiteral(LiteralTokens.unquoted(span), span);
    }
    return span.text().equals("null")
        ? new Expr.NullLiteral(span)
        : new Expr.BooleanLiteral(span.text().equals("true"), span);
  }
}
