package org.psml.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.Stmt;
import org.psml.engine.syntax.tree.TrailingComment;
import org.psml.engine.syntax.tree.TypeName;
import org.psml.engine.syntax.tree.Variable;

/**
 * A parsed model file.
 *
 * @param fieldsDigest of the tokens of all field declarations
 */
public record ClassFile(
    Source source,
    @Nullable Name packageName,
    List<Import> imports,
    Name name,
    List<Field> fields,
    Digest fieldsDigest,
    List<Method> methods) {

  /** {@code import a.b.C;}, or with {@code all} set {@code import a.b.*;}. */
  public record Import(Name name, boolean all) {}

  /** A field, with the comment that ends its line. */
  public record Field(Variable variable, boolean isStatic, TrailingComment comment) {}

  /**
   * A method or a constructor.
   *
   * @param result null for {@code void} and for a constructor
   * @param blocks its blocks of rules, in the order of the text, however deeply nested
   * @param digest of the method's tokens
   */
  public record Method(
      Name name,
      @Nullable TypeName result,
      List<Variable> parameters,
      Stmt.Block body,
      List<Stmt.Rules> blocks,
      Digest digest) {}

  /** Parses a model file, or throws a {@link Mistake}. */
  public static ClassFile parse(Source source) {
    return new ClassFileReader(source).file();
  }
}
