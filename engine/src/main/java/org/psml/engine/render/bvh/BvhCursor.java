package org.psml.engine.render.bvh;

/**
 * Goes through the items of a {@link Bvh} whose boxes a ray meets, near ones first.
 *
 * <p>Distances are compared by their bits. Floats that are not negative are ordered as their bits
 * are, negative ones count as behind the ray anyway, and Java's minimum of two ints is far cheaper
 * than that of two floats.
 */
public final class BvhCursor {
  private final int[] stack = new int[2 * (Bvh.MAX_DEPTH + 2)];
  private float[] boxes = {};
  private int[] children = {};
  private int top;

  /** How far the origin was moved along the ray, to where floats are exact enough. */
  private double advance;

  private float ox;
  private float oy;
  private float oz;
  private float inverseX;
  private float inverseY;
  private float inverseZ;

  /** Starts on the part of a ray beyond a distance, which may be negative. */
  public void start(Bvh bvh, Ray ray, double from) {
    boxes = bvh.boxes;
    children = bvh.children;
    double x = ray.ox - bvh.centreX;
    double y = ray.oy - bvh.centreY;
    double z = ray.oz - bvh.centreZ;
    double outside = -(x * ray.dx + y * ray.dy + z * ray.dz) - bvh.radius;
    advance = outside > from ? outside : from;
    ox = (float) (x + advance * ray.dx);
    oy = (float) (y + advance * ray.dy);
    oz = (float) (z + advance * ray.dz);
    inverseX = (float) ray.inverseX;
    inverseY = (float) ray.inverseY;
    inverseZ = (float) ray.inverseZ;
    stack[0] = 0;
    stack[1] = 0;
    top = 2;
  }

  /** The next item whose box begins within a distance, or -1 if there is none. */
  public int next(double within) {
    int limit = Float.floatToRawIntBits((float) (within - advance));
    int[] waiting = stack;
    int size = top;
    while (size > 0) {
      size -= 2;
      if (waiting[size + 1] > limit) {
        continue;
      }
      int node = waiting[size];
      while (node >= 0) {
        int at = Bvh.STRIDE * node;
        int first = entry(at, limit);
        int second = entry(at + 6, limit);
        if ((first & second) < 0) {
          break;
        }
        // A miss is -1, which is the greatest of all without its sign.
        int nearer = (second + Integer.MIN_VALUE) < (first + Integer.MIN_VALUE) ? 1 : 0;
        if ((first | second) >= 0) {
          waiting[size] = children[2 * node + 1 - nearer];
          waiting[size + 1] = Math.max(first, second);
          size += 2;
        }
        node = children[2 * node + nearer];
      }
      if (node < 0) {
        top = size;
        return ~node;
      }
    }
    top = 0;
    return -1;
  }

  /** The bits of the distance at which the ray enters a box, or -1 if it does not. */
  private int entry(int at, int limit) {
    float[] box = boxes;
    float x = (box[at] - ox) * inverseX;
    float y = (box[at + 1] - oy) * inverseY;
    float z = (box[at + 2] - oz) * inverseZ;
    float halfX = box[at + 3] * Math.abs(inverseX);
    float halfY = box[at + 4] * Math.abs(inverseY);
    float halfZ = box[at + 5] * Math.abs(inverseZ);
    int near = Math.max(Math.max(bits(x - halfX), bits(y - halfY)), Math.max(bits(z - halfZ), 0));
    int far =
        Math.min(Math.min(bits(x + halfX), bits(y + halfY)), Math.min(bits(z + halfZ), limit));
    return near | (int) (((long) far - near) >> 63);
  }

  private static int bits(float value) {
    return Float.floatToRawIntBits(value);
  }
}
