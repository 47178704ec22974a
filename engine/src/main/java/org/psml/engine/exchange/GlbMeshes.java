package org.psml.engine.exchange;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;
import org.psml.engine.model.Surface;

/** A glTF file's meshes. Equal solids share their data, and with equal materials their mesh. */
final class GlbMeshes {
  private record Key(Solid solid, Material material) {}

  /** The accessors of a solid's vertices, and the vertex at each corner of its triangles. */
  private static final class Vertices {
    final Map<String, Integer> attributes = new LinkedHashMap<>();
    final Map<Integer, Integer> indexAccessors = new HashMap<>();
    int[] atCorner = {};
  }

  private final Job job;
  private final GlbData data;
  private final GlbMaterials materials;
  private final Map<Solid, Vertices> vertices = new HashMap<>();
  private final Map<Key, Integer> indices = new HashMap<>();
  private final List<de.javagl.jgltf.impl.v2.Mesh> meshes = new ArrayList<>();

  GlbMeshes(Job job, GlbData data) {
    this.job = job;
    this.data = data;
    this.materials = new GlbMaterials(data);
  }

  int indexOf(Element element) throws IOException {
    Key key = new Key(element.solid(), element.material());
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
      shared = vertices(mesh);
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
      primitive.setAttributes(shared.attributes);
      primitive.setIndices(triangles);
      primitive.setMaterial(materials.indexOf(surface.material()));
      primitives.add(primitive);
    }
    de.javagl.jgltf.impl.v2.Mesh converted = new de.javagl.jgltf.impl.v2.Mesh();
    converted.setName(element.label());
    converted.setPrimitives(primitives);
    return converted;
  }

  /** In glTF a vertex is a point with its normal and texture coordinate, and v runs downward. */
  private Vertices vertices(Mesh mesh) throws IOException {
    int[] corners = mesh.corners();
    Vertices made = new Vertices();
    made.atCorner = new int[corners.length / 3];
    Map<List<Integer>, Integer> distinct = new LinkedHashMap<>();
    for (int i = 0; i < made.atCorner.length; i++) {
      made.atCorner[i] =
          distinct.computeIfAbsent(
              List.of(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]),
              unused -> distinct.size());
    }
    float[] points = new float[3 * distinct.size()];
    float[] normals = new float[3 * distinct.size()];
    float[] uvs = new float[2 * distinct.size()];
    distinct.forEach(
        (corner, vertex) -> {
          for (int axis = 0; axis < 3; axis++) {
            points[3 * vertex + axis] = (float) mesh.points()[3 * corner.get(0) + axis];
            normals[3 * vertex + axis] = mesh.normals()[3 * corner.get(1) + axis];
          }
          uvs[2 * vertex] = mesh.uvs()[2 * corner.get(2)];
          uvs[2 * vertex + 1] = 1 - mesh.uvs()[2 * corner.get(2) + 1];
        });
    made.attributes.put("POSITION", data.attribute(points, 3));
    made.attributes.put("NORMAL", data.attribute(normals, 3));
    made.attributes.put("TEXCOORD_0", data.attribute(uvs, 2));
    return made;
  }

  void finish(GlTF gltf) {
    gltf.setMeshes(meshes.isEmpty() ? null : meshes);
    materials.finish(gltf);
  }
}
