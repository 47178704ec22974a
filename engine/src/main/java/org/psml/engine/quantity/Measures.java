package org.psml.engine.quantity;

/**
 * The sums over some terminals. Lengths are in the model's unit.
 *
 * @param footprint the sum of each one's own, so that bricks over each other all count
 * @param mass in kg; NaN if that of any terminal is unknown, and so for the cost
 */
public record Measures(
    long count, double volume, double area, double footprint, double mass, double cost) {
  public static final Measures NONE = new Measures(0, 0, 0, 0, 0, 0);

  public Measures plus(Measures other) {
    return new Measures(
        count + other.count,
        volume + other.volume,
        area + other.area,
        footprint + other.footprint,
        mass + other.mass,
        cost + other.cost);
  }

  /** With 0 for what is unknown, for a total of what is known. */
  public Measures known() {
    return new Measures(
        count,
        volume,
        area,
        footprint,
        Double.isNaN(mass) ? 0 : mass,
        Double.isNaN(cost) ? 0 : cost);
  }
}
