package org.psml.engine.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.VariableSlots;

/** What running code may ask of the derivation that it is part of. */
public interface ExecutionContext {
  /** The serial number of the node at work, for {@link VariableSlots#createdAt}. */
  long currentSerial();

  /** Reports a read of something made at a serial number. */
  void read(Input input, long createdAt);

  /**
   * Reports a write to something made at a serial number, or any other use that no input covers.
   */
  void touched(long createdAt);

  /** Charges some loop steps, and stops the run if it is past its limit or cancelled. */
  void chargeSteps(long steps, CodeSite site);

  /**
   * Charges work that is not counted in loop steps, such as copying or geometry. The amount must
   * follow from the values at hand alone, never from the clock or from what a cache holds.
   *
   * @param units each about a nanosecond on a desktop machine
   */
  void chargeWork(long units, CodeSite site);

  /** Warns, once for each site and message. */
  void warn(CodeSite site, String message, @Nullable String hint);

  /** Adds a figure to a report of the node at work. */
  void report(String name, double figure, CodeSite site);

  SlowWork slowWork();

  OutlineFiles outlineFiles();

  /** The error for a crossed limit, which names the symbol at work. */
  ModelRuntimeError limitError(CodeSite site, String action);

  VariableSlots statics(ClassCode owner);

  /** The shape of the node at work: a rule's predecessor, or what a method was handed. */
  Shape scope();

  /** The value in force, or null if nothing loaded it. */
  @Nullable Object attribute(Input name);

  /** The error for an attribute that nothing loaded. */
  ModelRuntimeError missingAttribute(Input name, CodeSite site);

  double random();

  int splitIndex();

  int splitTotal();

  void print(String line, CodeSite site);

  /** Prints text that the next print continues. */
  void printPart(String text, CodeSite site);

  /** Calls a method, and returns the frame that holds its result. */
  Frame call(Invocation invocation, Frame caller);

  /** Calls a method for its effects alone. */
  void perform(Invocation invocation, Frame caller);

  void derive(RuleBlock block, Frame frame);

  ShapeQueries shapes();

  /** Queries, and what can be done with their results. */
  interface ShapeQueries {
    /** Searches below the node that a shape came from; with null, below the method at work. */
    List<Shape> instances(@Nullable Shape below, String path, CodeSite site);

    List<Shape> terminals(@Nullable Shape below, String path, CodeSite site);

    void remove(String path, CodeSite site);

    void remove(Shape terminal, CodeSite site);

    /** Applies the union of {@code others} to each of {@code shapes}, and returns the results. */
    List<Shape> combine(List<Shape> shapes, String operator, List<Shape> others, CodeSite site);

    /** Takes some cutters from the terminals of a path, below the method at work. */
    void cut(String path, CodeSite pathSite, List<Shape> cutters, CodeSite site);

    boolean intersects(Shape one, Shape other, CodeSite site);
  }
}
