package org.psml.engine.physics;

import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.model.Element;

/**
 * A solid terminal that takes part in a simulation.
 *
 * @param number its place among the model's elements
 */
record SimulatedSolid(int number, Element element, String path, Bounds bounds) {
  Operand operand() {
    return new Operand(CsgBody.of(element.solid()), element.pose());
  }
}
