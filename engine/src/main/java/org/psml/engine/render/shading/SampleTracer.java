package org.psml.engine.render.shading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.scene.RayCaster;
import org.psml.engine.render.scene.RayHit;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.shape.Direction;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;

/**
 * Traces the samples of one picture. A ray goes through the see-through surfaces in their order,
 * each covering a share of what is left, until it meets an opaque one or the ground. For one
 * thread.
 */
public final class SampleTracer {
  private static final double VOID_OPACITY = 0.45;
  private static final double GHOST_OPACITY = 0.13;

  /** So many ghosted faces are drawn in front of each other; more would hide the voids again. */
  private static final int GHOST_LAYERS = 3;

  /** The far side of a see-through solid has this share of the near side's opacity. */
  private static final double EXIT_OPACITY = 0.12;

  /** What less than this share of a pixel shows is left out. */
  private static final double UNSEEN = 0.004;

  /** How far the sky's light is held back, as a share of the height that the view has there. */
  private static final double SKY_REACH = 0.45;

  /** The share of the open ground's light that comes from the sun. */
  private static final double GROUND_SUN = 0.42;

  private static final double CUT_BRIGHTNESS = 0.5;
  private static final double LINE_DARKNESS = 0.72;

  /** From a line's middle to where it has faded, in pixels. */
  private static final double LINE_REACH = 0.85;

  /** The result of the last {@link #trace}. */
  public final Sample sample = new Sample();

  private final RenderOptions options;
  private final VoidMode voids;
  private final CameraRays camera;
  private final double pixelRatio;
  private final double modelSize;
  private final RayCaster caster;
  private final MaterialResolver materials;
  private final GroundPlane ground;
  private final Daylight daylight;
  private final SurfaceShader shader;
  private final Ray probe = new Ray();
  private final Rgb floor = new Rgb();

  private boolean isDraft;
  private double guessedOpenness;
  private int sunPoint;
  private int skyDirection;
  private int targets;
  private int ghosts;

  /** The share of the pixel that nothing has covered yet. */
  private double through;

  /** A tracer for a picture of a size, with so many pixels to one of the screen's logical ones. */
  public SampleTracer(
      Scene scene, Camera view, RenderOptions options, int width, int height, double pixelRatio) {
    this.options = options;
    this.pixelRatio = pixelRatio;
    voids = scene.voids();
    modelSize = scene.bounds().isEmpty() ? 0 : scene.bounds().size().length();
    camera = new CameraRays(view, width, height);
    caster = new RayCaster(scene, options.section());
    materials = new MaterialResolver(scene, options.colourByLabel());
    ground =
        new GroundPlane(
            requireNonNullElse(options.groundUnder(), scene.bounds()), options, scene.tolerance());
    daylight = new Daylight(scene, view, options, materials, ground.level);
    shader = new SurfaceShader(daylight);
  }

  /** Traces the middle of a pixel with a hard shadow, and takes the sky's openness as given. */
  public void draft(int x, int y, double openness) {
    isDraft = true;
    guessedOpenness = openness;
    sunPoint = 0;
    follow(x, y, 0);
  }

  /** Traces one of the {@link SamplePattern#COUNT} samples of a pixel. */
  public void trace(int x, int y, int number) {
    isDraft = false;
    sunPoint = SamplePattern.cell(x, y, number);
    skyDirection = SamplePattern.COUNT * number + sunPoint;
    follow(x, y, number);
  }

  private void follow(int x, int y, int number) {
    camera.aim(x + SamplePattern.offsetX(number), y + SamplePattern.offsetY(number), caster.ray);
    caster.start(camera.near, Double.POSITIVE_INFINITY);
    sample.direct.set(0, 0, 0);
    sample.sky.set(0, 0, 0);
    sample.normal.set(0, 1, 0);
    sample.openness = 1;
    sample.depth = 0;
    sample.depthStep = 0;
    sample.element = -1;
    sample.solidDistance = Double.POSITIVE_INFINITY;
    sample.plain = true;
    targets = LayerRule.targets(voids);
    ghosts = 0;
    through = 1;
    if (caster.cut(targets & RayCaster.SOLIDS)) {
      addCut(caster.hit);
    }
    if (through > UNSEEN && caster.cut(targets & RayCaster.VOIDS)) {
      addCut(caster.hit);
    }
    while (through > UNSEEN && caster.next(targets)) {
      addSurface(caster.hit);
    }
    if (through > 0) {
      addGround();
    }
  }

  private void addSurface(RayHit hit) {
    SurfaceMaterial material = materials.of(hit);
    boolean isExit = LayerRule.isExit(hit) && !material.isMasked;
    double clearness = clearness(hit);
    if (isExit && (isGhost(hit) || material.opacity * clearness >= 1)) {
      return;
    }
    Ray ray = caster.ray;
    double pixel = camera.pixel(hit.distance());
    shader.read(hit, ray, material, isDraft ? pixel : 0.6 * pixel, !materials.labels(hit));
    double opacity = shader.opacity * clearness;
    if (opacity < UNSEEN) {
      return;
    }
    note(hit);
    double line = options.edges() ? line(hit, pixel) * Math.min(1, 3 * opacity) : 0;
    through *= 1 - (isExit ? 0.4 * line : line);
    double weight = through * (isExit ? EXIT_OPACITY * opacity : opacity);
    boolean isOpaque = opacity > 1 - UNSEEN;
    double sunlit = 0;
    if (!isExit) {
      daylight.standAt(ray, hit.distance(), shader.point.geometric);
      sunlit = !shader.facesSun() ? 0 : clearness < 1 ? 1 : daylight.sunlit(sunPoint);
    }
    shader.addDirect(
        ray,
        material,
        sunlit,
        weight,
        isExit ? 0 : material.isMasked || clearness < 1 ? weight : through,
        sample.direct);
    shader.addSky(weight, isOpaque ? sample.sky : sample.direct);
    if (isOpaque) {
      sample.solidDistance = hit.distance();
      shadeBySky(shader.point.geometric, hit.distance(), pixel, guessedOpenness);
    }
    through = isOpaque ? 0 : through - weight;
  }

  /** The factor that the mode of the view puts on an element's opacity. */
  private double clearness(RayHit hit) {
    return isGhost(hit)
        ? GHOST_OPACITY
        : hit.isVoid() && voids == VoidMode.SEE_THROUGH ? VOID_OPACITY : 1;
  }

  private boolean isGhost(RayHit hit) {
    return voids == VoidMode.GHOSTED_WALLS && !hit.isVoid();
  }

  private void note(RayHit hit) {
    if (sample.element < 0 || (ghosts > 0 && hit.isVoid())) {
      sample.element = hit.number();
    }
    sample.plain = false;
    if (isGhost(hit) && ++ghosts == GHOST_LAYERS) {
      targets = RayCaster.VOIDS;
    }
  }

  /** How dark the line along the nearest edge is here. Lines fade as elements get small. */
  private double line(RayHit hit, double pixel) {
    double reach = LINE_REACH * Math.max(1, pixelRatio);
    double cover = 1 - shader.point.edgeDistance() / (pixel * reach);
    if (cover <= 0) {
      return 0;
    }
    double breadth = hit.breadth() / (pixel * pixelRatio);
    return LINE_DARKNESS * cover * Math.min(1, pixelRatio) * breadth / (breadth + 4);
  }

  /** A cut face is flat in colour, darker than what lies beyond it, and outlined. */
  private void addCut(RayHit hit) {
    Vec3 normal = requireNonNull(options.section()).normal();
    shader.readCut(materials.of(hit), normal);
    double opacity = shader.opacity * clearness(hit);
    if (opacity < UNSEEN) {
      return;
    }
    note(hit);
    double pixel = camera.pixel(hit.distance());
    if (options.edges() && isOnOutline(hit)) {
      double breadth = hit.breadth() / (pixel * pixelRatio);
      through *= 1 - LINE_DARKNESS * Math.min(1, pixelRatio) * breadth / (breadth + 4);
    }
    double weight = through * (hit.isVoid() ? opacity : Math.min(1, 2 * opacity));
    shader.addFlat(weight * (hit.isVoid() ? 0.9 : CUT_BRIGHTNESS), sample.direct);
    through -= weight;
    if (through <= UNSEEN) {
      sample.solidDistance = hit.distance();
    }
  }

  /** Whether the section plane leaves the element within a line's width, to one of four sides. */
  private boolean isOnOutline(RayHit hit) {
    double width = 0.6 * Math.max(1, pixelRatio);
    for (int side = 0; side < 4; side++) {
      camera.aimBeside(
          side < 2 ? (2 * side - 1) * width : 0, side < 2 ? 0 : (2 * side - 5) * width, probe);
      if (!hit.holds(probe, caster.toSection(probe))) {
        return true;
      }
    }
    return false;
  }

  private void addGround() {
    Ray ray = caster.ray;
    double distance = (ground.level - ray.oy) * ray.inverseY;
    if (ray.dy > -1e-9 || distance < camera.near) {
      sample.direct.add(ground.background(), through);
      return;
    }
    double pixel = camera.pixel(distance);
    ground.colour(ray, distance, pixel, pixelRatio, floor);
    daylight.standAt(ray, distance, sample.normal);
    double sunlit = daylight.sun.y > 0 ? daylight.sunlit(sunPoint) : 1;
    sample.direct.add(floor, through * GROUND_SUN * sunlit);
    sample.sky.add(floor, through * (1 - GROUND_SUN));
    shadeBySky(sample.normal, distance, pixel, 1);
    sample.plain &= sunlit == 1 && sample.openness == 1;
  }

  private void shadeBySky(Direction normal, double distance, double pixel, double guess) {
    if (isDraft) {
      sample.openness = guess;
      return;
    }
    double reach = Math.min(SKY_REACH * pixel * camera.height, SKY_REACH * modelSize);
    sample.openness = daylight.openness(normal, skyDirection, reach);
    sample.normal.set(normal);
    sample.depth = distance;
    sample.depthStep = pixel / Math.max(0.05, Math.abs(normal.dot(caster.ray)));
  }
}
