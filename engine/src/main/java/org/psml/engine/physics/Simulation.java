package org.psml.engine.physics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.TreeWalk;

/** Puts a model through an earthquake. */
public final class Simulation {
  private static final int MOST_STONES = 50_000;

  private static final int FRAMES_PER_SECOND = 30;

  /** A long record of many bodies gets fewer frames, so that it has no more poses than this. */
  private static final int MOST_POSES = 4_000_000;

  private final Model model;
  private final Quake quake;
  private final Cancellation cancellation;
  private final List<QuakeRecording.BodyAttachment> attachments = new ArrayList<>();
  private final List<SimulatedSolid> stones = new ArrayList<>();
  private final Map<Solid, Mesh> meshes = new HashMap<>();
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
   * @throws SimulationException if this machine or this model does not allow it
   * @throws InvalidOptionException if a fixed label is not one of the model's
   */
  public static QuakeRecording run(
      Model model, Quake quake, Cancellation cancellation, DoubleConsumer progress) {
    checkSize(model.statistics(), quake);
    unavailableReason()
        .ifPresent(
            reason -> {
              throw new SimulationException(reason);
            });
    try {
      return new Simulation(model, quake, cancellation).record(progress);
    } catch (GeometryException fault) {
      throw new SimulationException(
          "a solid cannot be prepared for the simulation: " + fault.getMessage());
    }
  }

  private static void checkSize(Statistics statistics, Quake quake) {
    List<String> labels =
        statistics.rows().stream()
            .filter(row -> row.kind() == Statistics.Kind.SOLID)
            .map(Statistics.Row::label)
            .toList();
    for (String label : new TreeSet<>(quake.fixed())) {
      if (!labels.contains(label)) {
        throw new InvalidOptionException(
            "no solid has the label '" + label + "'",
            Wording.nearestOrAll(label, labels, "the labels are"));
      }
    }
    Statistics.Row solids = statistics.total(Statistics.Kind.SOLID);
    if (solids.volume() == 0) {
      throw new SimulationException("the model has no solids to shake");
    }
    if (solids.count() > MOST_STONES) {
      throw new SimulationException(
          "the model has "
              + Wording.count(solids.count(), "solid")
              + ", and a simulation takes at most "
              + Wording.count(MOST_STONES, "solid")
              + "; select a part of it");
    }
  }

  private QuakeRecording record(DoubleConsumer progress) {
    TreeWalk.withPaths(model, this::gather);
    Bounds whole = stones.stream().map(SimulatedSolid::bounds).reduce(Bounds.EMPTY, Bounds::union);
    Vec3 site = new Vec3(whole.centre().x(), whole.minY(), whole.centre().z());
    BooleanKernel kernel = new BooleanCache().kernel(model.segments(), cancellation);
    OverlapFinder overlaps = new OverlapFinder(stones, quake.fixed(), kernel, model.segments());
    CollisionShapeFactory factory = new CollisionShapeFactory(kernel, model.segments());
    int parts =
        stones.stream()
            .mapToInt(simulatedSolid -> factory.partsOf(simulatedSolid.element().solid()))
            .sum();
    SolverSettings settings = SolverSettings.of(stones, parts, whole.size().y(), quake);
    double volume = model.statistics().total(Statistics.Kind.SOLID).volume();
    try (BulletWorld world = new BulletWorld(quake, volume, settings)) {
      for (List<SimulatedSolid> group : overlaps.rigidGroups()) {
        cancellation.check();
        add(group, Pose.of(Rotation.NONE, site.times(-1)), factory, world);
      }
      List<float[]> frames = shake(world, settings.stepsPerSecond(), progress);
      return new QuakeRecording(model, quake, site, attachments, frames, overlaps.found());
    }
  }

  private void gather(Element element, String path) {
    cancellation.check();
    if (!element.isVoid() && element.solid().volume() > 0) {
      Mesh mesh = meshes.computeIfAbsent(element.solid(), solid -> solid.mesh(model.segments()));
      double[] points =
          IntStream.range(0, mesh.pointCount())
              .mapToObj(i -> element.pose().apply(mesh.point(i)))
              .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
              .toArray();
      stones.add(new SimulatedSolid(attachments.size(), element, path, Bounds.around(points)));
    }
    attachments.add(new QuakeRecording.BodyAttachment(element.pose(), -1));
  }

  private void add(
      List<SimulatedSolid> group, Pose fromSite, CollisionShapeFactory factory, BulletWorld world) {
    Pose anchor = group.get(0).element().pose();
    List<PlacedSolid> solids = new ArrayList<>();
    MassProperties properties = new MassProperties();
    for (SimulatedSolid simulatedSolid : group) {
      Solid solid = simulatedSolid.element().solid();
      Pose pose =
          solids.isEmpty()
              ? Pose.IDENTITY
              : anchor.inverse().times(simulatedSolid.element().pose());
      solids.add(new PlacedSolid(solid, pose));
      properties.add(requireNonNull(meshes.get(solid)), pose, solid.volume());
    }
    if (group.stream()
        .anyMatch(simulatedSolid -> quake.fixed().contains(simulatedSolid.element().label()))) {
      world.addFixed(factory.of(solids, anchor.rotation()), fromSite.times(anchor));
      return;
    }
    MassProperties.Principal principal = properties.principal();
    Pose toBody = principal.frame().inverse();
    solids.replaceAll(placed -> new PlacedSolid(placed.solid(), toBody.times(placed.pose())));
    Pose pose = fromSite.times(anchor).times(principal.frame());
    world.addFree(factory.of(solids, pose.rotation()), pose, principal);
    for (SimulatedSolid simulatedSolid : group) {
      attachments.set(
          simulatedSolid.number(),
          new QuakeRecording.BodyAttachment(simulatedSolid.element().pose(), freeBodies));
    }
    freeBodies++;
  }

  private List<float[]> shake(BulletWorld world, double stepsPerSecond, DoubleConsumer progress) {
    int wanted = (int) Math.ceil(quake.seconds() * FRAMES_PER_SECOND);
    int frameCount = Math.min(wanted, MOST_POSES / Math.max(1, freeBodies));
    int stepsPerFrame = (int) Math.round(quake.seconds() * stepsPerSecond / frameCount);
    double step = quake.seconds() / frameCount / stepsPerFrame;
    world.findRestingContacts(step, cancellation);
    List<float[]> frames = new ArrayList<>(List.of(world.poses()));
    for (int done = 1; done <= frameCount * stepsPerFrame; done++) {
      cancellation.check();
      world.step(quake.apparentGravityAt((done - 0.5) * step), step);
      if (done % stepsPerFrame == 0) {
        frames.add(world.poses());
        progress.accept((double) done / (frameCount * stepsPerFrame));
      }
    }
    return frames;
  }
}
