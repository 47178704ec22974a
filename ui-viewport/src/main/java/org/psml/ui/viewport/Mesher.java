package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;
import org.psml.engine.model.Surface;

/** Merges the elements of one parcel into a few batches. */
final class Mesher {
  private static final int MOST_LOOKS = 16;
  private static final int MOST_TRIANGLES = 150_000;
  private static final int FEWEST_SEGMENTS = 8;

  private final Style style;
  private final @Nullable Plane plane;
  private final LabelColours colours;
  private final Cancellation cancellation;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Integer, Lines> edges = new TreeMap<>();

  Mesher(Style style, @Nullable Plane plane, LabelColours colours, Cancellation cancellation) {
    this.style = style;
    this.plane = plane;
    this.colours = colours;
    this.cancellation = cancellation;
  }

  Chunk mesh(List<Element> elements) {
    Map<Solid, Mesh> meshes = meshes(elements, style.segments());
    Bounds bounds = Bounds.EMPTY;
    for (Element element : elements) {
      add(element, requireNonNull(meshes.get(element.solid())));
      bounds = bounds.union(boundsOf(element));
    }
    List<Batch> batches = new ArrayList<>();
    for (List<Piece> alike : sorted()) {
      batches.add(Piece.merge(alike.get(0).look().shared(), alike));
    }
    int triangles = batches.stream().mapToInt(Batch::triangles).sum();
    edges.values().stream()
        .filter(lines -> !lines.isEmpty())
        .map(Lines::batch)
        .forEach(batches::add);
    return new Chunk(bounds, List.copyOf(batches), triangles);
  }

  static Bounds boundsOf(Element element) {
    return Bounds.centred(element.solid().size()).placed(element.pose());
  }

  /** Curves get fewer sides where very many curved solids lie together. */
  private Map<Solid, Mesh> meshes(List<Element> elements, int segments) {
    Map<Solid, Mesh> meshes = new HashMap<>();
    long triangles = 0;
    for (Element element : elements) {
      cancellation.check();
      triangles +=
          meshes.computeIfAbsent(element.solid(), solid -> solid.mesh(segments)).triangleCount();
      if (triangles > MOST_TRIANGLES && segments / 2 >= FEWEST_SEGMENTS) {
        return meshes(elements, segments / 2);
      }
    }
    return meshes;
  }

  private void add(Element element, Mesh mesh) {
    Plane local = plane == null ? null : plane.within(element.pose());
    Bounds box = Bounds.centred(element.solid().size());
    if (local == null || local.keepsAll(box)) {
      addSurfaces(element, mesh, whole -> whole);
    } else if (!local.removesAll(box)) {
      addSurfaces(element, mesh, whole -> Cut.of(whole, local).shell());
      boolean solid = !element.isVoid() && !style.glow();
      add(
          new Piece(
              element,
              Cut.of(mesh, local).face(),
              solid ? Look.CUT_FACE : lookOf(element, element.material())));
    }
  }

  /** An imported mesh may have several materials. */
  private void addSurfaces(Element element, Mesh mesh, UnaryOperator<Mesh> trim) {
    List<Surface> surfaces = element.surfaces(mesh);
    for (Surface surface : surfaces) {
      Mesh own = surfaces.size() == 1 ? mesh : part(mesh, surface);
      add(new Piece(element, trim.apply(own), lookOf(element, surface.material())));
    }
  }

  private static Mesh part(Mesh mesh, Surface surface) {
    int[] corners =
        surface
            .triangles()
            .flatMap(triangle -> Arrays.stream(mesh.corners(), 9 * triangle, 9 * triangle + 9))
            .toArray();
    return new Mesh(mesh.points(), mesh.normals(), mesh.uvs(), corners, mesh.creases());
  }

  private void add(Piece piece) {
    if (piece.mesh().triangleCount() == 0 || piece.look().opacity() <= 0) {
      return;
    }
    pieces.add(piece);
    if (style.edges()) {
      Vec3 size = piece.element().solid().size();
      double middle =
          Math.max(Math.min(size.x(), size.y()), Math.min(Math.max(size.x(), size.y()), size.z()));
      edges
          .computeIfAbsent(
              Math.getExponent(middle) >> 1, rank -> new Lines(Math.scalb(2.0, 2 * rank)))
          .addCreases(piece.mesh(), piece.element().pose());
    }
  }

  private Look lookOf(Element element, Material material) {
    if (style.labels(element)) {
      boolean clear = element.isVoid() && style.voids() == ViewOptions.Voids.SEE_THROUGH;
      return Look.flat(colours.of(element.label()), clear ? 0.45 : 1);
    }
    return style.glow() ? Look.GLOW : Look.of(material);
  }

  /** The pieces by material. If that makes too many, close ones take the look of their first. */
  private Collection<List<Piece>> sorted() {
    Map<Look, List<Piece>> sorted = sortedBy(Look::shared);
    for (int steps = 32; sorted.size() > MOST_LOOKS && steps > 1; steps = steps * 2 / 3) {
      int grid = steps;
      sorted = sortedBy(look -> look.shared().rounded(grid));
    }
    return sorted.values();
  }

  private Map<Look, List<Piece>> sortedBy(UnaryOperator<Look> key) {
    return pieces.stream()
        .collect(
            Collectors.groupingBy(
                piece -> key.apply(piece.look()), LinkedHashMap::new, Collectors.toList()));
  }
}
