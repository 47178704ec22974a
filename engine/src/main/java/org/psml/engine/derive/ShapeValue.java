package org.psml.engine.derive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Shape;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;

/**
 * A shape that code holds.
 *
 * <p>Its place is known relative to an <i>anchor</i>: the node at which it was found. Code that
 * only relates shapes found at the node at work needs no world coordinates, so what it derives can
 * be reused anywhere.
 */
final class ShapeValue implements Shape {
  final Matter matter;
  final boolean isTerminal;

  private final Run run;
  private final Draft node;
  private final Place anchor;
  private final Pose local;

  /** A shape of {@code node}, whose matter has the pose {@code local} in the anchor's frame. */
  ShapeValue(Run run, Draft node, Place anchor, Pose local, Matter matter, boolean isTerminal) {
    this.run = run;
    this.node = node;
    this.anchor = anchor;
    this.local = local;
    this.matter = matter;
    this.isTerminal = isTerminal;
  }

  /** A copy in this shape's place, with other matter. */
  ShapeValue copyWith(Matter other) {
    return new ShapeValue(run, node, anchor, local, other, false);
  }

  /** Reports that the terminal is about to change. */
  void touch() {
    run.recorder.touched(anchor.serial);
  }

  /** Takes the terminal out of the model. */
  void remove() {
    touch();
    run.budget.removeTerminals(matter.remove() ? 1 : 0);
  }

  boolean isAnchoredAt(Place place) {
    return anchor.equals(place);
  }

  /** The frame of the matter, in that of the anchor. */
  Pose local() {
    return local;
  }

  /** The frame of the matter, in the world. */
  Pose world() {
    run.read(run.poseInput);
    return anchor.world().times(local);
  }

  /** The shape in the frame of the node at work; null if it is empty. */
  @Nullable Placed placedIn(Place place) {
    Placed placed = matter.placed();
    if (placed == null) {
      return null;
    }
    Pose frame = isAnchoredAt(place) ? local : place.world().inverse().times(world());
    return new Placed(placed.solid(), frame.times(placed.pose()));
  }

  @Override
  public @Nullable Solid solid() {
    Placed placed = matter.placed();
    return placed == null ? null : placed.solid();
  }

  @Override
  public Vec3 centre() {
    Placed placed = matter.placed();
    return (placed == null ? world() : world().times(placed.pose())).origin();
  }

  @Override
  public String name() {
    return node.name();
  }

  @Override
  public String path() {
    run.read(run.pathInput);
    return node.path();
  }

  @Override
  public boolean isVoid() {
    run.read(run.voidInput);
    return arrivesVoid();
  }

  private boolean arrivesVoid() {
    Draft holder = isTerminal ? node : node.parent;
    return holder != null && holder.holdsVoids();
  }

  /** Adds all that code can learn of this shape, if it asks for the details named. */
  void addTo(Hasher hasher, boolean pose, boolean path, boolean voidness) {
    matter.addTo(hasher.add(isTerminal).add(name()));
    if (pose) {
      anchor.world().times(local).addTo(hasher);
    }
    hasher.add(path ? node.path() : "").add(voidness && arrivesVoid());
  }

  /** Two references to one terminal are equal. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeValue shape && matter.equals(shape.matter);
  }

  @Override
  public int hashCode() {
    return matter.hashCode();
  }
}
