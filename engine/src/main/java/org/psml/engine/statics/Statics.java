package org.psml.engine.statics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assembly.Assembly;
import org.psml.engine.assembly.Member;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Model;
import org.psml.engine.statics.solver.Equilibrium;
import org.psml.engine.statics.solver.LimitAnalysis;
import org.psml.engine.statics.solver.Structure;

/** Finds a model's blocks and contacts, and solves each structure that stands by itself. */
public final class Statics {
  public static final int MOST_SOLIDS = 30_000;

  /** The share of the progress that is given to the overlaps, and again to the contacts. */
  private static final double SET_UP = 0.1;

  private static final Equilibrium.FaceForce NO_FORCE =
      new Equilibrium.FaceForce(Vec3.ZERO, Vec3.ZERO, 0);
  private static final Equilibrium.Motion FREE_FALL =
      new Equilibrium.Motion(new Vec3(0, -1, 0), Vec3.ZERO);

  /** Free blocks that touch each other, and their contacts. */
  private final class Component {
    final List<Integer> own = new ArrayList<>();
    final List<Integer> touching = new ArrayList<>();
    final Structure structure = new Structure(new ArrayList<>(), new ArrayList<>());
    boolean isSupported;
    boolean stands;
    double tilt;
    volatile double done;

    void solve(DoubleConsumer progress) {
      LimitAnalysis analysis = new LimitAnalysis(structure, options.friction(), cancellation);
      Double direction = options.direction();
      double first = direction == null ? 1 : 0.4;
      Equilibrium rest = analysis.atRest(share -> progress.accept(first * share));
      stands = rest.stands();
      int face = 0;
      for (int contact : touching) {
        int end = face + contacts.get(contact).faces().size();
        joints[contact] = joint(contacts.get(contact), rest.forces().subList(face, end));
        face = end;
      }
      for (int i = 0; i < own.size(); i++) {
        motions[own.get(i)] = rest.motions().get(i);
      }
      if (stands && direction != null) {
        double angle = Math.toRadians(direction);
        Vec3 toward = new Vec3(StrictMath.cos(angle), 0, StrictMath.sin(angle));
        tilt = analysis.tilt(toward, share -> progress.accept(first + (1 - first) * share));
      }
      progress.accept(1);
    }
  }

  private final Model model;
  private final StaticsOptions options;
  private final Cancellation cancellation;
  private final Assembly assembly;
  private final List<Block> blocks;
  private final Map<Integer, Integer> blockOfElement = new HashMap<>();
  private final List<Contact> contacts;
  private final Joint[] joints;
  private final Equilibrium.Motion[] motions;

  private Statics(
      Model model,
      Assembly assembly,
      ToDoubleFunction<Element> density,
      StaticsOptions options,
      Cancellation cancellation,
      DoubleConsumer progress) {
    this.model = model;
    this.options = options;
    this.cancellation = cancellation;
    this.assembly = assembly;
    blocks = Block.allOf(assembly, density, options.unit(), cancellation);
    for (int i = 0; i < blocks.size(); i++) {
      for (Member member : blocks.get(i).members()) {
        blockOfElement.put(member.number(), i);
      }
    }
    contacts =
        ContactFinder.of(
            assembly,
            (one, other) -> freeBlockOf(one) != freeBlockOf(other),
            cancellation,
            progress);
    joints = new Joint[contacts.size()];
    motions = new Equilibrium.Motion[blocks.size()];
  }

  /**
   * Analyses a model.
   *
   * @param progress is told the share done, from 0 to 1, on any thread
   * @throws AnalysisException if the model does not allow it
   * @throws InvalidOptionException if a fixed label is not one of the model's
   */
  public static StaticsResult analyse(
      Model model, StaticsOptions options, Cancellation cancellation, DoubleConsumer progress) {
    Assembly.check(model.statistics(), options.fixed(), MOST_SOLIDS, "an analysis of its statics");
    try {
      Assembly assembly =
          new Assembly(
              model, options.fixed(), cancellation, share -> progress.accept(SET_UP * share));
      return analyse(
          model,
          assembly,
          Block::densityOf,
          options,
          cancellation,
          share -> progress.accept(SET_UP + (1 - SET_UP) * share));
    } catch (GeometryException fault) {
      throw new AnalysisException("the contacts of a solid cannot be found: " + fault.getMessage());
    }
  }

  /** The same, for a model whose solids have been gathered, with their densities in kg/m³. */
  public static StaticsResult analyse(
      Model model,
      Assembly assembly,
      ToDoubleFunction<Element> density,
      StaticsOptions options,
      Cancellation cancellation,
      DoubleConsumer progress) {
    return new Statics(
            model,
            assembly,
            density,
            options,
            cancellation,
            share -> progress.accept(SET_UP * share))
        .solve(share -> progress.accept(SET_UP + (1 - SET_UP) * share));
  }

  /** The problems that {@link #analyse} solves, for giving them to another solver. */
  public static List<Structure> structures(Model model, StaticsOptions options) {
    Cancellation never = new Cancellation();
    return new Statics(
            model,
            new Assembly(model, options.fixed(), never, share -> {}),
            Block::densityOf,
            options,
            never,
            share -> {})
        .components().stream().map(component -> component.structure).toList();
  }

  private int blockOf(@Nullable Member member) {
    return member == null ? Structure.SUPPORT : requireNonNull(blockOfElement.get(member.number()));
  }

  private int freeBlockOf(@Nullable Member member) {
    int block = blockOf(member);
    return block >= 0 && blocks.get(block).isFixed() ? Structure.SUPPORT : block;
  }

  private Joint joint(Contact contact, List<Equilibrium.FaceForce> forces) {
    return Joint.of(contact, blockOf(contact.one()), blockOf(contact.other()), forces);
  }

  private List<Component> components() {
    DisjointSets joined = new DisjointSets(blocks.size());
    for (Contact contact : contacts) {
      if (freeBlockOf(contact.one()) >= 0 && freeBlockOf(contact.other()) >= 0) {
        joined.join(blockOf(contact.one()), blockOf(contact.other()));
      }
    }
    Map<Integer, Component> byLeader = new LinkedHashMap<>();
    int[] bodyOf = new int[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (!block.isFixed()) {
        Component component = byLeader.computeIfAbsent(joined.find(i), unused -> new Component());
        bodyOf[i] = component.own.size();
        component.own.add(i);
        component
            .structure
            .bodies()
            .add(new Structure.Body(block.centroid(), block.size(), block.weight()));
      }
    }
    for (int i = 0; i < contacts.size(); i++) {
      int from = freeBlockOf(contacts.get(i).one());
      int to = freeBlockOf(contacts.get(i).other());
      Component component = requireNonNull(byLeader.get(joined.find(Math.max(from, to))));
      component.touching.add(i);
      component.isSupported |= Math.min(from, to) < 0;
      for (Contact.Face face : contacts.get(i).faces()) {
        component
            .structure
            .faces()
            .add(
                new Structure.Face(
                    from < 0 ? from : bodyOf[from],
                    to < 0 ? to : bodyOf[to],
                    face.outline().normal(),
                    face.outline().corners(),
                    face.area()));
      }
    }
    return List.copyOf(byLeader.values());
  }

  private StaticsResult solve(DoubleConsumer progress) {
    Arrays.setAll(motions, i -> blocks.get(i).isFixed() ? Equilibrium.Motion.NONE : FREE_FALL);
    Arrays.setAll(joints, i -> joint(contacts.get(i), List.of(NO_FORCE)));
    List<Component> components = components();
    DoubleAdder done = new DoubleAdder();
    components.parallelStream()
        .filter(component -> component.isSupported)
        .forEach(
            component ->
                component.solve(
                    share -> {
                      done.add(Math.max(0, share - component.done) * component.own.size());
                      component.done = Math.max(share, component.done);
                      progress.accept(done.sum() / blocks.size());
                    }));
    double tilt = components.stream().mapToDouble(each -> each.tilt).min().orElse(Math.PI / 2);
    return new StaticsResult(
        model,
        options,
        assembly.site(),
        components.stream().allMatch(component -> component.stands),
        blocks,
        List.of(joints),
        List.of(motions),
        components.stream()
            .filter(component -> !component.isSupported)
            .flatMap(component -> component.own.stream().map(blocks::get))
            .toList(),
        assembly.overlaps(),
        options.direction() == null ? Double.NaN : Math.toDegrees(tilt));
  }
}
