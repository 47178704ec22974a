package org.psml.ui.viewport.preview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;
import org.psml.engine.model.Surface;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.texture.Texture;

/**
 * Merges the solids of a scene into JavaFX meshes, since JavaFX is slow with a node for each.
 * Points are relative to the middle of the scene, so that floats are enough at map coordinates.
 */
final class PreviewMesher {
  /** JavaFX sets up a mesh within one frame, so each is kept small enough not to be felt. */
  private static final int TRIANGLES_IN_A_MESH = 4_000;

  /** JavaFX keeps about 500 bytes for a triangle. */
  private static final long MOST_TRIANGLES =
      Math.min(1_500_000, Runtime.getRuntime().maxMemory() / 2000);

  private static final int SEGMENTS = 24;

  /** What the triangles of one mesh share. Without a texture, colours come from the palette. */
  private record Paint(@Nullable Texture texture, Colour tint, double opacity) {}

  private final Scene scene;
  private final Map<String, Colour> labelColours;
  private final Map<Paint, TriangleMesh> open = new HashMap<>();
  private final Map<Paint, PhongMaterial> materials = new HashMap<>();
  private final Map<Texture, Image> textures = new HashMap<>();
  private final Image palette =
      image(ColourPalette.pixels(), ColourPalette.SIZE, ColourPalette.SIZE);
  private final List<MeshView> views = new ArrayList<>();

  private PreviewMesher(Scene scene, boolean colourByLabel) {
    this.scene = scene;
    labelColours = colourByLabel ? scene.legend(true) : Map.of();
  }

  /** The meshes, see-through ones last; none if they would be too large. Off the UI thread. */
  static List<MeshView> mesh(Scene scene, boolean colourByLabel, Cancellation cancellation) {
    if (scene.model().root().node().terminalCount() > MOST_TRIANGLES / 12) {
      return List.of();
    }
    PreviewMesher mesher = new PreviewMesher(scene, colourByLabel);
    long triangles = 0;
    for (Element element : scene.model().root().elements()) {
      cancellation.check();
      if (!element.isVoid()) {
        Mesh mesh = element.solid().mesh(SEGMENTS);
        triangles += mesh.triangleCount();
        if (triangles > MOST_TRIANGLES) {
          return List.of();
        }
        element.surfaces(mesh).forEach(surface -> mesher.add(element, mesh, surface));
      }
    }
    mesher.views.sort(
        Comparator.comparing(
            view -> !((PhongMaterial) view.getMaterial()).getDiffuseColor().isOpaque()));
    return mesher.views;
  }

  private void add(Element element, Mesh mesh, Surface surface) {
    Material material = surface.material();
    Colour colour = labelColours.getOrDefault(element.label(), material.baseColour());
    Texture texture = labelColours.isEmpty() ? scene.textures().colours(material) : null;
    Paint paint =
        new Paint(
            texture,
            texture == null ? Colour.WHITE : rounded(colour),
            Math.rint(8 * (1 - material.transparency())) / 8);
    float[] points = new float[9];
    float[] normals = new float[9];
    float[] uvs = new float[6];
    Vec3 origin = scene.bounds().centre();
    for (int triangle : surface.triangles().toArray()) {
      for (int corner = 0; corner < 3; corner++) {
        int at = 9 * triangle + 3 * corner;
        int uv = 2 * mesh.corners()[at + 2];
        put(element.pose().apply(mesh.point(mesh.corners()[at])).minus(origin), points, corner);
        put(element.pose().rotation().apply(mesh.normal(mesh.corners()[at + 1])), normals, corner);
        // An image's rows run downward, against v.
        uvs[2 * corner] =
            texture == null ? ColourPalette.u(colour) : (float) (mesh.uvs()[uv] + element.shiftU());
        uvs[2 * corner + 1] =
            texture == null
                ? ColourPalette.v(colour)
                : (float) (1 - mesh.uvs()[uv + 1] - element.shiftV());
      }
      TriangleMesh target = meshFor(paint);
      int n = target.getPoints().size() / 3;
      target.getPoints().addAll(points);
      target.getNormals().addAll(normals);
      target.getTexCoords().addAll(uvs);
      target.getFaces().addAll(n, n, n, n + 1, n + 1, n + 1, n + 2, n + 2, n + 2);
    }
  }

  private TriangleMesh meshFor(Paint paint) {
    TriangleMesh mesh = open.get(paint);
    if (mesh == null || mesh.getFaces().size() == 9 * TRIANGLES_IN_A_MESH) {
      mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
      mesh.getPoints().ensureCapacity(9 * TRIANGLES_IN_A_MESH);
      mesh.getNormals().ensureCapacity(9 * TRIANGLES_IN_A_MESH);
      mesh.getTexCoords().ensureCapacity(6 * TRIANGLES_IN_A_MESH);
      mesh.getFaces().ensureCapacity(9 * TRIANGLES_IN_A_MESH);
      open.put(paint, mesh);
      MeshView view = new MeshView(mesh);
      view.setMaterial(materials.computeIfAbsent(paint, this::material));
      views.add(view);
    }
    return mesh;
  }

  private PhongMaterial material(Paint paint) {
    // JavaFX blends as if the colour had been multiplied by its opacity already.
    double opacity = paint.opacity();
    Colour tint = paint.tint();
    PhongMaterial material =
        new PhongMaterial(
            new Color(
                tint.red() * opacity, tint.green() * opacity, tint.blue() * opacity, opacity));
    material.setDiffuseMap(
        paint.texture() == null
            ? palette
            : textures.computeIfAbsent(
                paint.texture(),
                texture -> image(texture.pixels(), texture.width(), texture.height())));
    return material;
  }

  /** Textured elements share a mesh only if their tints are equal, so close ones are made so. */
  private static Colour rounded(Colour colour) {
    DoubleUnaryOperator round = part -> Math.rint(8 * Math.max(0, Math.min(1, part))) / 8;
    return Colour.of(
        round.applyAsDouble(colour.red()),
        round.applyAsDouble(colour.green()),
        round.applyAsDouble(colour.blue()));
  }

  private static Image image(int[] argb, int width, int height) {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return image;
  }

  private static void put(Vec3 vector, float[] out, int corner) {
    out[3 * corner] = (float) vector.x();
    out[3 * corner + 1] = (float) vector.y();
    out[3 * corner + 2] = (float) vector.z();
  }
}
