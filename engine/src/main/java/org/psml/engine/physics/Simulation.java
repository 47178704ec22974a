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
import org.psml.engine.base.Spelling;
import org.psml.engine.base.WrongOption;
import org.psml.engine.csg.Booleans;
import org.psml.engine.csg.Kernel;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;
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
  private final List<Collapse.Rider> riders = new ArrayList<>();
  private final List<Stone> stones = new ArrayList<>();
  private final Map<Solid, Mesh> meshes = new HashMap<>();
  private int freeBodies;

  private Simulation(Model model, Quake quake, Cancellation cancellation) {
    this.model = model;
    this.quake = quake;
    this.cancellation = cancellation;
  }

  /** Why no simulation can run on this machine; empty if one can. */
  public static Optional<String> obstacle() {
    return Bullet.problem();
  }

  /**
   * Simulates the model's solids. Voids, and meshes that are not closed, take no part.
   *
   * @param progress is told the share done, from 0 to 1
   * @throws Unsimulable if this machine or this model does not allow it
   * @throws WrongOption if a fixed label is not one of the model's
   */
  public static Collapse run(
      Model model, Quake quake, Cancellation cancellation, DoubleConsumer progress) {
    checkSize(model.statistics(), quake);
    obstacle()
        .ifPresent(
            reason -> {
              throw new Unsimulable(reason);
            });
    try {
      return new Simulation(model, quake, cancellation).record(progress);
    } catch (GeometryException fault) {
      throw new Unsimulable("a solid cannot be prepared for the simulation: " + fault.getMessage());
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
        throw new WrongOption(
            "no solid has the label '" + label + "'",
            Spelling.nearestOrAll(label, labels, "the labels are"));
      }
    }
    Statistics.Row solids = statistics.total(Statistics.Kind.SOLID);
    if (solids.volume() == 0) {
      throw new Unsimulable("the model has no solids to shake");
    }
    if (solids.count() > MOST_STONES) {
      throw new Unsimulable(
          "the model has "
              + Spelling.count(solids.count(), "solid")
              + ", and a simulation takes at most "
              + Spelling.count(MOST_STONES, "solid")
              + "; select a part of it");
    }
  }

  private Collapse record(DoubleConsumer progress) {
    TreeWalk.withPaths(model, this::gather);
    Bounds whole = stones.stream().map(Stone::bounds).reduce(Bounds.EMPTY, Bounds::union);
    Vec3 site = new Vec3(whole.centre().x(), whole.minY(), whole.centre().z());
    Kernel kernel = new Booleans().kernel(model.segments(), cancellation);
    Overlaps overlaps = new Overlaps(stones, quake.fixed(), kernel, model.segments());
    Colliders colliders = new Colliders(kernel, model.segments());
    int parts = stones.stream().mapToInt(stone -> colliders.partsOf(stone.element().solid())).sum();
    Pace pace = Pace.of(stones, parts, whole.size().y(), quake);
    double volume = model.statistics().total(Statistics.Kind.SOLID).volume();
    try (World world = new World(quake, volume, pace)) {
      for (List<Stone> clump : overlaps.clumps()) {
        cancellation.check();
        add(clump, Pose.of(Rotation.NONE, site.times(-1)), colliders, world);
      }
      List<float[]> frames = shake(world, pace.stepsPerSecond(), progress);
      return new Collapse(model, quake, site, riders, frames, overlaps.found());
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
      stones.add(new Stone(riders.size(), element, path, Bounds.around(points)));
    }
    riders.add(new Collapse.Rider(element.pose(), -1));
  }

  private void add(List<Stone> clump, Pose fromSite, Colliders colliders, World world) {
    Pose anchor = clump.get(0).element().pose();
    List<Placed> solids = new ArrayList<>();
    Inertia inertia = new Inertia();
    for (Stone stone : clump) {
      Solid solid = stone.element().solid();
      Pose pose = solids.isEmpty() ? Pose.IDENTITY : anchor.inverse().times(stone.element().pose());
      solids.add(new Placed(solid, pose));
      inertia.add(requireNonNull(meshes.get(solid)), pose, solid.volume());
    }
    if (clump.stream().anyMatch(stone -> quake.fixed().contains(stone.element().label()))) {
      world.addFixed(colliders.of(solids, anchor.rotation()), fromSite.times(anchor));
      return;
    }
    Inertia.Principal principal = inertia.principal();
    Pose toBody = principal.frame().inverse();
    solids.replaceAll(placed -> new Placed(placed.solid(), toBody.times(placed.pose())));
    Pose pose = fromSite.times(anchor).times(principal.frame());
    world.addFree(colliders.of(solids, pose.rotation()), pose, principal);
    for (Stone stone : clump) {
      riders.set(stone.number(), new Collapse.Rider(stone.element().pose(), freeBodies));
    }
    freeBodies++;
  }

  private List<float[]> shake(World world, double stepsPerSecond, DoubleConsumer progress) {
    int wanted = (int) Math.ceil(quake.seconds() * FRAMES_PER_SECOND);
    int frameCount = Math.min(wanted, MOST_POSES / Math.max(1, freeBodies));
    int stepsPerFrame = (int) Math.round(quake.seconds() * stepsPerSecond / frameCount);
    double step = quake.seconds() / frameCount / stepsPerFrame;
    world.seat(step, cancellation);
    List<float[]> frames = new ArrayList<>(List.of(world.poses()));
    for (int done = 1; done <= frameCount * stepsPerFrame; done++) {
      cancellation.check();
      world.step(quake.pullAt((done - 0.5) * step), step);
      if (done % stepsPerFrame == 0) {
        frames.add(world.poses());
        progress.accept((double) done / (frameCount * stepsPerFrame));
      }
    }
    return frames;
  }
}
