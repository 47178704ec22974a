package org.psml.engine.render.bvh;

/**
 * Goes through the items of a {@link Bvh} whose boxes a ray meets, near ones first.
 *
 * <p>Distances are compared by their bits. Floats that are not negative are ordered as their bits
 * are, negative ones count as behind the ray anyway, and Java's minimum of two ints is far cheaper
 * than that of two floats.
 */
public final class BvhCursor {
  /** Stands for the distance of a box that is missed. */
  private static final int MISS = Integer.MAX_VALUE;

  /** Boxes that were met and wait: a {@linkplain #entry key} above the number of its node. */
  private final long[] stack = new long[3 * (Bvh.MAX_DEPTH + 2)];

  private float[] boxes = {};
  private int[] children = {};

  /** The size of the stack; -1 before the root. */
  private int top;

  /** How far the origin was moved along the ray, to where floats are exact enough. */
  private double advance;

  /** The ray reaches the coordinate x at the distance {@code x * inverseX - offsetX}. */
  private float inverseX;

  private float inverseY;
  private float inverseZ;
  private float offsetX;
  private float offsetY;
  private float offsetZ;

  /** The inverses without their signs. */
  private float scaleX;

  private float scaleY;
  private float scaleZ;

  /** Starts on the part of a ray beyond a distance, which may be negative. */
  public void start(Bvh bvh, Ray ray, double from) {
    boxes = bvh.boxes;
    children = bvh.children;
    double x = ray.ox - bvh.centreX;
    double y = ray.oy - bvh.centreY;
    double z = ray.oz - bvh.centreZ;
    double outside = -(x * ray.dx + y * ray.dy + z * ray.dz) - bvh.radius;
    advance = outside > from ? outside : from;
    offsetX = (float) ((x + advance * ray.dx) * ray.inverseX);
    offsetY = (float) ((y + advance * ray.dy) * ray.inverseY);
    offsetZ = (float) ((z + advance * ray.dz) * ray.inverseZ);
    inverseX = (float) ray.inverseX;
    inverseY = (float) ray.inverseY;
    inverseZ = (float) ray.inverseZ;
    scaleX = Math.abs(inverseX);
    scaleY = Math.abs(inverseY);
    scaleZ = Math.abs(inverseZ);
    top = -1;
  }

  /** The next item whose box begins within a distance, or -1 if there is none. */
  public int next(double within) {
    int limit = bits((float) (within - advance));
    long[] waiting = stack;
    boolean atRoot = top < 0;
    int size = atRoot ? 0 : top;
    int node = 0;
    while (true) {
      if (!atRoot) {
        long nearest;
        do {
          if (size == 0) {
            top = 0;
            return -1;
          }
          nearest = waiting[--size];
        } while (((int) (nearest >> 32) & ~3) > limit);
        node = children[Bvh.WIDTH * (int) nearest + ((int) (nearest >> 32) & 3)];
      }
      atRoot = false;
      while (node >= 0) {
        int at = Bvh.STRIDE * node;
        int a = entry(at, 0, limit);
        int b = entry(at + 6, 1, limit);
        int c = entry(at + 12, 2, limit);
        int d = entry(at + 18, 3, limit);
        // A sorting network, and pushes without branches: a wrong guess costs more than all of it.
        int lowAb = Math.min(a, b);
        int lowCd = Math.min(c, d);
        int first = Math.min(lowAb, lowCd);
        if (first == MISS) {
          break;
        }
        int highAb = Math.max(a, b);
        int highCd = Math.max(c, d);
        int one = Math.max(lowAb, lowCd);
        int other = Math.min(highAb, highCd);
        size = push(waiting, size, Math.max(highAb, highCd), node);
        size = push(waiting, size, Math.max(one, other), node);
        size = push(waiting, size, Math.min(one, other), node);
        node = children[Bvh.WIDTH * node + (first & 3)];
      }
      if (node < 0) {
        top = size;
        return ~node;
      }
    }
  }

  private static int push(long[] waiting, int size, int key, int node) {
    waiting[size] = ((long) key << 32) | node;
    return size + ((key - MISS) >>> 31);
  }

  /**
   * The key of a child: the bits of the distance at which the ray enters its box, with the child's
   * place in the last two; or {@link #MISS}.
   */
  private int entry(int at, int place, int limit) {
    float[] box = boxes;
    float x = box[at] * inverseX - offsetX;
    float halfX = box[at + 3] * scaleX;
    float y = box[at + 1] * inverseY - offsetY;
    float halfY = box[at + 4] * scaleY;
    float z = box[at + 2] * inverseZ - offsetZ;
    float halfZ = box[at + 5] * scaleZ;
    int near = Math.max(Math.max(bits(x - halfX), bits(y - halfY)), Math.max(bits(z - halfZ), 0));
    int far =
        Math.min(Math.min(bits(x + halfX), bits(y + halfY)), Math.min(bits(z + halfZ), limit));
    return (near & ~3) | place | (((far - near) | far) >> 31 >>> 1);
  }

  private static int bits(float value) {
    return Float.floatToRawIntBits(value);
  }
}
