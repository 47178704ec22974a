package org.psml.engine.api;

import java.util.List;
import java.util.stream.Collectors;

/** A model, or one of its files, has an error. The message lists the errors, one to a line. */
public final class PsmlException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  PsmlException(List<Problem> problems) {
    super(
        problems.stream()
            .filter(Problem::isError)
            .map(Problem::toString)
            .collect(Collectors.joining("\n")));
    this.problems = problems;
  }

  /** The errors and warnings, in the order in which they were found. */
  public List<Problem> problems() {
    return problems;
  }
}
