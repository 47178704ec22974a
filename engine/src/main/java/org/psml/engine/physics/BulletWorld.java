package org.psml.engine.physics;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.SolverInfo;
import com.jme3.bullet.SolverMode;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Plane;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.psml.engine.assembly.MassProperties;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** Bullet's side of a simulation: the ground at height 0, and bodies on it. */
final class BulletWorld implements AutoCloseable {
  /** A body's pose as floats: its place, then its turn as a quaternion. */
  static final int POSE_FLOATS = 7;

  private static final int SOLVER_ITERATIONS = 16;
  private static final int SEATING_ROUNDS = 24;

  /** In radians: enough to show in floats, and too little to move an anchor by much. */
  private static final double SEATING_TILT = 1e-4;

  /**
   * Bullet lets a body of over ten thousand tonnes fall through everything. Motion depends only on
   * the ratios of masses, so they are given in a unit in which they add up to this.
   */
  private static final double WHOLE_MASS = 1e4;

  private final Quake quake;
  private final double density;
  private final FrictionAnchors anchors;
  private final PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  private final List<PhysicsRigidBody> bodies = new ArrayList<>();

  /** A world for bodies that have this volume in all. */
  BulletWorld(Quake quake, double volume, SolverSettings settings) {
    this.quake = quake;
    density = WHOLE_MASS / volume;
    anchors = new FrictionAnchors(quake.friction());
    SolverInfo solver = space.getSolverInfo();
    solver.setNumIterations(SOLVER_ITERATIONS);
    solver.setContactErp((float) settings.recovery());
    solver.setMode(solver.mode() | SolverMode.Use2Directions | SolverMode.Interleave);
    addFixed(new PlaneCollisionShape(new Plane(Vector3f.UNIT_Y, 0)), Pose.IDENTITY);
  }

  void addFixed(CollisionShape shape, Pose pose) {
    add(new PhysicsRigidBody(shape, 0), pose);
  }

  /** Adds a body whose frame is its principal one. */
  void addFree(CollisionShape shape, Pose pose, MassProperties.Principal inertia) {

    PhysicsRigidBody body = FrictionAnchors.body(shape, density * inertia.volume());
    Vec3 moments = inertia.moments().times(density);
    body.setInverseInertiaLocal(
        CollisionShapeFactory.vector(new Vec3(1 / moments.x(), 1 / moments.y(), 1 / moments.z())));
    body.setEnableSleep(false);
    add(body, pose);
    bodies.add(body);
  }

  private void add(PhysicsRigidBody body, Pose pose) {
    body.setFriction((float) Math.sqrt(quake.friction())); // Bullet multiplies those of two bodies
    put(body, pose);
    space.addCollisionObject(body);
  }

  /**
   * Lets each body find all the corners that it stands on, and leaves it where it was. Between two
   * boxes Bullet finds them at once, but otherwise only the lowest in each step; a stone would
   * start out balanced on two, and rock in a quake too weak for that.
   */
  void findRestingContacts(double seconds, Cancellation cancellation) {
    float[] start = poses();
    SplittableRandom random = new SplittableRandom(0);
    for (int round = 0; round < SEATING_ROUNDS; round++) {
      cancellation.check();
      for (int i = 0; i < bodies.size(); i++) {
        double way = random.nextDouble(2 * Math.PI);
        Rotation tilt =
            Rotation.euler(
                SEATING_TILT * StrictMath.cos(way), 0, SEATING_TILT * StrictMath.sin(way));
        Pose pose = pose(start, i);
        put(bodies.get(i), Pose.of(tilt.times(pose.rotation()), pose.origin()));
      }
      step(Vec3.ZERO, seconds);
    }
    for (int i = 0; i < bodies.size(); i++) {
      put(bodies.get(i), pose(start, i));
    }
  }

  private static void put(PhysicsRigidBody body, Pose pose) {
    body.setPhysicsLocation(CollisionShapeFactory.vector(pose.origin()));
    body.setPhysicsRotation(CollisionShapeFactory.matrix(pose.rotation()));
    if (body.isDynamic()) {
      body.setLinearVelocity(Vector3f.ZERO);
      body.setAngularVelocity(Vector3f.ZERO);
    }
  }

  void step(Vec3 pull, double seconds) {
    space.setGravity(CollisionShapeFactory.vector(pull));
    space.update((float) seconds, 0, false, false, false);
    anchors.release(space, seconds);
  }

  /** The poses of the free bodies, in the order in which they were added. */
  float[] poses() {
    float[] poses = new float[POSE_FLOATS * bodies.size()];
    Vector3f place = new Vector3f();
    Quaternion turn = new Quaternion();
    for (int i = 0; i < bodies.size(); i++) {
      bodies.get(i).getPhysicsLocation(place);
      bodies.get(i).getPhysicsRotation(turn);
      float[] pose = {
        place.x, place.y, place.z, turn.getX(), turn.getY(), turn.getZ(), turn.getW()
      };
      System.arraycopy(pose, 0, poses, POSE_FLOATS * i, POSE_FLOATS);
    }
    return poses;
  }

  /** One pose of those that {@link #poses} gave. */
  static Pose pose(float[] poses, int body) {
    int at = POSE_FLOATS * body;
    double x = poses[at + 3];
    double y = poses[at + 4];
    double z = poses[at + 5];
    double w = poses[at + 6];
    double s = 2 / (x * x + y * y + z * z + w * w);
    Rotation turn =
        new Rotation(
            1 - s * (y * y + z * z),
            s * (x * y - z * w),
            s * (x * z + y * w),
            s * (x * y + z * w),
            1 - s * (x * x + z * z),
            s * (y * z - x * w),
            s * (x * z - y * w),
            s * (y * z + x * w),
            1 - s * (x * x + y * y));
    return new Pose(turn, poses[at], poses[at + 1], poses[at + 2]);
  }

  @Override
  public void close() {
    space.destroy();
  }
}
