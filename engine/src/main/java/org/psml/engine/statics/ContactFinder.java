package org.psml.engine.statics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.psml.engine.assembly.Assembly;
import org.psml.engine.assembly.Member;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.measure.ContactPatch;
import org.psml.engine.geometry.measure.ContactSurface;

/** Finds the faces in which an assembly's solids touch. Points are measured from its site. */
final class ContactFinder {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final Vec3 UP = new Vec3(0, 1, 0);

  private final Vec3 site;
  private final Cancellation cancellation;
  private final Map<Solid, ContactSurface> surfaces = new HashMap<>();
  private final Map<Digest, List<Contact.Face>> known = new HashMap<>();

  private ContactFinder(Vec3 site, Cancellation cancellation) {
    this.site = site;
    this.cancellation = cancellation;
  }

  /** The contacts, of those pairs that can move against each other; null stands for the ground. */
  static List<Contact> of(
      Assembly assembly,
      BiPredicate<@Nullable Member, Member> canPart,
      Cancellation cancellation,
      DoubleConsumer progress) {
    ContactFinder finder = new ContactFinder(assembly.site(), cancellation);
    List<Contact> contacts = new ArrayList<>();
    for (Member member : assembly.members()) {
      if (member.bounds().minY() - finder.site.y() <= member.tolerance()
          && canPart.test(null, member)) {
        contacts.add(finder.withGround(member));
      }
    }
    int done = 0;
    for (Assembly.Pair pair : assembly.neighbours()) {
      if (canPart.test(pair.one(), pair.other())) {
        contacts.add(finder.between(pair.one(), pair.other()));
      }
      progress.accept((double) ++done / assembly.neighbours().size());
    }
    return contacts.stream().filter(contact -> !contact.faces().isEmpty()).toList();
  }

  private Pose fromSite(Member member) {
    Pose pose = member.element().pose();
    return Pose.of(pose.rotation(), pose.origin().minus(site));
  }

  /** What rests on an edge or a point gets a foot of a hair's width, so that it has a face. */
  private Contact withGround(Member member) {
    double hair = member.tolerance();
    double[] points = member.mesh().pointsAt(fromSite(member));
    List<Vec3> lowest = new ArrayList<>();
    for (int i = 0; i < points.length; i += 3) {
      if (points[i + 1] <= 2 * hair) {
        lowest.add(new Vec3(points[i], 0, points[i + 2]));
      }
    }
    ContactPatch foot = hull(lowest, UP, hair / 100);
    if (foot.area() <= hair * hair) {
      List<Vec3> widened = new ArrayList<>();
      for (Vec3 point : lowest) {
        for (int k = 0; k < 4; k++) {
          widened.add(point.plus(new Vec3(k < 2 ? hair : -hair, 0, k % 2 == 0 ? hair : -hair)));
        }
      }
      foot = hull(widened, UP, hair / 100);
    }
    double sole = soleArea(member.mesh(), points, 2 * hair);
    return new Contact(
        null, member, List.of(new Contact.Face(foot, sole > hair * hair ? sole : foot.area())));
  }

  /** The area of the triangles that lie below a height, which is less than their hull's in an L. */
  private static double soleArea(Mesh mesh, double[] points, double height) {
    return IntStream.range(0, mesh.triangleCount())
        .filter(
            t ->
                IntStream.of(0, 3, 6)
                    .allMatch(k -> points[3 * mesh.corners()[9 * t + k] + 1] <= height))
        .mapToDouble(t -> mesh.twiceArea(t).length() / 2)
        .sum();
  }

  private Contact between(Member one, Member other) {
    cancellation.check();
    Pose pose = fromSite(one);
    List<Contact.Face> faces =
        known.computeIfAbsent(one.keyWith(other), unused -> facesBetween(one, other));
    return new Contact(one, other, faces.stream().map(face -> face.placed(pose)).toList());
  }

  /** In the first one's frame. */
  private List<Contact.Face> facesBetween(Member one, Member other) {
    double tolerance = Math.min(one.tolerance(), other.tolerance());
    List<List<ContactPatch>> planes = new ArrayList<>();
    for (ContactPatch patch :
        surfaceOf(one).patches(surfaceOf(other), one.poseOf(other), tolerance, cancellation)) {
      planes.stream()
          .filter(plane -> areCoplanar(plane.get(0), patch, tolerance))
          .findFirst()
          .ifPresentOrElse(
              plane -> plane.add(patch), () -> planes.add(new ArrayList<>(List.of(patch))));
    }
    List<Contact.Face> faces = new ArrayList<>();
    for (List<ContactPatch> plane : planes) {
      List<Vec3> points = plane.stream().flatMap(patch -> patch.corners().stream()).toList();
      ContactPatch outline = hull(points, plane.get(0).normal(), tolerance / 100);
      if (outline.corners().size() >= 3) {
        faces.add(new Contact.Face(outline, plane.stream().mapToDouble(ContactPatch::area).sum()));
      }
    }
    return faces;
  }

  private ContactSurface surfaceOf(Member member) {
    return surfaces.computeIfAbsent(
        member.element().solid(), unused -> new ContactSurface(member.mesh(), cancellation));
  }

  /** Patches of a curved bed lie on the other solid's facets, so they may be a little apart. */
  private static boolean areCoplanar(ContactPatch a, ContactPatch b, double tolerance) {
    Vec3 apart = b.corners().get(0).minus(a.corners().get(0));
    return a.normal().dot(b.normal()) > 1 - 1e-9
        && Math.abs(apart.dot(a.normal())) <= 200 * tolerance;
  }

  /** The convex hull of points, seen along a normal, without corners that are nearly straight. */
  private static ContactPatch hull(List<Vec3> points, Vec3 normal, double straight) {
    TextureAxes axes = TextureAxes.facing(normal);
    Coordinate[] flat =
        points.stream()
            .map(p -> new Coordinate(p.dot(axes.u()), p.dot(axes.v()), p.dot(normal)))
            .toArray(Coordinate[]::new);
    List<Coordinate> ring =
        new ArrayList<>(List.of(new ConvexHull(flat, JTS).getConvexHull().getCoordinates()));
    for (int i = ring.size() - 1; i >= 0 && ring.size() > 2; i--) {
      Coordinate before = ring.get((i + ring.size() - 1) % ring.size());
      Coordinate after = ring.get((i + 1) % ring.size());
      if (Distance.pointToSegment(ring.get(i), before, after) <= straight) {
        ring.remove(i);
      }
    }
    return new ContactPatch(
        ring.stream()
            .map(c -> axes.u().times(c.x).plus(axes.v().times(c.y)).plus(normal.times(c.getZ())))
            .toList(),
        normal);
  }
}
