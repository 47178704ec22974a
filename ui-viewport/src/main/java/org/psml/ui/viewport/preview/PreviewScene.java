package org.psml.ui.viewport.preview;

import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import org.fxyz3d.utils.CameraTransformer;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;

/** The JavaFX scene of the preview: meshes, lights like the tracer's, and a camera. */
final class PreviewScene {
  final Group meshes = new Group();
  final SubScene node;

  private final PerspectiveCamera lens = new PerspectiveCamera(true);
  private final CameraTransformer rig = new CameraTransformer();
  private final DirectionalLight sun = new DirectionalLight(Color.color(0.52, 0.5, 0.45));

  PreviewScene() {
    rig.getChildren().add(lens);
    Group root = new Group(rig, sun, new AmbientLight(Color.color(0.58, 0.59, 0.62)), meshes);
    node = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
    node.setCamera(lens);
    node.setManaged(false);
    node.setMouseTransparent(true);
    node.setVisible(false);
  }

  /** Looks at meshes whose origin is the middle of some bounds. */
  void lookFrom(Camera camera, RenderOptions options, Bounds bounds) {
    Vec3 eye = camera.eye().minus(bounds.centre());
    rig.setTranslate(eye.x(), eye.y(), eye.z());
    rig.ry.setAngle(camera.yaw());
    rig.rx.setAngle(180 - camera.pitch());
    lens.setFieldOfView(camera.angle());
    double ahead = -eye.dot(camera.forward());
    double reach = bounds.size().length();
    double least = Math.min(camera.distance() / 50, reach / 300);
    lens.setNearClip(Math.max(least, ahead - reach));
    lens.setFarClip(Math.max(2 * least, ahead + reach));
    Vec3 toSun = options.sun().direction(camera);
    sun.setDirection(new Point3D(-toSun.x(), -toSun.y(), -toSun.z()));
    int sky = options.background();
    node.setFill(Color.rgb((sky >> 16) & 255, (sky >> 8) & 255, sky & 255));
  }
}
