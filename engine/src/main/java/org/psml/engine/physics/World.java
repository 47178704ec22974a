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
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.Vec3;

/** Bullet's side of a simulation: the ground at height 0, and bodies on it. */
final class World implements AutoCloseable {
  /** A body's pose as floats: its place, then its turn as a quaternion. */
  static final int POSE_FLOATS = 7;

  private static final int SOLVER_ITERATIONS = Integer.getInteger("it", 30);

  private final Quake quake;
  private final PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
  private final List<PhysicsRigidBody> bodies = new ArrayList<>();

  World(Quake quake) {
    this.quake = quake;
    SolverInfo solver = space.getSolverInfo();
    solver.setNumIterations(SOLVER_ITERATIONS);
    solver.setMode(Integer.getInteger("mode", solver.mode() | SolverMode.Use2Directions));
    addFixed(new PlaneCollisionShape(new Plane(Vector3f.UNIT_Y, 0)), Pose.IDENTITY);
  }

  void addFixed(CollisionShape shape, Pose pose) {
    add(new PhysicsRigidBody(shape, 0), pose);
  }

  /** Adds a body whose frame is its principal one. */
  void addFree(CollisionShape shape, Pose pose, Inertia.Principal inertia) {
    double density = quake.density();
    PhysicsRigidBody body = new PhysicsRigidBody(shape, (float) (density * inertia.volume()));
    Vec3 moments = inertia.moments().times(density);
    body.setInverseInertiaLocal(
        Colliders.vector(new Vec3(1 / moments.x(), 1 / moments.y(), 1 / moments.z())));
    body.setEnableSleep(false);
    add(body, pose);
    bodies.add(body);
  }

  private void add(PhysicsRigidBody body, Pose pose) {
    body.setFriction((float) Math.sqrt(quake.friction())); // Bullet multiplies those of two bodies
    body.setPhysicsLocation(Colliders.vector(pose.origin()));
    body.setPhysicsRotation(Colliders.matrix(pose.rotation()));
    space.addCollisionObject(body);
  }

  void step(Vec3 pull, double seconds) {
    space.setGravity(Colliders.vector(pull));
    space.update((float) seconds, 0, false, false, false);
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
