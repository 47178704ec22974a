package org.psml.engine.code;

/** Computes a long exactly, also where a double could not hold it. */
public interface LongCode extends NumberCode {
  long runLong(Frame frame);

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // it is the same number, rounded
  default double run(Frame frame) {
    return (double) runLong(frame);
  }

  /** Code for a whole number, as exact as it is able to be. */
  static LongCode of(NumberCode code) {
    return code instanceof LongCode exact ? exact : frame -> (long) code.run(frame);
  }
}
