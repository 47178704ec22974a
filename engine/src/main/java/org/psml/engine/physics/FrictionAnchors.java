package org.psml.engine.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.CollisionFlag;
import com.jme3.bullet.collision.ContactPointFlag;
import com.jme3.bullet.collision.ManifoldPoints;
import com.jme3.bullet.collision.PersistentManifolds;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;

/**
 * Static friction that holds, and sliding friction that only brakes.
 *
 * <p>Bullet finds friction anew in every step, and what it misses each time adds up to a creep that
 * brings down any vault. Its remedy is to anchor a contact where it began. But it does not let go
 * of an anchor when friction is just at its limit, as it is throughout a slide, and then drags the
 * stone back. So we let go for it.
 */
final class FrictionAnchors {
  /** The share of the limit of friction from which a contact counts as sliding. */
  private static final float SLIDING = 0.999f;

  /** An anchor gives as far as this speed goes in one step, which is more than stones tremble. */
  private static final double GIVE = 0.12;

  /** Bullet takes a new anchor for a contact whose last friction was beyond all limits. */
  private static final float BEYOND_LIMITS = Float.MAX_VALUE;

  private static final class Anchoring extends PhysicsRigidBody {
    Anchoring(CollisionShape shape, float mass) {
      super(shape, mass);
      setCollisionFlags(nativeId(), collisionFlags() | CollisionFlag.HAS_FRICTION_ANCHOR);
    }
  }

  private final double friction;
  private final Vector3f onOne = new Vector3f();
  private final Vector3f onOther = new Vector3f();

  FrictionAnchors(double friction) {
    this.friction = friction;
  }

  /** A body whose contacts are anchored. */
  static PhysicsRigidBody body(CollisionShape shape, double mass) {
    return new Anchoring(shape, (float) mass);
  }

  /** Frees the contacts that have slid off their anchors in a step of this length. */
  void release(PhysicsSpace space, double seconds) {
    for (long manifold : space.listManifoldIds()) {
      for (int i = PersistentManifolds.countPoints(manifold) - 1; i >= 0; i--) {
        long point = PersistentManifolds.getPointId(manifold, i);
        int flags = ManifoldPoints.getFlags(point);
        if ((flags & ContactPointFlag.FRICTION_ANCHOR) == 0
            || (slides(point) && drift(point) > GIVE * seconds)) {
          ManifoldPoints.setFlags(point, flags & ~ContactPointFlag.FRICTION_ANCHOR);
          ManifoldPoints.setAppliedImpulseLateral1(point, BEYOND_LIMITS);
        }
      }
    }
  }

  /** How far the two sides of a contact have moved along each other. */
  private double drift(long point) {
    ManifoldPoints.getPositionWorldOnA(point, onOne);
    ManifoldPoints.getPositionWorldOnB(point, onOther);
    double gap = ManifoldPoints.getDistance1(point);
    return Math.sqrt(Math.max(0, onOne.subtractLocal(onOther).lengthSquared() - gap * gap));
  }

  private boolean slides(long point) {
    double limit = SLIDING * friction * ManifoldPoints.getAppliedImpulse(point);
    double along = ManifoldPoints.getAppliedImpulseLateral1(point);
    double across = ManifoldPoints.getAppliedImpulseLateral2(point);
    return along * along + across * across >= limit * limit;
  }
}
