package org.psml.engine.model;

/** How many solids and voids some parts of a model hold, and their volumes. */
public record Amount(long solids, double solidVolume, long voids, double voidVolume) {
  private static final Amount NONE = new Amount(0, 0, 0, 0);

  /** Of all that is below a branch. */
  public static Amount of(Branch branch) {
    Amount own = NONE;
    for (SubtreeTotals.Sums sums : SubtreeTotals.of(branch.node()).byName()) {
      own =
          own.plus(new Amount(sums.solids(), sums.solidVolume(), sums.voids(), sums.voidVolume()));
    }
    return branch.isVoid() ? new Amount(0, 0, own.count(), own.solidVolume + own.voidVolume) : own;
  }

  /** Of the parts of a branch from one index up to another. */
  public static Amount of(Branch branch, int from, int to) {
    Amount sum = NONE;
    for (int i = from; i < to; i++) {
      sum =
          sum.plus(
              branch.node().part(i) instanceof Node ? of(branch.child(i)) : of(branch.element(i)));
    }
    return sum;
  }

  public static Amount of(Element element) {
    double volume = element.solid().volume();
    return element.isVoid() ? new Amount(0, 0, 1, volume) : new Amount(1, volume, 0, 0);
  }

  public long count() {
    return solids + voids;
  }

  private Amount plus(Amount other) {
    return new Amount(
        solids + other.solids,
        solidVolume + other.solidVolume,
        voids + other.voids,
        voidVolume + other.voidVolume);
  }
}
