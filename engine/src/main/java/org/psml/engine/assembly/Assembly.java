package org.psml.engine.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.TreeWalk;

/**
 * A model's solids on an endless level ground, which lies under the lowest of them. Voids, and
 * meshes that are not closed, take no part.
 *
 * <p>A solver would throw overlapping bodies apart, and letting them pass through each other would
 * drop a roof through the wall that it is sunk into. So solids that overlap form one rigid group.
 */
public final class Assembly {
  /** Two members, of which the first comes earlier in the model. */
  public record Pair(Member one, Member other) {}

  private final List<Member> members = new ArrayList<>();
  private final List<Pair> neighbours = new ArrayList<>();
  private final List<Overlap> overlaps = new ArrayList<>();
  private final Map<Integer, List<Member>> groups = new LinkedHashMap<>();
  private final Set<String> fixed;

  /**
   * Gathers the solids.
   *
   * @param fixed the labels of the solids that are part of the ground
   * @throws GeometryException if a solid cannot be meshed or cut
   */
  public Assembly(
      Model model, Set<String> fixed, Cancellation cancellation, DoubleConsumer progress) {
    this.fixed = fixed;
    gather(model, cancellation);
    relate(model.segments(), cancellation, progress);
  }

  /**
   * Refuses a model before any work is done on it.
   *
   * @param work what is to be done, such as "a simulation"
   * @throws AnalysisException if it has no solids, or too many
   * @throws InvalidOptionException if a fixed label is not one of the model's
   */
  public static void check(Statistics statistics, Set<String> fixed, int mostSolids, String work) {
    List<String> labels = statistics.labels(Statistics.Kind.SOLID);
    for (String label : new TreeSet<>(fixed)) {
      if (!labels.contains(label)) {
        throw new InvalidOptionException(
            "no solid has the label '" + label + "'",
            Wording.nearestOrAll(label, labels, "the labels are"));
      }
    }
    Statistics.Row solids = statistics.total(Statistics.Kind.SOLID);
    if (solids.volume() == 0) {
      throw new AnalysisException("the model has no solids, and " + work + " needs some");
    }
    if (solids.count() > mostSolids) {
      throw AnalysisException.tooLarge(
          "the model has "
              + Wording.count(solids.count(), "solid")
              + ", and "
              + work
              + " takes at most "
              + Wording.count(mostSolids, "solid"));
    }
  }

  private void gather(Model model, Cancellation cancellation) {
    Map<Solid, Mesh> meshes = new HashMap<>();
    int[] count = {0};
    TreeWalk.withPaths(
        model,
        (element, path) -> {
          cancellation.check();
          int number = count[0]++;
          if (!element.isVoid() && element.solid().volume() > 0) {
            Mesh mesh =
                meshes.computeIfAbsent(
                    element.solid(), solid -> solid.mesh(model.segments(), cancellation));
            members.add(
                new Member(
                    number, element, path, mesh, Bounds.around(mesh.pointsAt(element.pose()))));
          }
        });
  }

  private void relate(int segments, Cancellation cancellation, DoubleConsumer progress) {
    double[] boxes = new double[6 * members.size()];
    for (int i = 0; i < members.size(); i++) {
      BoxTree.put(boxes, i, members.get(i).bounds());
    }
    BoxTree tree = new BoxTree(boxes, cancellation);
    OverlapFinder finder = new OverlapFinder(segments, cancellation);
    DisjointSets joined = new DisjointSets(members.size());
    IntList near = new IntList();
    for (int i = 0; i < members.size(); i++) {
      Member one = members.get(i);
      tree.find(one.bounds().grown(one.tolerance()), near);
      for (int j : IntStream.range(0, near.size()).map(near::get).sorted().toArray()) {
        cancellation.check();
        Member other = members.get(j);
        if (j <= i || (isFixed(one) && isFixed(other))) {
          continue;
        }
        if (finder.overlap(one, other)) {
          overlaps.add(new Overlap(one.path(), other.path()));
          joined.join(i, j);
        } else {
          neighbours.add(new Pair(one, other));
        }
      }
      progress.accept((i + 1.0) / members.size());
    }
    for (int i = 0; i < members.size(); i++) {
      groups.computeIfAbsent(joined.find(i), unused -> new ArrayList<>()).add(members.get(i));
    }
  }

  private boolean isFixed(Member member) {
    return fixed.contains(member.element().label());
  }

  /** Whether a rigid group is part of the ground, as it is if any member is. */
  public boolean isFixed(List<Member> group) {
    return group.stream().anyMatch(this::isFixed);
  }

  public List<Member> members() {
    return members;
  }

  /** The pairs that are near enough to touch, and do not overlap. */
  public List<Pair> neighbours() {
    return neighbours;
  }

  public List<Overlap> overlaps() {
    return overlaps;
  }

  /** Every member, alone or with those that it overlaps. */
  public List<List<Member>> rigidGroups() {
    return List.copyOf(groups.values());
  }

  public Bounds bounds() {
    return members.stream().map(Member::bounds).reduce(Bounds.EMPTY, Bounds::union);
  }

  /** The point of the ground under the middle. Work is done about it, to keep the digits. */
  public Vec3 site() {
    Bounds whole = bounds();
    return new Vec3(whole.centre().x(), whole.minY(), whole.centre().z());
  }
}
