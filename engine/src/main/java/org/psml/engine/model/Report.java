package org.psml.engine.model;

/** The figures that a model has reported under one name. */
public record Report(long count, double sum, double min, double max) {
  public static Report of(double figure) {
    return new Report(1, figure, figure, figure);
  }

  public Report plus(Report other) {
    return new Report(
        count + other.count, sum + other.sum, Math.min(min, other.min), Math.max(max, other.max));
  }
}
