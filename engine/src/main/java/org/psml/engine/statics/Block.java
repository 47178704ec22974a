package org.psml.engine.statics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.psml.engine.assembly.Assembly;
import org.psml.engine.assembly.MassProperties;
import org.psml.engine.assembly.Member;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Element;
import org.psml.engine.quantity.LengthUnit;

/**
 * One solid, or several that overlap, as a rigid body.
 *
 * @param centroid measured from the assembly's site
 * @param weight in newtons
 */
public record Block(List<Member> members, boolean isFixed, Vec3 centroid, double weight) {
  /** In kg/m³, of a solid whose material has none. */
  private static final double USUAL_DENSITY = 2400;

  private static final double GRAVITY = 9.81;

  static double densityOf(Element element) {
    double given = element.material().density();
    return Double.isNaN(given) ? USUAL_DENSITY : Math.max(1e-3, given);
  }

  static List<Block> allOf(
      Assembly assembly,
      ToDoubleFunction<Element> density,
      LengthUnit unit,
      Cancellation cancellation) {
    Map<Solid, Vec3> centroids = new HashMap<>();
    Vec3 site = assembly.site();
    List<Block> blocks = new ArrayList<>();
    for (List<Member> group : assembly.rigidGroups()) {
      double weight = 0;
      Vec3 moment = Vec3.ZERO;
      for (Member member : group) {
        cancellation.check();
        Element element = member.element();
        double own =
            GRAVITY
                * density.applyAsDouble(element)
                * element.solid().volume()
                * Math.pow(unit.metres, 3);
        Vec3 local = centroids.computeIfAbsent(element.solid(), unused -> centroidOf(member));
        Pose pose = element.pose();
        moment =
            moment.plus(pose.origin().minus(site).plus(pose.rotation().apply(local)).times(own));
        weight += own;
      }
      blocks.add(new Block(group, assembly.isFixed(group), moment.times(1 / weight), weight));
    }
    return blocks;
  }

  /**
   * A round stone's flat sides would put its centroid nearer to the axis, so it is meshed finely.
   */
  private static Vec3 centroidOf(Member member) {
    Solid solid = member.element().solid();
    boolean isRound =
        solid instanceof Primitive primitive && primitive.system() != CoordinateSystem.CARTESIAN;
    MassProperties properties = new MassProperties();
    properties.add(isRound ? solid.mesh(Solid.FINE_SEGMENTS) : member.mesh(), Pose.IDENTITY, 1);
    return properties.centroid();
  }

  /** The length of the diagonal of its box. */
  double size() {
    return members.stream().map(Member::bounds).reduce(Bounds.EMPTY, Bounds::union).size().length();
  }
}
