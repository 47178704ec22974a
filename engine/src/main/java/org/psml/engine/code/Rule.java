package org.psml.engine.code;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Wording;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.model.Origin;

/**
 * One rule.
 *
 * @param site that of the successors
 */
public record Rule(
    Origin origin,
    @Nullable NumberCode condition,
    List<RuleFunction> functions,
    List<Successor> successors,
    Pairing pairing,
    CodeSite site) {

  /** How shapes are paired with successors. */
  public enum Pairing {
    /** There is one shape, and every successor gets it. */
    COPY,
    /** One for one, or all to a lone successor. */
    IN_ORDER,
    CYCLE
  }

  /** What a shape is handed to. */
  public sealed interface Successor {}

  /** {@code terminal}. */
  public record ToTerminal() implements Successor {}

  /** Another symbol of the block. */
  public record ToSymbol(Symbol symbol) implements Successor {}

  /** A method or a constructor. */
  public record ToMethod(Invocation invocation) implements Successor {}

  /** {@code loadModel}; the code gives a {@link TextValue}. */
  public record ToMesh(ValueCode file, Path home, CodeSite site) implements Successor {}

  /** {@code error} or {@code warning}. It keeps nothing of the shape. */
  public record ToStatement(StatementCode statement) implements Successor {}

  public static final String PAIRING_HINT =
      "name one successor for each shape, or a single one for all of them";

  /** What is wrong with pairing so many shapes and successors in order; null if nothing is. */
  public static @Nullable String pairingError(int shapes, int successors) {
    if (successors <= 1 || shapes == successors) {
      return null;
    }
    return "this rule makes "
        + Wording.count(shapes, "shape")
        + " but names "
        + Wording.count(successors, "successor");
  }
}
