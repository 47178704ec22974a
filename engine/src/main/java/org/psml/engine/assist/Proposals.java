package org.psml.engine.assist;

import java.util.List;
import java.util.function.Supplier;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.tokens.NameKind;

/**
 * What could be written at the caret, the best first.
 *
 * @param start where the stretch that a proposal replaces starts
 * @param end where it ends; the caret is within it
 */
public record Proposals(int start, int end, List<Proposal> all) {
  static final Proposals NONE = new Proposals(0, 0, List.of());

  /**
   * One name.
   *
   * @param text what is written if it is chosen; that of a call ends in a bracket
   * @param help worked out only when asked for
   */
  public record Proposal(String name, NameKind kind, String text, Supplier<HelpText> help) {}
}
