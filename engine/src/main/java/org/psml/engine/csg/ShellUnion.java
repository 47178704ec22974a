package org.psml.engine.csg;

import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceMerger;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.brep.ResultMesher;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.SelfOverlap;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;

/** Unites the shells of one mesh where they run into each other, or into themselves. */
public final class ShellUnion {
  /** Factors on the usual tolerance, in the order in which they are tried. */
  private static final double[] TOLERANCES = {1, 1.0 / 32, 8, 1.0 / 1024, 64, 512};

  private ShellUnion() {}

  /**
   * The surface of all that a closed mesh winds round; the very same mesh if no space is in it
   * twice, and empty if no tolerance gives a closed surface.
   */
  public static Optional<MultiMaterialMesh> of(MultiMaterialMesh mesh, Cancellation cancellation) {
    Bounds bounds = Bounds.around(mesh.mesh().points());
    BoundaryRep shells =
        FaceMerger.merge(
            mesh.moved(bounds.centre().times(-1), 1), Digest.of("shells"), cancellation);
    List<Overlay.Input> inputs = List.of(new Overlay.Input(Operation.UNION, shells, Pose.IDENTITY));
    double usual =
        Math.max(Precision.between(bounds, bounds), 4 * Math.ulp(bounds.centre().length()));
    for (double factor : TOLERANCES) {
      try {
        BoundaryRep union =
            new Overlay(inputs, factor * usual, SelfOverlap.NON_ZERO, true, cancellation)
                .result()
                .map(Overlay.Result::faces)
                .orElse(shells);
        boolean same = Math.abs(union.volume() - shells.volume()) <= 1e-12 * union.volume();
        return Optional.of(
            same
                ? mesh
                : ResultMesher.toMesh(union, cancellation)
                    .moved(bounds.centre().plus(union.bounds().centre()), 1));
      } catch (TopologyException fault) {
        cancellation.check();
      }
    }
    return Optional.empty();
  }
}
