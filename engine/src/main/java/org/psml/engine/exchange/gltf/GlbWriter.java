package org.psml.engine.exchange.gltf;

import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import de.javagl.jgltf.model.io.v2.GltfAssetWriterV2;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.exchange.output.RotationForms;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;
import org.psml.engine.model.Motion;
import org.psml.engine.model.Terminal;
import org.psml.engine.model.TreeWalk;

/** Writes a model as binary glTF, with a node for each node of the tree that holds anything. */
public final class GlbWriter implements TreeWalk.Visitor<IOException> {
  /** Readers recurse through the nodes, so those deeper than this are hung side by side. */
  private static final int MOST_LEVELS = 200;

  /** Floats hold a place within this distance to a tenth of a millimetre. */
  private static final double NEAR = 1024;

  /** A node in progress; {@code pose} is its place in the world as the file has it. */
  private record Level(Pose pose, List<Integer> children) {}

  private final ExportJob job;
  private final GlbBuffer data = new GlbBuffer();
  private final GlbMeshes meshes;
  private final @Nullable GlbAnimation animation;
  private final List<Node> nodes = new ArrayList<>();
  private final Deque<Level> levels = new ArrayDeque<>();

  /** Whether groups keep their own poses. If not, they all lie at the origin. */
  private final boolean placesGroups;

  private int depth;
  private int elementCount;

  public GlbWriter(ExportJob job, @Nullable Motion motion) {
    this.job = job;
    this.meshes = new GlbMeshes(job, data);
    this.animation = motion == null ? null : new GlbAnimation(motion, data);
    // The rounding of a group's rotation would throw its far parts out of place.
    this.placesGroups =
        motion == null
            && StreamSupport.stream(job.model().root().elements().spliterator(), false)
                .allMatch(element -> element.pose().origin().length() < NEAR);
  }

  public void write(OutputStream out) throws IOException {
    List<Integer> roots = new ArrayList<>();
    levels.push(new Level(Pose.IDENTITY, roots));
    TreeWalk.visit(job.model().root(), this);
    float metres = (float) job.settings().unit().metres;
    if (metres != 1) {
      Node scaled = new Node();
      scaled.setName(job.settings().unit().word());
      scaled.setScale(new float[] {metres, metres, metres});
      scaled.setChildren(roots);
      roots = List.of(nodes.size());
      nodes.add(scaled);
    }
    Asset asset = new Asset();
    asset.setVersion("2.0");
    asset.setGenerator("PSML Studio");
    Scene scene = new Scene();
    scene.setNodes(roots);
    GlTF gltf = new GlTF();
    gltf.setAsset(asset);
    gltf.setScenes(List.of(scene));
    gltf.setScene(0);
    gltf.setNodes(nodes);
    meshes.finish(gltf);
    if (animation != null) {
      animation.finish(gltf);
    }
    new GltfAssetWriterV2().writeBinary(new GltfAssetV2(gltf, data.finish(gltf)), out);
  }

  /** A node whose one part is a terminal becomes that terminal's node. */
  private boolean getsNode(Branch branch) {
    return depth <= MOST_LEVELS
        && !(branch.node().partCount() == 1 && branch.node().part(0) instanceof Terminal);
  }

  @Override
  public void enter(Branch branch, Pose local) {
    depth++;
    if (getsNode(branch)) {
      levels.push(
          new Level(
              placesGroups && branch.pose().origin().length() < NEAR
                  ? branch.pose()
                  : Pose.IDENTITY,
              new ArrayList<>()));
    }
  }

  @Override
  public void terminal(Element element, Pose local) throws IOException {
    if (job.includes(element.isVoid())) {
      addTerminal(element);
    }
    elementCount++;
    job.advance();
  }

  /** A far element hangs in a node of its own, at a round place that floats hold exactly. */
  private void addTerminal(Element element) throws IOException {
    Vec3 cell = element.pose().origin().times(1 / NEAR);
    boolean far = cell.length() >= 1;
    Vec3 origin =
        far
            ? new Vec3(Math.rint(cell.x()), Math.rint(cell.y()), Math.rint(cell.z())).times(NEAR)
            : Vec3.ZERO;
    if (far) {
      levels.push(new Level(Pose.of(Rotation.NONE, origin), new ArrayList<>()));
    }
    Node node = add(element.label(), element.pose());
    node.setMesh(meshes.indexOf(element));
    Map<String, Object> extras = new TreeMap<>(element.material().properties());
    if (element.isVoid()) {
      extras.put("kind", "void");
    }
    node.setExtras(extras.isEmpty() ? null : extras);
    if (animation != null) {
      animation.animate(nodes.size() - 1, elementCount, origin);
    }
    if (far) {
      Level holder = levels.pop();
      add(element.label(), holder.pose()).setChildren(holder.children());
    }
  }

  @Override
  public void leave(Branch branch) {
    if (getsNode(branch)) {
      Level level = levels.pop();
      if (!level.children().isEmpty() || depth == 1) {
        add(branch.node().name(), level.pose())
            .setChildren(level.children().isEmpty() ? null : level.children());
      }
    }
    depth--;
  }

  /** Adds a child to the node in progress. */
  private Node add(String name, Pose world) {
    Pose local = levels.element().pose().inverse().times(world);
    float[] rotation = RotationForms.quaternion(local.rotation());
    Node node = new Node();
    node.setName(name);
    node.setTranslation(local.origin().length() == 0 ? null : translation(local.origin()));
    node.setRotation(
        Math.abs(rotation[0]) + Math.abs(rotation[1]) + Math.abs(rotation[2]) < 1e-12
            ? null
            : rotation);
    levels.element().children().add(nodes.size());
    nodes.add(node);
    return node;
  }

  static float[] translation(Vec3 place) {
    return new float[] {(float) place.x(), (float) place.y(), (float) place.z()};
  }
}
