package org.psml.ui.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Branch;
import org.psml.engine.model.Element;

/**
 * Meshes the parcels that it has not seen, within a budget of triangles. A parcel is known first by
 * its nodes, and failing that by its elements, since a rule that ran again may have made the same.
 */
final class ChunkCache {
  private static final int AT_ONCE = 16;
  private static final int MOST_STAND_INS = 12_000;

  /** A parcel, with the box round what is shown of it. */
  record Located(Parcel parcel, Bounds bounds) {}

  /** Meshes; {@code coarse} if boxes stand in for some elements. */
  record Result(List<Chunk> chunks, boolean coarse) {}

  /** What a chunk depends on; a ratio of 0 means full detail. */
  private record Key(Object contents, Style style, @Nullable Plane plane, int ratio) {}

  private final LabelColours colours;
  private final int budget;
  private final Generations<Key, Bounds> bounds = new Generations<>();
  private final Generations<Key, Entry> byParcel = new Generations<>();
  private final Generations<Key, Chunk> byElements = new Generations<>();

  /** A chunk with the key of its elements, which must stay known for as long as the parcel is. */
  private record Entry(Key elements, Chunk chunk) {}

  /** A list of elements that is hashed only once. */
  private record Hashed(int hash, List<Element> elements) {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Hashed hashed
          && hash == hashed.hash
          && elements.equals(hashed.elements);
    }
  }

  ChunkCache(LabelColours colours, int budget) {
    this.colours = colours;
    this.budget = budget;
  }

  /** The parcels of a tree that have something to show. */
  List<Located> locate(Branch root, Style style, Cancellation cancellation) {
    List<Located> located =
        Parcel.pack(root).parallelStream()
            .map(parcel -> new Located(parcel, boundsOf(parcel, style, cancellation)))
            .filter(one -> !one.bounds().isEmpty())
            .toList();
    bounds.endRound();
    return located;
  }

  private Bounds boundsOf(Parcel parcel, Style style, Cancellation cancellation) {
    cancellation.check();
    return bounds.get(
        new Key(parcel, style, null, 0),
        () ->
            shown(parcel, style).stream()
                .map(Mesher::boundsOf)
                .reduce(Bounds.EMPTY, Bounds::union));
  }

  /**
   * Meshes parcels that hold {@code count} elements. Those nearest to the eye get their detail
   * first.
   */
  Result mesh(
      List<Located> parcels,
      int count,
      Style style,
      @Nullable Plane plane,
      Vec3 eye,
      Cancellation cancellation) {
    List<Located> queue =
        parcels.stream()
            .filter(one -> plane == null || !plane.removesAll(one.bounds()))
            .sorted(Comparator.comparingDouble(one -> one.bounds().centre().minus(eye).length()))
            .toList();
    long left = 12L * count <= budget ? budget : budget / 3;
    int coarseRatio = 2 * Integer.highestOneBit(Math.max(1, count / MOST_STAND_INS));
    List<Chunk> chunks = new ArrayList<>();
    boolean coarse = false;
    for (int from = 0; from < queue.size(); from += AT_ONCE) {
      coarse = left <= 0;
      int ratio = coarse ? coarseRatio : 0;
      List<Chunk> some =
          queue.subList(from, Math.min(queue.size(), from + AT_ONCE)).parallelStream()
              .map(one -> chunkOf(one, style, plane, ratio, cancellation))
              .toList();
      chunks.addAll(some);
      left -= some.stream().mapToInt(Chunk::triangles).sum();
    }
    byParcel.endRound();
    byElements.endRound();
    return new Result(chunks, coarse);
  }

  private Chunk chunkOf(
      Located located, Style style, @Nullable Plane section, int ratio, Cancellation cancellation) {
    Plane plane = section == null || section.keepsAll(located.bounds()) ? null : section;
    Entry entry =
        byParcel.get(
            new Key(located.parcel(), style, plane, ratio),
            () -> {
              List<Element> all = shown(located.parcel(), style);
              List<Element> drawn = ratio == 0 ? all : Coarsening.of(all, ratio);
              Key key = new Key(new Hashed(drawn.hashCode(), drawn), style, plane, 0);
              return new Entry(
                  key,
                  byElements.get(
                      key, () -> new Mesher(style, plane, colours, cancellation).mesh(drawn)));
            });
    return byElements.get(entry.elements(), entry::chunk);
  }

  private static List<Element> shown(Parcel parcel, Style style) {
    return parcel.elements().stream().filter(style::shows).toList();
  }
}
