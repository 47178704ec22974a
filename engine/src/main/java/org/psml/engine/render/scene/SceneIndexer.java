package org.psml.engine.render.scene;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.model.Model;
import org.psml.engine.model.Node;
import org.psml.engine.model.Part;
import org.psml.engine.model.Replay;
import org.psml.engine.model.Terminal;
import org.psml.engine.render.shape.BoxShape;
import org.psml.engine.render.shape.RayShape;
import org.psml.engine.render.texture.TextureCache;
import org.psml.engine.render.view.VoidMode;

/**
 * Makes scenes of one model after another. It keeps the indexes of the last scene, so an edit
 * indexes only the nodes that it changed.
 */
public final class SceneIndexer {
  /** Nodes with up to this many terminals are folded into the index above them. */
  private static final int MAX_FOLDED_TERMINALS = 64;

  /** The same, below a node with so many parts that copies of a shared one would add up. */
  private static final int MAX_FOLDED_IN_CROWD = 4;

  private static final int CROWD = 512;

  /**
   * An index with up to this many instances is copied into the one above, to spare rays a level.
   */
  private static final int MAX_COPIED_INSTANCES = 24;

  /** Which terminals an index holds. Below a node that makes voids, all are voids. */
  private enum Content {
    SOLIDS,
    VOIDS,
    ALL
  }

  private record Key(Node node, Content content) {}

  /** An index, with the entries of the large nodes next below it. */
  private record Entry(Key key, NodeIndex index, List<Entry> below) {}

  private final LabelPalette palette = new LabelPalette();

  /** A shape is kept by the instances that use it. */
  private final Map<Solid, WeakReference<RayShape>> shapes = new HashMap<>();

  private TextureCache textures = new TextureCache();
  private Map<Key, Entry> previous = new HashMap<>();
  private Map<Key, Entry> current = new HashMap<>();
  private Cancellation cancellation = new Cancellation();
  private int segments;
  private int chains;
  private long indexed;

  /** The scene of a model. It takes time in proportion to what differs from the last one. */
  public synchronized Scene index(Model model, VoidMode voids, Cancellation stop) {
    cancellation = stop;
    if (model.segments() != segments) {
      segments = model.segments();
      previous = new HashMap<>();
      shapes.clear();
    }
    shapes.values().removeIf(shape -> shape.refersTo(null));
    textures = textures.refreshed();
    current = new HashMap<>();
    indexed = 0;
    Scene scene = Workers.call(() -> scene(model, voids));
    previous = current;
    return scene;
  }

  /** How many instances were made for the last scene. */
  synchronized long indexedCount() {
    return indexed;
  }

  private Scene scene(Model model, VoidMode mode) {
    Node root = model.root().node();
    NodeIndex solids =
        mode == VoidMode.ALONE ? NodeIndex.EMPTY : entry(new Key(root, Content.SOLIDS)).index();
    NodeIndex voids =
        mode == VoidMode.HIDDEN ? NodeIndex.EMPTY : entry(new Key(root, Content.VOIDS)).index();
    return new Scene(model, mode, solids, voids, palette, textures);
  }

  private Entry entry(Key key) {
    Entry entry = current.get(key);
    if (entry == null) {
      entry = previous.get(key);
      if (entry == null) {
        Collector collector = new Collector();
        collector.addParts(key.node(), Pose.IDENTITY, null, key.content(), 0);
        indexed += collector.instances.size();
        NodeIndex index = NodeIndex.of(collector.instances.toArray(new Instance[0]), cancellation);
        entry = new Entry(key, index, collector.below);
      }
      keep(entry);
    }
    return entry;
  }

  private void keep(Entry entry) {
    if (current.putIfAbsent(entry.key(), entry) == null) {
      entry.below().forEach(this::keep);
    }
  }

  private RayShape shapeOf(Solid solid) {
    WeakReference<RayShape> known = shapes.get(solid);
    RayShape shape = known == null ? null : known.get();
    if (shape == null) {
      shape = RayShape.of(solid, segments);
      shapes.put(solid, new WeakReference<>(shape));
    }
    return shape;
  }

  /** Gathers the instances of one index. It recurses by the depth of the tree. */
  private final class Collector {
    final List<Instance> instances = new ArrayList<>();
    final List<Entry> below = new ArrayList<>();

    void addParts(
        Node node, Pose pose, @Nullable AppearanceChain chain, Content content, int first) {
      int folded = node.partCount() > CROWD ? MAX_FOLDED_IN_CROWD : MAX_FOLDED_TERMINALS;
      int number = first;
      for (int i = 0; i < node.partCount(); i++) {
        cancellation.check();
        Part part = node.part(i);
        if (part instanceof Node child) {
          if (child.terminalCount() > 0 && !(child.makesVoid() && content == Content.SOLIDS)) {
            addNode(child, pose.times(node.pose(i)), chain, content, number, folded);
          }
          number += child.terminalCount();
        } else {
          if (content != Content.VOIDS) {
            addLeaf(node, ((Terminal) part).solid(), pose.times(node.pose(i)), chain, number);
          }
          number++;
        }
      }
    }

    private void addNode(
        Node node,
        Pose pose,
        @Nullable AppearanceChain outer,
        Content wanted,
        int first,
        int folded) {
      Content content = node.makesVoid() ? Content.ALL : wanted;
      AppearanceChain chain =
          node.appearance() == null
              ? outer
              : new AppearanceChain(outer, node.appearance(), null, chains++);
      if (node.isLeaf()) {
        if (content != Content.VOIDS) {
          addLeaf(node, node.shape(), pose, chain, first);
        }
      } else if (node.terminalCount() <= folded) {
        addParts(node, pose, chain, content, first);
      } else {
        Entry entry = entry(new Key(node, content));
        below.add(entry);
        addIndex(entry.index(), pose, chain, first, Math.min(folded, MAX_COPIED_INSTANCES));
      }
    }

    private void addIndex(
        NodeIndex index, Pose pose, @Nullable AppearanceChain chain, int first, int copied) {
      if (index.instances.length > copied) {
        instances.add(new Instance.Group(pose, chain, first, index));
        return;
      }
      for (Instance inner : index.instances) {
        AppearanceChain joined =
            chain == null
                ? inner.appearance
                : inner.appearance == null
                    ? chain
                    : new AppearanceChain(chain, null, inner.appearance, chains++);
        instances.add(inner.moved(pose.times(inner.pose()), joined, first + inner.number));
      }
    }

    private void addLeaf(
        Node holder, Solid solid, Pose pose, @Nullable AppearanceChain chain, int number) {
      Solid plain = Replay.unwrapped(solid);
      RayShape shape = BoxShape.fits(plain) ? BoxShape.ANY : shapeOf(plain);
      instances.add(new Instance.Leaf(pose, chain, number, shape, solid, holder.name()));
    }
  }
}
