package org.psml.engine.derive.rules;

import org.psml.engine.base.Wording;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.geometry.primitive.Primitive;

/** Where the pieces of one cut lie along its axis. A piece of size 0 is skipped. */
final class CutLayout {
  static final String NOT_A_NUMBER = "look for a division by zero or the root of a negative number";

  /** What is this close to an end or to 0, relative to the extent, is there. */
  private static final double TOLERANCE = 1e-9;

  /** A last piece this close to its wanted size keeps that size, and so equals its neighbours. */
  private static final double NOISE = 1e-13;

  private final RulePlan.Cut cut;
  private final double extent;
  private final double slack;
  private final double[] wanted;
  private double[] starts = {};
  private double[] sizes = {};
  private int length;
  private int first;

  private CutLayout(RulePlan.Cut cut, double extent) {
    this.cut = cut;
    this.extent = extent;
    this.slack = TOLERANCE * extent;
    this.wanted = cut.sizes().numbers.clone();
  }

  /** Lays out a cut whose pieces go to some number of successors. */
  static CutLayout of(RulePlan.Cut cut, double extent, int successors, DerivationContext context) {
    CutLayout layout = new CutLayout(cut, extent);
    layout.check(context);
    if (cut.offset() == null) {
      layout.split(context);
    } else {
      layout.repeat(cut.offset(), successors, context);
    }
    return layout;
  }

  /** Skips the pieces that fall into a gap between the parts of a shape. */
  void skipEmptyPieces(Primitive shape) {
    for (int i = 0; i < length; i++) {
      if (sizes[i] > 0 && !shape.hasPiece(cut.axis(), starts[i], sizes[i])) {
        sizes[i] = 0;
      }
    }
  }

  int length() {
    return length;
  }

  /** The number in the pattern of the first piece; the one at the offset has 0. */
  int first() {
    return first;
  }

  double start(int index) {
    return starts[index];
  }

  double size(int index) {
    return sizes[index];
  }

  int pieceCount() {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += sizes[i] > 0 ? 1 : 0;
    }
    return count;
  }

  private void check(DerivationContext context) {
    String function = cut.offset() == null ? "split" : "repeat";
    if (wanted.length == 0) {
      throw new ModelRuntimeError(cut.site(), function + " needs at least one size");
    }
    for (int i = 0; i < wanted.length; i++) {
      double size = wanted[i];
      String fault = null;
      if (!Double.isFinite(size)) {
        fault = "is not a finite number: ";
      } else if (size < -slack) {
        fault = "is negative: ";
      } else if (cut.offset() != null && size <= 0) {
        fault = "must be positive, but is ";
      } else if (cut.offset() != null && size <= slack && !cut.floating().get(i)) {
        throw tooMany(context);
      }
      if (fault != null) {
        throw new ModelRuntimeError(
            cut.site(),
            "size " + (i + 1) + " of this " + function + " " + fault + Wording.number(size),
            Double.isFinite(size) ? extentHint() : NOT_A_NUMBER);
      }
      wanted[i] = Math.max(0, size);
    }
  }

  private String extentHint() {
    return "the shape measures " + Wording.number(extent) + " along " + cut.axis().word();
  }

  private ModelRuntimeError tooMany(DerivationContext context) {
    return context.budget.exceeded(
        cut.site(),
        "is cut into more than " + Wording.count(context.budget.maxTerminals, "piece"),
        extentHint());
  }

  private double sum(boolean floating) {
    double sum = 0;
    for (int i = 0; i < wanted.length; i++) {
      sum += cut.floating().get(i) == floating ? wanted[i] : 0;
    }
    return sum;
  }

  /** Makes the floating sizes share what the others leave of a length. */
  private void stretchTo(double total) {
    double weights = sum(true);
    double left = Math.max(0, total - sum(false));
    for (int i = cut.floating().nextSetBit(0); i >= 0; i = cut.floating().nextSetBit(i + 1)) {
      wanted[i] = weights == 0 ? 0 : left * (wanted[i] / weights);
    }
  }

  private void split(DerivationContext context) {
    if (!cut.floating().isEmpty()) {
      stretchTo(extent);
    }
    starts = new double[wanted.length];
    sizes = new double[wanted.length];
    double at = 0;
    for (double size : wanted) {
      add(at, size);
      at += size;
    }
    double total = at;
    if (total > extent + slack) {
      context.warn(
          cut.site(),
          "over",
          () -> sizeMismatch(total) + ", so the end is cut short",
          "a floating size, such as ~1, takes what the others leave");
    } else if (total < extent - slack) {
      context.warn(
          cut.site(),
          "short",
          () -> sizeMismatch(total) + ", so the rest is dropped",
          "a floating size, such as ~1, takes what the others leave");
    }
  }

  private String sizeMismatch(double total) {
    return "the sizes add up to " + Wording.number(total) + ", but " + extentHint();
  }

  private void repeat(double offset, int successors, DerivationContext context) {
    if (!Double.isFinite(offset)) {
      throw new ModelRuntimeError(
          cut.site(), "the offset of this repeat is not a finite number: " + offset, NOT_A_NUMBER);
    }
    if (!cut.floating().isEmpty()) {
      double periods = Math.max(1, Math.floor(extent / (sum(false) + sum(true)) + 0.5 + TOLERANCE));
      stretchTo(extent / (periods > 1 && extent / periods <= sum(false) ? periods - 1 : periods));
    }
    double period = sum(false) + sum(true);
    if (!(extent / period * wanted.length <= context.budget.maxTerminals)) {
      throw tooMany(context);
    }
    // Shifting by whole rounds of the successors changes nothing, and keeps the numbers small.
    double shift = offset % (period * successors);
    int firstPeriod = (int) Math.floor(-shift / period);
    int capacity = ((int) (extent / period) + 3) * wanted.length;
    starts = new double[capacity];
    sizes = new double[capacity];
    first = firstPeriod * wanted.length;
    for (int round = firstPeriod; shift + round * period < extent - slack; round++) {
      double at = shift + round * period;
      for (double size : wanted) {
        if (length == 0 && at + size <= slack) {
          first++;
        } else if (at < extent - slack) {
          add(at, size);
        }
        at += size;
      }
    }
  }

  /** Adds what lies within the extent of a piece. */
  private void add(double at, double size) {
    double start = at <= slack ? 0 : at;
    double end = at + size >= extent - slack ? extent : at + size;
    boolean skipped = size <= slack || end - start <= slack;
    starts[length] = start;
    sizes[length++] =
        skipped ? 0 : Math.abs(end - start - size) <= NOISE * extent ? size : end - start;
  }
}
