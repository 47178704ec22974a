package org.psml.engine.exchange.gltf;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psml.engine.exchange.output.ColourFamilies;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;
import org.psml.engine.model.Surface;

/** A glTF file's meshes. Equal solids share their data, and with equal materials their mesh. */
final class GlbMeshes {
  /** Equal bricks show different parts of a texture, but only so many each way, to share meshes. */
  private static final int SHIFTS = 8;

  private static final String COLOURS = "COLOR_0";

  private record Key(Solid solid, Material material, Shift shift) {}

  private record Vertex(int point, int normal, int uv, int colour) {}

  /** What is added to the texture coordinates. */
  private record Shift(float u, float v) {
    static Shift of(Element element) {
      return element.material().texture() == null && element.material().bumpMap() == null
          ? new Shift(0, 0)
          : new Shift(rounded(element.shiftU()), rounded(element.shiftV()));
    }

    private static float rounded(double shift) {
      return (float) (Math.round(shift * SHIFTS) % SHIFTS) / SHIFTS;
    }
  }

  /** The accessors of a solid's vertices, and the vertex at each corner of its triangles. */
  private static final class Vertices {
    final Map<String, Integer> attributes = new LinkedHashMap<>();
    final Map<Integer, Integer> indexAccessors = new HashMap<>();
    final Map<Shift, Integer> uvAccessors = new HashMap<>();
    final Map<Colour, Integer> colourAccessors = new HashMap<>();
    float[] uvs = {};
    int[] atCorner = {};
  }

  private final ExportJob job;
  private final GlbBuffer data;
  private final GlbMaterials materials;
  private final ColourFamilies families;
  private final Map<Solid, Vertices> vertices = new HashMap<>();
  private final Map<Key, Integer> indices = new HashMap<>();
  private final List<de.javagl.jgltf.impl.v2.Mesh> meshes = new ArrayList<>();

  GlbMeshes(ExportJob job, GlbBuffer data) {
    this.job = job;
    this.data = data;
    this.materials = new GlbMaterials(data);
    this.families = new ColourFamilies(job);
  }

  int indexOf(Element element) throws IOException {
    Key key = new Key(element.solid(), element.material(), Shift.of(element));
    Integer index = indices.get(key);
    if (index == null) {
      index = meshes.size();
      indices.put(key, index);
      meshes.add(mesh(element));
    }
    return index;
  }

  private de.javagl.jgltf.impl.v2.Mesh mesh(Element element) throws IOException {
    Mesh mesh = job.mesh(element.solid());
    Vertices shared = vertices.get(element.solid());
    if (shared == null) {
      shared =
          vertices(
              mesh,
              element.solid() instanceof MeshSolid given ? given.surface().colours() : new int[0]);
      vertices.put(element.solid(), shared);
    }
    List<MeshPrimitive> primitives = new ArrayList<>();
    for (Surface surface : element.surfaces(mesh)) {
      Integer triangles = shared.indexAccessors.get(primitives.size());
      if (triangles == null) {
        int[] atCorner = shared.atCorner;
        triangles =
            data.indices(
                surface
                    .triangles()
                    .flatMap(t -> IntStream.range(3 * t, 3 * t + 3))
                    .map(corner -> atCorner[corner])
                    .toArray());
        shared.indexAccessors.put(primitives.size(), triangles);
      }
      MeshPrimitive primitive = new MeshPrimitive();
      Map<String, Integer> attributes = attributes(shared, Shift.of(element));
      Material material = surface.material();
      if (!attributes.containsKey(COLOURS) && families.hasManyColours(material)) {
        attributes.put(COLOURS, plainColours(shared, material.baseColour()));
        material = material.withColour(Colour.WHITE);
      }
      primitive.setAttributes(attributes);
      primitive.setIndices(triangles);
      primitive.setMaterial(materials.indexOf(material));
      primitives.add(primitive);
    }
    de.javagl.jgltf.impl.v2.Mesh converted = new de.javagl.jgltf.impl.v2.Mesh();
    converted.setName(element.label());
    converted.setPrimitives(primitives);
    return converted;
  }

  /** In glTF a vertex is a point with its normal and texture coordinate, and v runs downward. */
  private Vertices vertices(Mesh mesh, int[] cornerColours) throws IOException {
    int[] corners = mesh.corners();
    Vertices made = new Vertices();
    made.atCorner = new int[corners.length / 3];
    Map<Vertex, Integer> distinct = new LinkedHashMap<>();
    for (int i = 0; i < made.atCorner.length; i++) {
      made.atCorner[i] =
          distinct.computeIfAbsent(
              new Vertex(
                  corners[3 * i],
                  corners[3 * i + 1],
                  corners[3 * i + 2],
                  cornerColours.length == 0 ? 0 : cornerColours[i]),
              unused -> distinct.size());
    }
    float[] points = new float[3 * distinct.size()];
    float[] normals = new float[3 * distinct.size()];
    float[] uvs = new float[2 * distinct.size()];
    distinct.forEach(
        (corner, vertex) -> {
          for (int axis = 0; axis < 3; axis++) {
            points[3 * vertex + axis] = (float) mesh.points()[3 * corner.point() + axis];
            normals[3 * vertex + axis] = mesh.normals()[3 * corner.normal() + axis];
          }
          uvs[2 * vertex] = mesh.uvs()[2 * corner.uv()];
          uvs[2 * vertex + 1] = 1 - mesh.uvs()[2 * corner.uv() + 1];
        });
    made.attributes.put("POSITION", data.attribute(points, 3));
    made.attributes.put("NORMAL", data.attribute(normals, 3));
    if (cornerColours.length > 0) {
      made.attributes.put(
          COLOURS,
          colours(
              distinct.keySet().stream().map(vertex -> Colour.ofPacked(vertex.colour())).toList()));
    }
    made.uvs = uvs;
    return made;
  }

  private int plainColours(Vertices shared, Colour colour) throws IOException {
    Integer accessor = shared.colourAccessors.get(colour);
    if (accessor == null) {
      accessor = colours(Collections.nCopies(shared.uvs.length / 2, colour));
      shared.colourAccessors.put(colour, accessor);
    }
    return accessor;
  }

  private int colours(List<Colour> ofVertices) throws IOException {
    float[] parts = new float[3 * ofVertices.size()];
    for (int i = 0; i < ofVertices.size(); i++) {
      System.arraycopy(GlbMaterials.linear(ofVertices.get(i)), 0, parts, 3 * i, 3);
    }
    return data.attribute(parts, 3);
  }

  private Map<String, Integer> attributes(Vertices shared, Shift shift) throws IOException {
    Integer accessor = shared.uvAccessors.get(shift);
    if (accessor == null) {
      float[] uvs = shared.uvs.clone();
      for (int i = 0; i < uvs.length; i += 2) {
        uvs[i] += shift.u();
        uvs[i + 1] -= shift.v();
      }
      accessor = data.attribute(uvs, 2);
      shared.uvAccessors.put(shift, accessor);
    }
    Map<String, Integer> attributes = new LinkedHashMap<>(shared.attributes);
    attributes.put("TEXCOORD_0", accessor);
    return attributes;
  }

  void finish(GlTF gltf) {
    gltf.setMeshes(meshes.isEmpty() ? null : meshes);
    materials.finish(gltf);
  }
}
