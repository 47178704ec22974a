package org.psml.ui.viewport;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DepthTest;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Scale;
import org.fxyz3d.utils.CameraTransformer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Vec3;

/** The 3D scene: camera, lights, ground, model and highlight, in the order of drawing. */
final class World {
  /** Up to this many highlighted elements are outlined through whatever hides them. */
  private static final int MOST_SEEN_THROUGH = 64;

  /** Two pictures, of which one at a time has the scene: smoothing cannot be switched off. */
  final SubScene fine = picture(SceneAntialiasing.BALANCED);

  final SubScene rough = picture(SceneAntialiasing.DISABLED);
  boolean groundHeld;

  private final PerspectiveCamera camera = new PerspectiveCamera(true);
  private final Group root;
  private final CameraTransformer rig = new CameraTransformer();
  private final Rotate sunTurn = new Rotate(0, Rotate.Y_AXIS);
  private final Ground ground = new Ground();
  private final Layer model = new Layer();
  private final Layer glow = new Layer();
  private final Group scopes = new Group();
  private final Paints paints = new Paints();
  private final List<PhongMaterial> inks =
      DoubleStream.of(0.08, 0.16, 0.3)
          .mapToObj(opacity -> new PhongMaterial(Color.gray(0.06, opacity)))
          .toList();
  private final PhongMaterial glowInk = new PhongMaterial(Color.web("#1f7cff"));
  private final PhongMaterial scopeInk = new PhongMaterial(Color.web("#ffb020"));

  // JavaFX has no polygon offset. Shrinking towards the eye brings a thing nearer and moves no
  // pixel, so edges and see-through faces always win against the solid faces that they lie on.
  private final Scale nearer = new Scale();
  private final Scale nearest = new Scale();

  private List<PlacedSolid> marked = List.of();
  private Bounds bounds = Bounds.centred(new Vec3(1, 1, 1));

  World() {
    rig.getChildren().add(camera);
    List.of(model.clear, glow.clear).forEach(group -> group.getTransforms().add(nearer));
    List.of(model.edges, glow.edges).forEach(group -> group.getTransforms().add(nearest));
    scopes.setDepthTest(DepthTest.DISABLE);
    root =
        new Group(
            rig,
            lights(),
            model.opaque,
            ground.node,
            model.edges,
            glow.clear, // before see-through faces, which would hide what lies behind them
            model.clear,
            glow.edges,
            scopes);
    root.setMouseTransparent(true);
    move(rough, fine);
    ground.layUnder(bounds);
  }

  private static SubScene picture(SceneAntialiasing smoothing) {
    SubScene picture = new SubScene(new Group(), 1, 1, true, smoothing);
    picture.setManaged(false);
    return picture;
  }

  /** Draws without edges and smoothing, or with them. */
  void setRough(boolean isRough) {
    if (isRough != rough.isVisible()) {
      move(isRough ? fine : rough, isRough ? rough : fine);
      model.edges.setVisible(!isRough);
    }
  }

  private void move(SubScene from, SubScene to) {
    from.setCamera(null);
    from.setRoot(new Group());
    from.setVisible(false);
    to.setRoot(root);
    to.setCamera(camera);
    to.setVisible(true);
  }

  void resize(double width, double height) {
    for (SubScene picture : List.of(fine, rough)) {
      picture.setWidth(width);
      picture.setHeight(height);
    }
  }

  /** A warm key and a cool fill, which turn with the camera. Lines are not shaded. */
  private Group lights() {
    List<Node> unshaded = List.of(ground.node, model.edges, glow.edges, scopes);
    DirectionalLight key = new DirectionalLight(Color.color(0.7, 0.67, 0.61));
    key.setDirection(new Point3D(0.48, -0.68, -0.55).normalize());
    DirectionalLight fill = new DirectionalLight(Color.color(0.2, 0.22, 0.27));
    fill.setDirection(new Point3D(-0.75, 0.15, -0.64).normalize());
    List.of(key, fill).forEach(light -> light.getExclusionScope().addAll(unshaded));
    AmbientLight full = new AmbientLight(Color.WHITE);
    full.getScope().addAll(unshaded);
    Group lights = new Group(key, fill, full, new AmbientLight(Color.gray(Look.AMBIENT_LIGHT)));
    lights.getTransforms().add(sunTurn);
    return lights;
  }

  Ground ground() {
    return ground;
  }

  void paint(boolean dark) {
    Color background = Color.web(dark ? "#1b2028" : "#eef1f5");
    fine.setFill(background);
    rough.setFill(background);
    ground.paint(background, Color.web(dark ? "#39424f" : "#c6cdd7"));
  }

  void show(Drawing drawing, Map<Look, Images.Maps> images) {
    paints.use(images);
    model.show(drawing.chunks(), paints);
    glow.show(drawing.glow().chunks(), paints);
    boolean few = drawing.glow().elements() <= MOST_SEEN_THROUGH;
    glow.edges.setDepthTest(few ? DepthTest.DISABLE : DepthTest.ENABLE);
    // What has not changed is not touched, so that typing a comment costs no frame.
    if (!drawing.glow().scopes().equals(marked)) {
      marked = drawing.glow().scopes();
      scopes.getChildren().setAll(Marks.scopes(marked, scopeInk));
    }
    if (!drawing.bounds().isEmpty() && !drawing.bounds().equals(bounds) && !groundHeld) {
      bounds = drawing.bounds();
      ground.layUnder(bounds);
    }
  }

  void clear() {
    model.show(List.of(), paints);
    glow.show(List.of(), paints);
    marked = List.of();
    scopes.getChildren().clear();
  }

  void lookFrom(Vantage vantage) {
    Vec3 eye = vantage.eye();
    rig.setTranslate(eye.x(), eye.y(), eye.z());
    rig.ry.setAngle(vantage.yaw());
    rig.rx.setAngle(180 - vantage.pitch());
    sunTurn.setAngle(vantage.yaw());
    camera.setFieldOfView(vantage.angle());
    double ahead = bounds.centre().minus(eye).dot(vantage.forward());
    double least = Math.min(vantage.distance() / 50, bounds.size().length() / 300);
    camera.setNearClip(Math.max(least, ahead - ground.radius()));
    camera.setFarClip(Math.max(2 * least, ahead + ground.radius()));
    double pixel = vantage.spread() / Math.max(100, fine.getHeight());
    shrink(nearer, eye, 0.5 * pixel);
    shrink(nearest, eye, 1.2 * pixel);
    model.face(eye, pixel, this::inkFor);
    glow.face(
        eye,
        pixel,
        size -> size < 3 && glow.edges.getDepthTest() == DepthTest.ENABLE ? null : glowInk);
  }

  /** Edges fade as elements get small, where they would only darken the picture. */
  private @Nullable PhongMaterial inkFor(double pixels) {
    return pixels < 3 ? null : inks.get(pixels < 8 ? 0 : pixels < 20 ? 1 : 2);
  }

  private static void shrink(Scale scale, Vec3 eye, double share) {
    scale.setPivotX(eye.x());
    scale.setPivotY(eye.y());
    scale.setPivotZ(eye.z());
    scale.setX(1 - share);
    scale.setY(1 - share);
    scale.setZ(1 - share);
  }
}
