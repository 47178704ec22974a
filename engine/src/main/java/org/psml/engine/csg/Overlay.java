package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.DisjointSets;
import org.psml.engine.geometry.Welder;

/**
 * One try at one batch: lays the faces of all members over each other, and keeps the regions that
 * bound the result.
 *
 * <p>A face is cut only where another really meets it, never by a distant plane, and faces that
 * nothing meets are judged together by a single ray. So the work follows the length of the seams.
 * All points within the tolerance of each other are one point from the start, so flush faces and
 * shared edges are the ordinary case and leave no slivers behind.
 */
final class Overlay {
  /** In tolerances: how far boxes reach beyond what they hold. */
  static final int MARGIN = 8;

  /** In tolerances: a point that lies on three planes may be this far from their corner. */
  private static final int WELDING = 2;

  private final List<Member> members;
  private final double tolerance;
  private final boolean tangled;
  private final Cancellation cancellation;
  private final Welder points;
  private final BoxTree index;
  private final List<Patch> patches = new ArrayList<>();
  private final IntList found = new IntList();

  /**
   * Prepares an overlay.
   *
   * @param members the first is what the others are applied to
   * @param tangled whether to look for faces of one member that cross each other
   */
  Overlay(List<Member> members, double tolerance, boolean tangled, Cancellation cancellation) {
    this.members = members;
    this.tolerance = tolerance;
    this.tangled = tangled;
    this.cancellation = cancellation;
    points = new Welder(WELDING * tolerance, members.get(0).solid.points().length / 3 + 16);
    double[] boxes = new double[6 * members.size()];
    for (int i = 0; i < members.size(); i++) {
      BoxTree.put(boxes, i, members.get(i).bounds);
    }
    index = new BoxTree(boxes, cancellation);
  }

  /**
   * The result, named by the digest if it is a new solid.
   *
   * @throws Unresolved if the result would not be closed
   */
  Optional<Part> result(Digest digest) {
    enterFaces();
    Noding noding = new Noding(points, cancellation);
    crossFaces(new Crossing(points, noding, tolerance));
    noding.node(patches);
    Judge judge = new Judge(members, index, points, tangled, cancellation);
    Assembly assembly = new Assembly(points, tolerance, cancellation);
    for (Member member : members) {
      settleUnmarked(member, judge, assembly);
      for (Patch patch : member.patches) {
        if (patch.marked && Regions.isCollapsed(patch)) {
          assembly.countIntact(patch);
        } else if (patch.marked) {
          new Regions(patch, points, cancellation).settle(judge, assembly);
        }
      }
    }
    return assembly.finish(digest);
  }

  /** Leaves out the faces that lie outside the box in which the result must be. */
  private void enterFaces() {
    Bounds added = Bounds.EMPTY;
    Bounds shared = Bounds.EMPTY;
    for (Member member : members) {
      added = member.operation == Operation.UNION ? added.union(member.bounds) : added;
      shared = member.operation == Operation.INTERSECTION ? shared.union(member.bounds) : shared;
    }
    Bounds scene = shared.isEmpty() ? added : added.intersection(shared);
    for (Member member : members) {
      if (scene.union(member.bounds).equals(scene)) {
        found.clear();
        for (int face = 0; face < member.solid.faces().size(); face++) {
          found.add(face);
        }
      } else {
        member.solid.index(cancellation).find(scene.placed(member.inverse), found);
        found.sort();
      }
      for (int i = 0; i < found.size(); i++) {
        cancellation.check();
        patches.add(member.enter(found.get(i), patches.size(), points));
      }
    }
  }

  private void crossFaces(Crossing crossing) {
    IntList neighbours = new IntList();
    for (int i = 0; i < members.size(); i++) {
      Member a = members.get(i);
      index.find(a.bounds, neighbours);
      neighbours.sort();
      for (int n = 0; n < neighbours.size(); n++) {
        Member b = members.get(neighbours.get(n));
        if (neighbours.get(n) > i || (neighbours.get(n) == i && tangled)) {
          boolean fewer = a.patches.size() <= b.patches.size();
          cross(fewer ? a : b, fewer ? b : a, crossing);
        }
      }
    }
  }

  private void cross(Member few, Member many, Crossing crossing) {
    for (Patch patch : few.patches) {
      cancellation.check();
      if (!patch.bounds.overlaps(many.bounds)) {
        continue;
      }
      Bounds reach = patch.bounds.intersection(many.bounds).grown(MARGIN * tolerance);
      many.solid.index(cancellation).find(reach.placed(many.inverse), found);
      for (int i = 0; i < found.size(); i++) {
        cancellation.check();
        Patch other = many.patchOf(found.get(i));
        if (other != null
            && (!few.equals(many) || other.rank > patch.rank)
            && other.bounds.overlaps(patch.bounds)) {
          crossing.meet(patch, other);
        }
      }
    }
  }

  /** Faces that nothing has touched share the fate of all such faces that they adjoin. */
  private void settleUnmarked(Member member, Judge judge, Assembly assembly) {
    List<Patch> plain = new ArrayList<>();
    for (Patch patch : member.patches) {
      if (!patch.marked) {
        plain.add(patch);
      }
    }
    if (plain.isEmpty()) {
      return;
    }
    DisjointSets groups = adjoining(plain);
    int[][] triangles = new int[plain.size()][];
    Probe[] probes = new Probe[plain.size()];
    Patch[] probed = new Patch[plain.size()];
    for (int i = 0; i < plain.size(); i++) {
      cancellation.check();
      int group = groups.find(i);
      probes[group] = group == i ? new Probe(points) : probes[group];
      int[] corners = member.renumber(plain.get(i).face.triangles(), points);
      triangles[i] = corners;
      for (int k = 0; k < corners.length; k += 3) {
        if (probes[group].offer(corners[k], corners[k + 1], corners[k + 2])) {
          probed[group] = plain.get(i);
        }
      }
    }
    Verdict[] verdicts = new Verdict[plain.size()];
    for (int i = 0; i < plain.size(); i++) {
      int group = groups.find(i);
      verdicts[i] = group == i ? judge.judge(probed[i], probes[i].point()) : verdicts[group];
      assembly.add(plain.get(i), plain.get(i).outline, triangles[i], verdicts[i]);
      if (verdicts[i] == Verdict.KEEP) {
        assembly.countIntact(plain.get(i));
      }
    }
  }

  private DisjointSets adjoining(List<Patch> plain) {
    DisjointSets groups = new DisjointSets(plain.size());
    EdgeTable edges = new EdgeTable(2 * plain.size());
    IntList owners = new IntList();
    for (int i = 0; i < plain.size(); i++) {
      cancellation.check();
      int[] outline = plain.get(i).outline;
      // Flush faces that adjoin can look opposite ways, where a solid touches itself.
      for (int k = 0; k < outline.length && plain.get(i).flush().isEmpty(); k += 2) {
        if (outline[k] != outline[k + 1]) {
          int edge = edges.add(outline[k], outline[k + 1]);
          if (edge == owners.size()) {
            owners.add(i);
          }
          groups.join(i, owners.get(edge));
        }
      }
    }
    return groups;
  }
}
