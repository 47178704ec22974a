package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.PhongMaterial;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Vec3;

/** The nodes that show some chunks. A chunk that stays is not touched. */
final class Layer {
  final Group opaque = new Group();
  final Group edges = new Group();
  final Group clear = new Group();

  private Map<Batch, Slot> slots = new LinkedHashMap<>();

  void show(List<Chunk> chunks, Paints paints) {
    Map<Batch, Slot> next = new LinkedHashMap<>();
    List<Batch> fresh = new ArrayList<>();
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
    Set<Slot> spare = new LinkedHashSet<>(slots.values());
    fresh.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Batch::triangles).reversed())
        .forEachOrdered(batch -> next.put(batch, slotFor(batch, spare)));
    slots = next;
    for (Chunk chunk : chunks) {
      chunk.batches().forEach(batch -> requireNonNull(next.get(batch)).setBounds(chunk.bounds()));
    }
    arrange(paints);
  }

  /** Prefers the slot that has the same points already, then the one that fits most tightly. */
  private static Slot slotFor(Batch batch, Set<Slot> spare) {
    Optional<Slot> old =
        spare.stream()
            .sorted(
                Comparator.comparingInt(
                    slot ->
                        slot.batch().pointsHash == batch.pointsHash ? 0 : slot.batch().triangles()))
            .filter(slot -> slot.waste(batch) >= 0)
            .findFirst();
    old.ifPresent(spare::remove);
    old.ifPresent(slot -> slot.take(batch));
    return old.orElseGet(() -> new Slot(batch));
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
        (group, views) ->
            group
                .getChildren()
                .addAll(views.stream().filter(view -> view.getParent() == null).toList()));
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
