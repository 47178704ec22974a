package org.psml.engine.exchange.gltf;

import static java.util.Objects.requireNonNullElse;
import static org.psml.engine.exchange.gltf.GltfDocument.listed;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.model.GltfConstants;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.geometry.mesh.repair.PolygonSoup;
import org.psml.engine.model.Colour;

/** Reads the triangles of a glTF or GLB file's scene, each in its place, at rest. */
public final class GltfReader {
  private record Placed(int node, NodeTransform parent) {}

  private final MeshImport job;
  private final PolygonSoup soup;
  private final GltfDocument document;
  private final GltfMaterialReader materials;

  private GltfReader(MeshImport job, GltfDocument document) {
    this.job = job;
    this.document = document;
    soup = job.soup;
    materials = new GltfMaterialReader(job, document);
  }

  /** Fills the import's soup. */
  public static void read(MeshImport job) throws IOException {
    try {
      new GltfReader(job, new GltfDocument(job)).readScene();
    } catch (CancellationException | GeometryException passedOn) {
      throw passedOn;
    } catch (RuntimeException fault) {
      // The library checks nothing, so a damaged file ends in an exception of any kind.
      throw new IOException("it is damaged: its parts do not fit together", fault);
    }
  }

  private void readScene() throws IOException {
    List<Scene> scenes = listed(document.json.getScenes());
    Deque<Placed> waiting = new ArrayDeque<>();
    if (!scenes.isEmpty()) {
      Scene scene = scenes.get(requireNonNullElse(document.json.getScene(), 0));
      listed(scene.getNodes())
          .forEach(root -> waiting.add(new Placed(root, NodeTransform.IDENTITY)));
    }
    Set<Integer> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Placed next = waiting.remove();
      if (!seen.add(next.node())) {
        throw new IOException("it is damaged: node " + next.node() + " has two parents");
      }
      Node node = document.json.getNodes().get(next.node());
      NodeTransform transform = next.parent().times(NodeTransform.of(node));
      listed(node.getChildren()).forEach(child -> waiting.add(new Placed(child, transform)));
      if (node.getMesh() != null) {
        document
            .json
            .getMeshes()
            .get(node.getMesh())
            .getPrimitives()
            .forEach(part -> add(part, transform));
      }
      if (node.getExtensions() != null
          && node.getExtensions().containsKey("EXT_mesh_gpu_instancing")) {
        job.warn(
            "the instanced copies in "
                + job.file.getFileName()
                + " are left out; export them as nodes");
      }
    }
  }

  private void add(MeshPrimitive part, NodeTransform transform) {
    int mode = requireNonNullElse(part.getMode(), GltfConstants.GL_TRIANGLES);
    GltfDocument.Rows points = attribute(part, "POSITION");
    if (points == null || mode < GltfConstants.GL_TRIANGLES) {
      job.warn("the loose lines and points in " + job.file.getFileName() + " are left out");
      return;
    }
    GltfMaterialReader.Look look = materials.lookOf(part.getMaterial());
    int firstPoint = soup.pointCount();
    int firstNormal = soup.normalCount();
    int firstUv = soup.uvCount();
    addVertices(part, points, look, transform);
    GltfDocument.Rows indices = part.getIndices() == null ? null : document.rows(part.getIndices());
    int count = indices == null ? points.count() : indices.count();
    for (int at = 0; at + 2 < count; at += mode == GltfConstants.GL_TRIANGLES ? 3 : 1) {
      job.cancellation.check();
      int swap =
          (mode == GltfConstants.GL_TRIANGLE_STRIP && at % 2 == 1) != transform.reflects() ? 1 : 0;
      for (int corner :
          new int[] {
            mode == GltfConstants.GL_TRIANGLE_FAN ? 0 : at, at + 1 + swap, at + 2 - swap
          }) {
        int vertex =
            Objects.checkIndex(
                indices == null ? corner : (int) indices.get(corner, 0), points.count());
        soup.addCorner(
            firstPoint + vertex,
            soup.normalCount() > firstNormal ? firstNormal + vertex : PolygonSoup.NONE,
            soup.uvCount() > firstUv ? firstUv + vertex : PolygonSoup.NONE,
            PolygonSoup.NONE);
      }
      soup.endPolygon(look.style(), false);
    }
  }

  private void addVertices(
      MeshPrimitive part,
      GltfDocument.Rows points,
      GltfMaterialReader.Look look,
      NodeTransform transform) {
    GltfDocument.Rows normals = attribute(part, "NORMAL");
    GltfDocument.Rows uvs = attribute(part, look.uvAttribute());
    GltfDocument.Rows colours = attribute(part, "COLOR_0");
    for (int i = 0; i < points.count(); i++) {
      job.cancellation.check();
      Vec3 at = transform.point(points.vector(i));
      int point = soup.addPoint(at.x(), at.y(), at.z());
      if (normals != null) {
        Vec3 normal = transform.normal(normals.vector(i));
        soup.addNormal(normal.x(), normal.y(), normal.z());
      }
      if (uvs != null) {
        soup.addUv(uvs.get(i, 0), 1 - uvs.get(i, 1));
      }
      if (colours != null) {
        Vec3 linear = colours.vector(i);
        soup.setColour(
            point,
            PackedColour.pack(
                new Vec3(
                        Colour.fromLinear(linear.x()),
                        Colour.fromLinear(linear.y()),
                        Colour.fromLinear(linear.z()))
                    .times(255)));
      }
    }
  }

  private GltfDocument.@Nullable Rows attribute(MeshPrimitive part, String name) {
    Integer accessor = part.getAttributes().get(name);
    return accessor == null ? null : document.rows(accessor);
  }
}
