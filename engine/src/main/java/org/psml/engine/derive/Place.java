package org.psml.engine.derive;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.Shape;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.model.Origin;

/** A node being derived, with all that it inherits. */
final class Place extends Draft {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** A piece's place among those of a cut, and the serial number of the node that cut. */
  record Piece(int index, int total, long born) {
    static final Piece WHOLE = new Piece(0, 1, Run.OUTSIDE);
  }

  final @Nullable Place above;

  /** The node of the nearest method call, which may be this one. */
  final Place method;

  final Primitive primitive;

  /** Counts the nodes in the order in which they are begun. */
  final long serial;

  final int depth;

  /** Decides the random numbers; it follows from the seed and the way down from the root. */
  final long key;

  final AttributeScope inherited;
  AttributeScope attributes;
  Piece piece;

  /** The child at work, which is not yet among the parts. */
  @Nullable Place running;

  @Nullable Shape asValue;

  private long draws;
  private @Nullable Map<String, Long> turns;
  private @Nullable Pose world;
  private @Nullable Trail trail;

  /** The root. */
  Place(Origin origin, long key, AttributeScope attributes) {
    super(null, origin, Primitive.box(1, 1, 1), Pose.IDENTITY);
    this.above = null;
    this.method = this;
    this.primitive = (Primitive) shape;
    this.serial = 0;
    this.depth = 0;
    this.key = key;
    this.inherited = attributes;
    this.attributes = attributes;
    this.piece = Piece.WHOLE;
  }

  /** A child; {@code seat} tells it from its siblings. */
  Place(
      Place above,
      Origin origin,
      Primitive shape,
      Pose pose,
      long seat,
      long serial,
      boolean isMethod) {
    super(above, origin, shape, pose);
    this.above = above;
    this.method = isMethod ? this : above.method;
    this.primitive = shape;
    this.serial = serial;
    this.depth = above.depth + 1;
    this.key = seat(above.key, seat);
    this.inherited = above.attributes;
    this.attributes = above.attributes;
    this.piece = above.piece;
  }

  /** The seat that lies one choice further than another. */
  static long seat(long seat, long choice) {
    return Hasher.mix(Hasher.mix(seat + GOLDEN) + choice);
  }

  /** A new seat for a block or a call; how often other ones ran does not affect it. */
  long nextSeat(String tag) {
    if (turns == null) {
      turns = new HashMap<>();
    }
    return seat(tag.hashCode(), turns.merge(tag, 1L, Long::sum));
  }

  double draw() {
    return (double) (Hasher.mix(key ^ Hasher.mix(++draws * GOLDEN)) >>> 11) * 0x1.0p-53;
  }

  Pose world() {
    if (world == null) {
      world = above == null ? pose : above.world().times(pose);
    }
    return world;
  }

  /** Notes which of the symbol's rules is at work. */
  void turnTo(Origin rule) {
    origin = rule;
    trail = null;
  }

  Trail trail() {
    if (trail == null) {
      trail = new Trail(origin, above == null ? null : above.trail(), depth);
    }
    return trail;
  }
}
