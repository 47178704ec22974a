package org.psml.engine.geometry.primitive;

import java.util.Locale;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.polygon.OutlineChecker;
import org.psml.engine.geometry.polygon.Region;

/** The ways in which {@code I} makes a solid from rings of points. */
public enum OutlineForm {
  PRISM("outline", "{height}"),
  REVOLVE("profile", "{theta}");

  private final String noun;
  private final String parameters;

  OutlineForm(String noun, String parameters) {
    this.noun = noun;
    this.parameters = parameters;
  }

  /** The name in a model's text. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The type of the solids that it makes, unless they are boxes. */
  public ShapeType type() {
    return this == PRISM ? ShapeType.POLYHEDRON : ShapeType.REVOLVED;
  }

  /** How it is written, for messages. */
  public String usage() {
    return "I(" + word() + ", " + parameters + ", " + noun + ")";
  }

  /**
   * The region of some rings, each of which is pairs of numbers.
   *
   * @throws GeometryException if they bound none, or none that this form can use
   */
  public Region region(double[][] rings) {
    return OutlineChecker.check(this == REVOLVE ? besideTheAxis(rings) : rings, noun);
  }

  /** Puts radii on the axis that miss it only by rounding, as the cosine of pi / 2 does. */
  private static double[][] besideTheAxis(double[][] rings) {
    double widest = 0;
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        widest = Double.isFinite(ring[i]) ? Math.max(widest, ring[i]) : widest;
      }
    }
    double[][] snapped = new double[rings.length][];
    for (int k = 0; k < rings.length; k++) {
      snapped[k] = rings[k].clone();
      for (int i = 0; i < rings[k].length; i += 2) {
        if (Math.abs(rings[k][i]) <= widest * Tolerance.RELATIVE) {
          snapped[k][i] = 0;
        } else if (rings[k][i] < 0) {
          throw new GeometryException(
              "point %s of %sthe profile has the radius %s, but a radius cannot be negative"
                  .formatted(
                      i / 2, k == 0 ? "" : "hole " + k + " of ", Wording.number(rings[k][i])));
        }
      }
    }
    return snapped;
  }

  /**
   * The solid, with its pose in the frame in which the region was measured.
   *
   * @throws GeometryException if the values describe no such solid
   */
  public PlacedSolid create(double[] values, Region region) {
    if (this == REVOLVE) {
      require(values.length == 1, "a revolve takes 1 parameter (theta)", values.length);
      require(
          values[0] > 0 && values[0] <= AngularSweep.TURN * (1 + Tolerance.RELATIVE),
          "the theta of a revolve must be positive and at most a full turn, 2 pi",
          values[0]);
      return FreeFormSolids.revolved(region, values[0]);
    }
    require(
        values.length == 1 || values.length == 2,
        "a prism takes 1 or 2 parameters (height, scale of the top)",
        values.length);
    double scale = values.length == 2 ? values[1] : 1;
    require(
        values[0] > 0 && values[0] < 1e30,
        "the height of a prism must be positive and finite",
        values[0]);
    require(
        scale >= 0 && scale < 1e30,
        "the scale of a prism's top must be 0 or more, and finite",
        scale);
    return FreeFormSolids.taperedPrism(region, values[0], scale);
  }

  private static void require(boolean holds, String demand, double value) {
    if (!holds) {
      throw new GeometryException(demand + ", not " + Wording.number(value));
    }
  }
}
