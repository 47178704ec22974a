package org.psml.engine.derive.cache;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.code.input.Input;
import org.psml.engine.derive.context.Budget;
import org.psml.engine.derive.context.Transcript;
import org.psml.engine.model.Node;

/**
 * The cache of subtrees.
 *
 * <p>What a subtree depends on is known only after it ran, so a look-up has two stages. Its
 * <i>key</i> (the symbol and the shape) gives the lists of inputs that such subtrees have read; the
 * digest of the answers to one of those lists gives the subtree. Any number of variants can stand
 * under one key at the price of one look-up.
 *
 * <p>An entry holds its subtree's smaller entries alive, and a hit on it is a use of them all. A
 * general cache cannot know that, and would either count shared bytes many times or evict the parts
 * that the next edit needs. So this one sweeps: when it is over its size, it keeps the entries of
 * the latest runs, with all that they hold.
 */
public final class SubtreeCache {
  private static final int MOST_INPUT_LISTS = 8;

  /** A subtree, and all that deriving it did. */
  static final class Entry {
    final Digest key;
    final List<Input> inputs;
    final Digest inputDigest;

    /** Null if the shape was dropped. */
    final @Nullable Node node;

    final Budget.Cost cost;
    final Transcript.Excerpt excerpt;
    private final List<Entry> inner;
    private final long ownBytes;
    private long lastRun;

    Entry(
        Digest key,
        List<Input> inputs,
        Digest inputDigest,
        @Nullable Node node,
        Budget.Cost cost,
        Transcript.Excerpt excerpt,
        List<Entry> inner,
        long nodeBytes) {
      this.key = key;
      this.inputs = inputs;
      this.inputDigest = inputDigest;
      this.node = node;
      this.cost = cost;
      this.excerpt = excerpt;
      this.inner = inner;
      this.ownBytes =
          nodeBytes
              + 400
              + 4L * (inputs.size() + inner.size())
              + 48L * excerpt.lines().size()
              + excerpt.chars();
    }
  }

  private final long capacity;
  private Map<Digest, List<List<Input>>> inputLists = new HashMap<>();
  private Map<Digest, Entry> entries = new HashMap<>();
  private long bytes;
  private long bytesAtStart;
  private long run;

  public SubtreeCache(long capacity) {
    this.capacity = capacity;
  }

  public long bytes() {
    return bytes;
  }

  public void startRun() {
    if (bytes > capacity) {
      evict();
    }
    run++;
    bytesAtStart = bytes;
  }

  List<List<Input>> inputLists(Digest key) {
    return inputLists.getOrDefault(key, List.of());
  }

  @Nullable Entry find(Digest inputDigest) {
    Entry entry = entries.get(inputDigest);
    if (entry != null) {
      entry.lastRun = run;
    }
    return entry;
  }

  /** Whether this run has stored as much as the cache may hold. */
  boolean isFull() {
    return bytes - bytesAtStart > capacity;
  }

  void store(Entry entry) {
    entry.lastRun = run;
    add(entry);
  }

  private boolean add(Entry entry) {
    if (entries.putIfAbsent(entry.inputDigest, entry) != null) {
      return false;
    }
    bytes += entry.ownBytes;
    List<List<Input>> lists = inputLists.computeIfAbsent(entry.key, unused -> new ArrayList<>(1));
    if (!lists.contains(entry.inputs)) {
      if (lists.size() == MOST_INPUT_LISTS) {
        lists.remove(MOST_INPUT_LISTS - 1);
      }
      lists.add(0, entry.inputs);
    }
    return true;
  }

  /** Keeps the last run's entries, and earlier ones up to half of the capacity. */
  private void evict() {
    List<Entry> latestFirst = new ArrayList<>(entries.values());
    latestFirst.sort(Comparator.comparingLong((Entry entry) -> entry.lastRun).reversed());
    clear();
    Deque<Entry> kept = new ArrayDeque<>();
    for (Entry entry : latestFirst) {
      if (entry.lastRun < run && bytes > capacity / 2) {
        break;
      }
      for (kept.push(entry); !kept.isEmpty(); ) {
        Entry next = kept.pop();
        if (add(next)) {
          next.inner.forEach(kept::push);
        }
      }
    }
  }

  public void clear() {
    inputLists = new HashMap<>();
    entries = new HashMap<>();
    bytes = 0;
    bytesAtStart = 0;
  }
}
