package org.psml.engine.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;

/** What running code may ask of the derivation that it is part of. */
public interface Machine {
  /** The serial number of the node at work, for {@link Slots#born}. */
  long now();

  /** Reports a read of something made at a serial number. */
  void read(Input input, long born);

  /**
   * Reports a write to something made at a serial number, or any other use that no input covers.
   */
  void touched(long born);

  /** Charges some loop steps, and stops the run if it is past its limit or cancelled. */
  void spend(long steps, Site site);

  /** The error for a crossed limit, which names the symbol at work. */
  Fault pastLimit(Site site, String deed);

  Slots statics(ClassCode owner);

  /** The shape of the node at work: a rule's predecessor, or what a method was handed. */
  Shape scope();

  /** The value in force, or null if nothing loaded it. */
  @Nullable Object attribute(Input name);

  /** The error for an attribute that nothing loaded. */
  Fault missingAttribute(Input name, Site site);

  double random();

  int splitIndex();

  int splitTotal();

  void print(String line, Site site);

  /** Calls a method, and returns the frame that holds its result. */
  Frame call(Invocation invocation, Frame caller);

  /** Calls a method for its effects alone. */
  void perform(Invocation invocation, Frame caller);

  void derive(Block block, Frame frame);

  Shapes shapes();

  /** Queries, and what can be done with their results. */
  interface Shapes {
    List<Shape> instances(String path, Site site);

    List<Shape> terminals(String path, Site site);

    void remove(String path, Site site);

    void remove(Shape terminal, Site site);

    /** Applies the union of {@code others} to each of {@code shapes}, and returns the results. */
    List<Shape> combine(List<Shape> shapes, String operator, List<Shape> others, Site site);

    boolean intersects(Shape one, Shape other, Site site);
  }
}
