package org.psml.engine.geometry.primitive;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.geometry.primitive.Axis.PHI;
import static org.psml.engine.geometry.primitive.Axis.R;
import static org.psml.engine.geometry.primitive.Axis.THETA;
import static org.psml.engine.geometry.primitive.Axis.X;
import static org.psml.engine.geometry.primitive.Axis.Y;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Samples;
import org.psml.engine.geometry.math.Vec3;

class PrimitiveTest {
  @ParameterizedTest
  @EnumSource(ShapeType.class)
  void ordinaryParametersMakeTheTypeAskedFor(ShapeType type) {
    assertThat(Samples.of(type).type()).isEqualTo(type);
    assertThat(Samples.of(type).system()).isEqualTo(type.system());
    assertThat(Samples.of(type)).isEqualTo(Samples.of(type));
  }

  @Test
  void piecesOfARampAreNamedByTheirProfile() {
    Primitive ramp = ShapeType.RAMP.create(4, 2, 1);
    Primitive highEnd = cut(ramp, X, 0, 1);
    assertIs(cut(ramp, X, 1, 3), ShapeType.RAMP, 2.25);
    assertIs(highEnd, ShapeType.RAMP_FRUSTUM, 1.75);
    assertIs(cut(highEnd, Y, 0, 1), ShapeType.BOX, 1);
    assertIs(cut(highEnd, Y, 1, 0.75), ShapeType.RAMP_SECTOR, 0.6875);
    assertIs(cut(highEnd, Y, 1.75, 0.25), ShapeType.RAMP, 0.0625);
  }

  @Test
  void piecesOfATetrahedronAreNamedByTheCornersTheyLack() {
    Primitive corner = ShapeType.TETRAHEDRON.create(3, 3, 3);
    Primitive base = cut(corner, Y, 0, 1);
    assertIs(cut(corner, Y, 1, 2), ShapeType.TETRAHEDRON, 4.0 / 3);
    assertIs(base, ShapeType.TETRAHEDRAL_FRUSTUM, 19.0 / 6);
    assertIs(cut(base, X, 0, 1), ShapeType.TETRAHEDRAL_SECTOR, 2);
    assertIs(cut(base, X, 1, 2), ShapeType.TETRAHEDRAL_FRUSTUM, 7.0 / 6);
  }

  @Test
  void aConeShellKeepsItsThickness() {
    Primitive roof = ShapeType.CONE.create(3, 6);
    Primitive tiles = cut(roof, R, 2.5, 0.5);
    assertIs(cut(roof, R, 0, 2.5), ShapeType.CONE, PI * 2.5 * 2.5 * 5 / 3);
    assertIs(tiles, ShapeType.CONIC_RING, 18 * PI - PI * 2.5 * 2.5 * 5 / 3);
    assertIs(cut(tiles, Y, 5, 1), ShapeType.CONE, PI * 0.25 / 3);
    assertThat(roof.slice(R, 0, 2.5).pose().y()).isCloseTo(-0.5, within(1e-12));
  }

  @Test
  void piecesOfASphereAreShellsOrSectors() {
    Primitive shell = cut(ShapeType.SPHERE.create(2), R, 1.5, 0.5);
    assertIs(shell, ShapeType.SPHERICAL_RING, 4 * PI / 3 * (8 - 3.375));
    assertIs(cut(shell, PHI, 0, PI / 3), ShapeType.SPHERICAL_SECTOR, PI / 3 * (8 - 3.375));
    assertThat(shell.slice(PHI, 0, PI / 3).pose().y()).isNegative();
  }

  @Test
  void aPieceOfARingFacesOutwardAndThetaRunsTowardNegativeZ() {
    PlacedSolid bay = ShapeType.CYLINDRICAL_RING.create(3, 2, 4).slice(THETA, PI / 4, PI / 2);
    Vec3 outerFace = bay.pose().apply(new Vec3(bay.solid().size().x() / 2, 0, 0));
    assertThat(outerFace.minus(new Vec3(0, 0, -3)).length()).isLessThan(1e-12);
  }

  @Test
  void roundingNeitherOpensARingNorBluntsATip() {
    Primitive cone = ShapeType.CONE.create(1, 0.3);
    assertThat(cut(cone, THETA, 1e-12, 2 * PI - 2e-12)).isEqualTo(cone);
    assertThat(cut(cone, Y, 0.3 - 1e-8, 1e-8 - 1e-12).type()).isEqualTo(ShapeType.CONE);
  }

  @Test
  void equalBricksAreEqual() {
    Primitive course = Primitive.box(0.3, 1, 1);
    assertThat(cut(course, X, 0.2, 0.1)).isEqualTo(cut(course, X, 0, 0.1));
  }

  @Test
  void anEllipsesRadiusIsMeasuredAlongX() {
    Primitive oval = ShapeType.CYLINDER.create(1, 1).scaled(3, 1, 2);
    assertThat(oval.outerRadius()).isEqualTo(3);
    assertThat(cut(oval, THETA, PI / 4, PI / 2).outerRadius()).isCloseTo(2, within(1e-12));
  }

  @Test
  void onlySharpEdgesAreCreases() {
    assertThat(creases(Primitive.box(1, 2, 3))).isEqualTo(12);
    assertThat(creases(ShapeType.SPHERE.create(1))).isZero();
    assertThat(creases(ShapeType.CONE.create(1, 1))).isEqualTo(16);
    assertThat(creases(ShapeType.CYLINDRICAL_SECTOR.create(1, 1, PI))).isEqualTo(2 * 8 + 6);
    assertThat(creases(ShapeType.CYLINDRICAL_SECTOR.create(1, 1, PI / 2))).isEqualTo(2 * 4 + 7);
  }

  @Test
  void everyRimOfADomeIsACrease() {
    for (double from : new double[] {0, PI / 2}) {
      assertThat(creases(cut(ShapeType.SPHERE.create(1), PHI, from, PI / 2))).isEqualTo(16);
      assertThat(creases(cut(ShapeType.SPHERICAL_RING.create(1, 0.5), PHI, from, PI / 2)))
          .isEqualTo(2 * 16);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BOX", "RAMP_SECTOR", "TETRAHEDRAL_SECTOR", "CYLINDRICAL_FAN"})
  void texturesKeepTheirSizeAndAreNotMirrored(ShapeType type) {
    Mesh mesh = Samples.of(type).mesh(64);
    for (int i = 0; i < mesh.triangleCount(); i++) {
      assertThat(MeshChecks.textureScale(mesh, i)).isCloseTo(1, within(0.002));
    }
  }

  @Test
  void impossibleRequestsAreExplained() {
    assertThatThrownBy(() -> ShapeType.BOX.create(1, 2))
        .hasMessage("a Box takes 3 parameters (width, height, depth), not 2");
    assertThatThrownBy(() -> ShapeType.CONE.create(1, -2))
        .hasMessage("the height of a Cone must be positive, not -2");
    assertThatThrownBy(() -> ShapeType.SPHERE.create(Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> ShapeType.CYLINDRICAL_RING.create(1, 2, 1))
        .hasMessageContaining("less than the radius");
    assertThatThrownBy(() -> Primitive.box(1, 1, 1).outerRadius())
        .hasMessage("a Box has no radius r");
    assertThatThrownBy(() -> Samples.of(ShapeType.CONE).extent(X))
        .isInstanceOf(GeometryException.class)
        .hasMessage("a Cone has no axis x; its axes are r, theta and y");
  }

  private static int creases(Primitive shape) {
    return shape.mesh(16).creases().length / 2;
  }

  private static Primitive cut(Primitive shape, Axis axis, double from, double size) {
    return (Primitive) shape.slice(axis, from, size).solid();
  }

  private static void assertIs(Primitive shape, ShapeType type, double volume) {
    assertThat(shape.type()).isEqualTo(type);
    assertThat(shape.volume()).isCloseTo(volume, within(1e-12));
  }
}
