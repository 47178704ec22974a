package org.psml.engine.derive.tree;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.code.value.Shape;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Origin;

/** A node being derived, with all that it inherits. */
public final class ActiveNode extends MutableNode {
  /** A serial number lower than that of any node. */
  public static final long OUTSIDE = -1;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** A piece's place among those of a cut, and the serial number of the node that cut. */
  public record Piece(int index, int total, long createdAt) {
    static final Piece WHOLE = new Piece(0, 1, OUTSIDE);
  }

  public final @Nullable ActiveNode activeParent;

  /** The node of the nearest method call, which may be this one. */
  public final ActiveNode method;

  public final Primitive primitive;

  /** Counts the nodes in the order in which they are begun. */
  public final long serial;

  public final int depth;

  /** Decides the random numbers; it follows from the seed and the way down from the root. */
  public final long randomKey;

  public final AttributeScope inherited;
  public AttributeScope attributes;
  public Piece piece;

  /** The child at work, which is not yet among the parts. */
  public @Nullable ActiveNode activeChild;

  public @Nullable Shape asValue;

  private long draws;
  private @Nullable Map<String, Long> callCounts;
  private @Nullable Pose world;
  private @Nullable RuleTrace trace;

  /** The root. */
  public ActiveNode(Origin origin, long randomKey, AttributeScope attributes) {
    super(null, origin, Primitive.box(1, 1, 1), Pose.IDENTITY);
    this.activeParent = null;
    this.method = this;
    this.primitive = (Primitive) shape;
    this.serial = 0;
    this.depth = 0;
    this.randomKey = randomKey;
    this.inherited = attributes;
    this.attributes = attributes;
    this.piece = Piece.WHOLE;
  }

  /** A child; {@code siblingId} tells it from its siblings. */
  public ActiveNode(
      ActiveNode activeParent,
      Origin origin,
      Primitive shape,
      Pose pose,
      long siblingId,
      long serial,
      boolean isMethod) {
    super(activeParent, origin, shape, pose);
    this.activeParent = activeParent;
    this.method = isMethod ? this : activeParent.method;
    this.primitive = shape;
    this.serial = serial;
    this.depth = activeParent.depth + 1;
    this.randomKey = childId(activeParent.randomKey, siblingId);
    this.inherited = activeParent.attributes;
    this.attributes = activeParent.attributes;
    this.piece = activeParent.piece;
  }

  /** The id of one of several children, from that of their parent. */
  public static long childId(long siblingId, long choice) {
    return Hasher.mix(Hasher.mix(siblingId + GOLDEN) + choice);
  }

  /** An id for the next run of a block or a call, which does not depend on how often others ran. */
  public long nextSiblingId(String tag) {
    if (callCounts == null) {
      callCounts = new HashMap<>();
    }
    return childId(tag.hashCode(), callCounts.merge(tag, 1L, Long::sum));
  }

  public double nextRandom() {
    return (double) (Hasher.mix(randomKey ^ Hasher.mix(++draws * GOLDEN)) >>> 11) * 0x1.0p-53;
  }

  public Pose world() {
    if (world == null) {
      world = activeParent == null ? pose : activeParent.world().times(pose);
    }
    return world;
  }

  /** Notes which of the symbol's rules is at work. */
  public void setRule(Origin rule) {
    origin = rule;
    trace = null;
  }

  public RuleTrace trace() {
    if (trace == null) {
      trace = new RuleTrace(origin, activeParent == null ? null : activeParent.trace(), depth);
    }
    return trace;
  }
}
