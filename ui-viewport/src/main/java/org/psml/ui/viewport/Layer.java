package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.PhongMaterial;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;

/** The nodes that show some chunks. A chunk that stays is not touched. */
final class Layer {
  final Group opaque = new Group();
  final Group edges = new Group();
  final Group clear = new Group();

  private Map<Batch, Slot> slots = new LinkedHashMap<>();

  void show(List<Chunk> chunks, Paints paints) {
    Map<Batch, Slot> next = new LinkedHashMap<>();
    Set<Batch> fresh = new LinkedHashSet<>();
    for (Chunk chunk : chunks) {
      for (Batch batch : chunk.batches()) {
        Slot slot = slots.remove(batch);
        if (slot != null) {
          next.put(batch, slot);
        } else if (!next.containsKey(batch)) {
          fresh.add(batch);
        }
      }
    }
    Spares spares = new Spares(slots.values());
    List<Batch> moved = new ArrayList<>();
    // First those that only look different, so that no other batch takes their slots.
    for (Batch batch : fresh) {
      Slot slot = spares.withPointsOf(batch);
      if (slot == null) {
        moved.add(batch);
      } else {
        next.put(batch, slot);
      }
    }
    moved.sort(Comparator.comparingInt(Batch::triangles).reversed());
    moved.forEach(batch -> next.put(batch, spares.slotFor(batch)));
    slots = next;
    for (Chunk chunk : chunks) {
      chunk.batches().forEach(batch -> requireNonNull(next.get(batch)).setBounds(chunk.bounds()));
    }
    arrange(paints);
  }

  private void arrange(Paints paints) {
    Map<Group, Set<Node>> members = new HashMap<>();
    List.of(opaque, edges, clear).forEach(group -> members.put(group, new LinkedHashSet<>()));
    for (Slot slot : slots.values()) {
      Look look = slot.batch().look;
      if (look != null) {
        slot.view.setMaterial(paints.of(look));
      }
      Group group = look == null ? edges : look.opacity() < 1 ? clear : opaque;
      requireNonNull(members.get(group)).add(slot.view);
    }
    members.forEach((group, views) -> group.getChildren().retainAll(views));
    members.forEach(
        (group, views) -> {
          List<Node> joining = views.stream().filter(view -> view.getParent() == null).toList();
          if (!joining.isEmpty()) {
            group.getChildren().addAll(joining);
          }
        });
  }

  /**
   * Orders see-through meshes from back to front, and inks the edges.
   *
   * @param ink the material for the edges of elements that look so many pixels large; null for none
   */
  void face(Vec3 eye, double pixel, DoubleFunction<@Nullable PhongMaterial> ink) {
    for (Slot slot : slots.values()) {
      double distance = slot.bounds().centre().minus(eye).length();
      Look look = slot.batch().look;
      if (look == null) {
        double near = Math.max(distance / 4, distance - slot.bounds().size().length() / 4);
        PhongMaterial material = ink.apply(slot.batch().grain / (near * pixel));
        slot.view.setVisible(material != null);
        slot.view.setMaterial(material);
      } else if (look.opacity() < 1) {
        slot.view.setViewOrder(distance);
      }
    }
  }
}
