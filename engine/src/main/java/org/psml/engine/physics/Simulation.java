package org.psml.engine.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.psml.engine.assembly.Assembly;
import org.psml.engine.assembly.HollowFinder;
import org.psml.engine.assembly.MassProperties;
import org.psml.engine.assembly.Member;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;

/** Puts a model through an earthquake. */
public final class Simulation {
  private static final int MOST_STONES = 50_000;

  private static final int FRAMES_PER_SECOND = 30;

  /** A long record of many bodies gets fewer frames, so that it has no more poses than this. */
  private static final int MOST_POSES = 4_000_000;

  /** The share of the progress that is given to the set-up. */
  private static final double SET_UP = 0.3;

  private final Model model;
  private final Quake quake;
  private final Cancellation cancellation;
  private final List<QuakeRecording.BodyAttachment> attachments = new ArrayList<>();
  private int freeBodies;

  private Simulation(Model model, Quake quake, Cancellation cancellation) {
    this.model = model;
    this.quake = quake;
    this.cancellation = cancellation;
  }

  /** Why no simulation can run on this machine; empty if one can. */
  public static Optional<String> unavailableReason() {
    return BulletLoader.problem();
  }

  /**
   * Simulates the model's solids. Voids, and meshes that are not closed, take no part.
   *
   * @param progress is told the share done, from 0 to 1
   * @throws AnalysisException if this machine or this model does not allow it
   * @throws InvalidOptionException if a fixed label is not one of the model's
   */
  public static QuakeRecording run(
      Model model, Quake quake, Cancellation cancellation, DoubleConsumer progress) {
    Assembly.check(model.statistics(), quake.fixed(), MOST_STONES, "a simulation");
    unavailableReason()
        .ifPresent(
            reason -> {
              throw new AnalysisException(reason);
            });
    try {
      return new Simulation(model, quake, cancellation).record(progress);
    } catch (GeometryException fault) {
      throw new AnalysisException(
          "a solid cannot be prepared for the simulation: " + fault.getMessage());
    }
  }

  private QuakeRecording record(DoubleConsumer progress) {
    Assembly assembly =
        new Assembly(
            model, quake.fixed(), cancellation, share -> progress.accept(SET_UP * share / 3));
    for (Element element : model.root().elements()) {
      attachments.add(new QuakeRecording.BodyAttachment(element.pose(), -1));
    }
    List<Member> stones = assembly.members();
    BooleanKernel kernel = new BooleanCache().kernel(model.segments(), cancellation);
    CollisionShapeFactory factory =
        new CollisionShapeFactory(
            kernel,
            model.segments(),
            new HollowFinder(assembly, model.segments(), cancellation)::areEmpty);
    int parts = 0;
    for (int i = 0; i < stones.size(); i++) {
      parts += factory.partsOf(stones.get(i).element().solid());
      progress.accept(SET_UP * (1 + (i + 1.0) / stones.size()) / 3);
    }
    boolean moves =
        !StaticLimit.isAbove(
            quake,
            model,
            assembly,
            cancellation,
            share -> progress.accept(SET_UP * (2 + share) / 3));
    SolverSettings settings = SolverSettings.of(stones, parts, assembly.bounds().size().y(), quake);
    double volume = model.statistics().total(Statistics.Kind.SOLID).volume();
    Vec3 site = assembly.site();
    try (BulletWorld world = new BulletWorld(quake, volume, settings)) {
      for (List<Member> group : assembly.rigidGroups()) {
        cancellation.check();
        add(group, assembly.isFixed(group), Pose.of(Rotation.NONE, site.times(-1)), factory, world);
      }
      List<float[]> frames = shake(world, moves, settings.stepsPerSecond(), progress);
      return new QuakeRecording(model, quake, site, attachments, frames, assembly.overlaps());
    }
  }

  private void add(
      List<Member> group,
      boolean isFixed,
      Pose fromSite,
      CollisionShapeFactory factory,
      BulletWorld world) {
    Pose anchor = group.get(0).element().pose();
    List<PlacedSolid> solids = new ArrayList<>();
    MassProperties properties = new MassProperties();
    for (Member member : group) {
      Solid solid = member.element().solid();
      Pose pose =
          solids.isEmpty() ? Pose.IDENTITY : anchor.inverse().times(member.element().pose());
      solids.add(new PlacedSolid(solid, pose));
      properties.add(member.mesh(), pose, solid.volume());
    }
    if (isFixed) {
      world.addFixed(factory.of(solids, anchor.rotation()), fromSite.times(anchor));
      return;
    }
    MassProperties.Principal principal = properties.principal();
    Pose toBody = principal.frame().inverse();
    solids.replaceAll(placed -> new PlacedSolid(placed.solid(), toBody.times(placed.pose())));
    Pose pose = fromSite.times(anchor).times(principal.frame());
    world.addFree(factory.of(solids, pose.rotation()), pose, principal);
    for (Member member : group) {
      attachments.set(
          member.number(), new QuakeRecording.BodyAttachment(member.element().pose(), freeBodies));
    }
    freeBodies++;
  }

  private List<float[]> shake(
      BulletWorld world, boolean moves, double stepsPerSecond, DoubleConsumer progress) {
    int wanted = (int) Math.ceil(quake.seconds() * FRAMES_PER_SECOND);
    int frameCount = Math.min(wanted, MOST_POSES / Math.max(1, freeBodies));
    int stepsPerFrame = (int) Math.round(quake.seconds() * stepsPerSecond / frameCount);
    double step = quake.seconds() / frameCount / stepsPerFrame;
    if (moves) {
      world.findRestingContacts(step, cancellation);
    }
    List<float[]> frames = new ArrayList<>(List.of(world.poses()));
    for (int done = 1; done <= frameCount * stepsPerFrame; done++) {
      cancellation.check();
      if (moves) {
        world.step(quake.apparentGravityAt((done - 0.5) * step), step);
      }
      if (done % stepsPerFrame == 0) {
        frames.add(world.poses());
        progress.accept(1 - (1 - SET_UP) * (1 - (double) done / (frameCount * stepsPerFrame)));
      }
    }
    return frames;
  }
}
