package org.psml.engine.base;

/** An analysis cannot be done, for a reason worded for the user. */
public final class AnalysisException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public AnalysisException(String message) {
    super(message);
  }

  /** The refusal of a model that is past a limit, with how to analyse a part of it. */
  public static AnalysisException tooLarge(String reason) {
    return new AnalysisException(
        reason + "; select a part of it, with --select PATH or with a query in the studio");
  }
}
