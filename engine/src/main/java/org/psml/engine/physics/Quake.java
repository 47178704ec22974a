package org.psml.engine.physics;

import java.util.Set;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/**
 * An earthquake, and what the model is made of.
 *
 * @param amplitude the ground's greatest distance from its middle
 * @param direction of the shaking, in degrees about +y from +x
 * @param friction the coefficient between any two solids, and on the ground
 * @param fixed the labels of the solids that move with the ground
 */
public record Quake(
    double amplitude,
    double frequency,
    double seconds,
    double direction,
    double density,
    double friction,
    Set<String> fixed) {
  public static final double GRAVITY = 9.81;
  public static final Quake DEFAULT = new Quake(0.1, 1, 10, 0, 2400, 0.6, Set.of());

  /** Throws {@link InvalidOptionException} for a value outside what can be simulated. */
  public Quake {
    InvalidOptionException.requireWithin("amplitude", amplitude, 0, 100);
    InvalidOptionException.requireWithin("frequency", frequency, 0, 30);
    InvalidOptionException.requireWithin("seconds", seconds, 0.01, 3600);
    InvalidOptionException.requireWithin("direction", direction, -360, 360);
    InvalidOptionException.requireWithin("density", density, 1, 100_000);
    InvalidOptionException.requireWithin("friction", friction, 0, 10);
  }

  /** The ground's greatest acceleration. */
  public double peakAcceleration() {
    return amplitude * angularFrequency() * angularFrequency();
  }

  /** Where the ground is at a time. */
  Vec3 groundAt(double time) {
    return along(amplitude * StrictMath.sin(angularFrequency() * time));
  }

  /** Gravity as it is felt on the moving ground. */
  Vec3 apparentGravityAt(double time) {
    return along(peakAcceleration() * StrictMath.sin(angularFrequency() * time))
        .plus(new Vec3(0, -GRAVITY, 0));
  }

  private double angularFrequency() {
    return 2 * Math.PI * frequency;
  }

  /** A level vector in the direction of the shaking. */
  Vec3 along(double length) {
    return Rotation.euler(0, Math.toRadians(direction), 0).apply(new Vec3(length, 0, 0));
  }
}
