package org.psml.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.syntax.grammar.PsmlParser;
import org.psml.engine.syntax.parse.ContextualTokens;
import org.psml.engine.syntax.parse.ParserRunner;
import org.psml.engine.syntax.parse.TokenList;
import org.psml.engine.syntax.parse.UnsupportedSyntax;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.Stmt;
import org.psml.engine.syntax.tree.Variable;

/** Turns the parse tree of a model file into a {@link ClassFile}. */
final class ClassFileReader {
  private final TokenList tokens;
  private final ExpressionReader expressions;

  ClassFileReader(Source source) {
    tokens = ContextualTokens.of(source);
    expressions = new ExpressionReader(tokens);
  }

  ClassFile file() {
    try {
      return file(
          new ParserRunner<>(
                  tokens,
                  PsmlParser::new,
                  PsmlParser::file,
                  mark -> ParserRunner.typeIn(PsmlParser.VOCABULARY, mark))
              .parse(offender -> UnsupportedSyntax.explain(tokens, offender)));
    } catch (StackOverflowError tooDeep) {
      throw new SourceError(
          tokens.source.span(0, 0), "an expression or a statement is too long to read");
    }
  }

  private ClassFile file(PsmlParser.FileContext file) {
    PsmlParser.ClassDeclarationContext declaration = file.classDeclaration();
    Name name = tokens.name(declaration.Name());
    if (declaration.qualified() != null) {
      Name parent = tokens.name(declaration.qualified());
      if (!parent.text().matches("(.*\\.)?ShapeGrammar")) {
        throw new SourceError(parent.span(), "a class can extend only ShapeGrammar");
      }
    }
    List<ClassFile.Field> fields = new ArrayList<>();
    List<ClassFile.Method> methods = new ArrayList<>();
    Hasher fieldsHasher = new Hasher();
    for (PsmlParser.MemberContext member : declaration.member()) {
      if (member instanceof PsmlParser.MethodContext method) {
        methods.add(method(method, name));
      } else if (member instanceof PsmlParser.FieldsContext line) {
        fieldsHasher.add(tokens.digest(line));
        for (PsmlParser.VariableContext variable : line.variable()) {
          fields.add(field(line, variable));
        }
      }
    }
    return new ClassFile(
        tokens.source,
        file.qualified() == null ? null : tokens.name(file.qualified()),
        file.importLine().stream()
            .map(line -> new ClassFile.Import(tokens.name(line.qualified()), line.all != null))
            .toList(),
        name,
        List.copyOf(fields),
        fieldsHasher.digest(),
        List.copyOf(methods));
  }

  private ClassFile.Field field(
      PsmlParser.FieldsContext line, PsmlParser.VariableContext variable) {
    List<String> modifiers = line.modifier().stream().map(modifier -> modifier.getText()).toList();
    boolean last =
        variable.stop.getTokenIndex()
            == line.variable(line.variable().size() - 1).stop.getTokenIndex();
    return new ClassFile.Field(
        expressions.variable(line.type(), variable, modifiers.contains("final")),
        modifiers.contains("static"),
        tokens.commentAfter(last ? line.stop : tokens.all.get(variable.stop.getTokenIndex() + 1)));
  }

  private ClassFile.Method method(PsmlParser.MethodContext method, Name className) {
    Name name = tokens.name(method.name());
    boolean isVoid =
        method.children.stream()
            .anyMatch(child -> child.getChildCount() == 0 && child.getText().equals("void"));
    if (method.type() == null && !isVoid && !name.text().equals(className.text())) {
      throw new SourceError(
          name.span(),
          "the method '" + name.text() + "' has no result type",
          "write 'void' before it, or name it '" + className.text() + "' to make it a constructor");
    }
    StatementReader statements = new StatementReader(tokens, expressions);
    Stmt.Block body = statements.block(method.block());
    return new ClassFile.Method(
        name,
        method.type() == null ? null : expressions.type(method.type(), 0),
        method.parameter().stream().map(this::parameter).toList(),
        body,
        statements.blocksOfRules(),
        tokens.digest(method));
  }

  private Variable parameter(PsmlParser.ParameterContext parameter) {
    return new Variable(
        expressions.type(parameter.type(), parameter.dimension().size()),
        tokens.name(parameter.name()),
        null,
        parameter.start.getText().equals("final"));
  }
}
