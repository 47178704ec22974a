package org.psml.engine.statics;

import java.util.List;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.measure.ContactPatch;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.statics.solver.Equilibrium;

/**
 * A contact, with what it carries. Points are measured from the site, and forces are in newtons.
 *
 * @param from the index of the first solid's block; negative for the ground
 * @param force on the second solid
 * @param pressed the part of it that is square to the faces
 * @param centre where the line of thrust crosses the joint
 * @param tension what glue would have to give here for the model to stand
 */
public record Joint(
    Contact contact, int from, int to, Vec3 force, double pressed, Vec3 centre, double tension) {

  /** A joint with one force for each face. */
  static Joint of(Contact contact, int from, int to, List<Equilibrium.FaceForce> forces) {
    Vec3 force = Vec3.ZERO;
    Vec3 moment = Vec3.ZERO;
    double pressed = 0;
    double tension = 0;
    for (int i = 0; i < forces.size(); i++) {
      ContactPatch face = contact.faces().get(i).outline();
      Equilibrium.FaceForce part = forces.get(i);
      double square = part.force().dot(face.normal());
      force = force.plus(part.force());
      moment =
          moment.plus(face.corners().get(0).times(square)).plus(face.normal().cross(part.moment()));
      pressed += square;
      tension += part.tension();
    }
    List<Vec3> corners = contact.faces().get(0).outline().corners();
    Vec3 centre =
        pressed > 0 && tension == 0
            ? moment.times(1 / pressed)
            : corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
    return new Joint(contact, from, to, force, Math.max(0, pressed), centre, tension);
  }

  /** The mean pressure, in pascals. */
  public double pressure(LengthUnit unit) {
    return pressed / (contact.area() * unit.metres * unit.metres);
  }
}
