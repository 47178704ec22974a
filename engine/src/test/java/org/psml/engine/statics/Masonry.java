package org.psml.engine.statics;

import org.psml.engine.model.Model;
import org.psml.engine.project.Sandbox;

/** Structures whose limits are known. */
public final class Masonry {
  private Masonry() {}

  /** A half circle across x, as deep as half its radius, which is that of its middle line. */
  public static Model arch(double radius, double ratio, int stones, double x) {
    return Sandbox.ofRules(
            """
            site::T(%s, 0, 0) R(Math.PI / 2, 0, 0) I(cylindricalring, {%s, %s, %s}) split(theta, {~1, ~1}){upper, lower};
            upper::repeat(theta, {Math.PI / %d}){terminal};
            lower::{};
            """
                .formatted(
                    x, radius * (1 + ratio / 2), radius * (1 - ratio / 2), radius / 2, stones))
        .model();
  }

  /** In running bond of stones 0.5 by 0.1. */
  public static Model wall(double length, double height, double thickness) {
    return Sandbox.ofRules(
            """
            s::I(box, {%s, %s, %s}) repeat(y, {0.1}){layer};
            layer::repeat(x, {0.5}, split_index %% 2 == 0 ? 0 : 0.25){terminal};
            """
                .formatted(length, height, thickness))
        .model();
  }

  /** A hemisphere of radius 5 in 15 courses. */
  static Model dome(double ratio, boolean bonded) {
    return Sandbox.ofRules(
            """
            s::I(sphericalsector, {%s, %s, 2 * Math.PI, Math.PI / 2, Math.PI / 2}) repeat(phi, {Math.PI / 30}){ring};
            ring::repeat(theta, {Math.PI / 32}, split_index %% 2 * %s){terminal};
            """
                .formatted(5 * (1 + ratio / 2), 5 * (1 - ratio / 2), bonded ? Math.PI / 64 : 0))
        .model();
  }
}
