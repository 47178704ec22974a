package org.psml.engine.derive.cache;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.Input;
import org.psml.engine.derive.context.Budget;
import org.psml.engine.derive.context.Transcript;
import org.psml.engine.model.Node;

/**
 * The cache of subtrees.
 *
 * <p>What a subtree depends on is known only after it ran, so a look-up has two stages. Its
 * <i>key</i> (the symbol and the shape) gives the lists of inputs that such subtrees have read; the
 * digest of the present values of one of those lists gives the subtree. Any number of variants can
 * stand under one key at the price of one look-up.
 *
 * <p>An entry holds its subtree's smaller entries alive, and a hit on it is a use of them all. A
 * general cache cannot know that, and would either count shared bytes many times or evict the parts
 * that the next edit needs. So this one evicts between runs, and keeps the entries of the latest
 * runs with all that they hold.
 *
 * <p>Sizes are estimates, and drawing or exporting a tree hangs meshes on it later. So the size is
 * not the only bound: entries also go when they are old, when a mesh file has changed, and when the
 * real heap is nearly full.
 */
public final class SubtreeCache {
  private static final int MOST_INPUT_LISTS = 8;
  private static final int MOST_IDLE_VERSIONS = 32;
  private static final double FULL_HEAP = 0.6;

  /** A subtree, and all that deriving it did. */
  static final class Entry {
    final Digest key;
    final InputList inputs;
    final InputDigest.Digests digests;

    /** Null if the shape was dropped. */
    final @Nullable Node node;

    final Effects effects;

    /** Whether it may hold what a preview made. Only another preview may use it then. */
    final boolean isPreview;

    private final List<Entry> inner;
    private final long ownBytes;
    private long lastRun;
    private long lastVersion;

    Entry(
        Digest key,
        InputList inputs,
        InputDigest.Digests digests,
        @Nullable Node node,
        Effects effects,
        List<Entry> inner,
        long nodeBytes,
        boolean isPreview) {
      this.key = key;
      this.inputs = inputs;
      this.digests = digests;
      this.node = node;
      this.effects = effects;
      this.inner = inner;
      this.isPreview = isPreview;
      this.ownBytes =
          nodeBytes
              + 480
              + 4L * (inputs.all.size() + inner.size() + effects.fields().size())
              + 80L * digests.beforeFiles().size()
              + 64L * effects.excerpt().lines().size()
              + 2 * effects.excerpt().chars()
              + 500L * effects.excerpt().warnings().size();
    }
  }

  /** What a hit must repeat, besides adding the node. */
  record Effects(Budget.Cost cost, Transcript.Excerpt excerpt, List<FieldSample> fields) {}

  private final long capacity;
  private final Map<Input, Digest> meshVersions = new HashMap<>();
  private Map<Digest, List<InputList>> inputLists = new HashMap<>();
  private Map<Digest, InputList> listsByName = new HashMap<>();
  private Map<Digest, Entry> entries = new HashMap<>();
  private Set<Digest> beforeFiles = new HashSet<>();
  private long bytes;
  private long bytesAtStart;
  private long run;
  private @Nullable CodeFingerprints fingerprints;

  /**
   * Counts the runs that ended well, so that a spell of errors does not age the last good model.
   */
  private long version;

  private long versionAtEviction;
  private boolean meshChanged;

  public SubtreeCache(long capacity) {
    this.capacity = capacity;
  }

  /** The estimated size. */
  public long bytes() {
    return bytes;
  }

  long capacity() {
    return capacity;
  }

  public void startRun(Program program) {
    if (version > versionAtEviction && (meshChanged || isHeapNearlyFull())) {
      evict(1);
    } else if (bytes > capacity || version >= versionAtEviction + MOST_IDLE_VERSIONS) {
      evict(MOST_IDLE_VERSIONS);
    }
    run++;
    fingerprints = new CodeFingerprints(program);
    bytesAtStart = bytes;
  }

  void finishRun() {
    version++;
  }

  /** The pools are asked only if the cheap test, which counts young garbage too, says so. */
  private static boolean isHeapNearlyFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > FULL_HEAP / 2 * runtime.maxMemory()
        && ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .map(MemoryPoolMXBean::getUsage)
            .anyMatch(old -> old.getMax() > 0 && old.getUsed() > FULL_HEAP * old.getMax());
  }

  /** Of some inputs, and of the fingerprints that their code has in this run. */
  Digest codeDigest(InputList inputs) {
    return inputs.codeDigest(requireNonNull(fingerprints), run);
  }

  /** The one object for some inputs, which thousands of entries may share. */
  InputList listOf(List<Input> inputs) {
    return listsByName.computeIfAbsent(
        InputList.nameOf(inputs), name -> new InputList(inputs, name));
  }

  List<InputList> inputLists(Digest key) {
    return inputLists.getOrDefault(key, List.of());
  }

  /** Whether some entry went on to read a file after inputs with this digest. */
  boolean readsFileAfter(Digest earlierInputs) {
    return beforeFiles.contains(earlierInputs);
  }

  void noteMesh(Input file, Digest content) {
    meshChanged |= !content.equals(meshVersions.put(file, content));
  }

  @Nullable Entry find(Digest inputDigest) {
    Entry entry = entries.get(inputDigest);
    if (entry != null) {
      markUsed(entry);
    }
    return entry;
  }

  /** Whether this run has stored as much as the cache may hold. */
  boolean isFull() {
    return bytes - bytesAtStart > capacity;
  }

  void store(Entry entry) {
    markUsed(entry);
    add(entry);
  }

  private void markUsed(Entry entry) {
    entry.lastRun = run;
    entry.lastVersion = version;
  }

  private boolean add(Entry entry) {
    Entry known = entries.putIfAbsent(entry.digests.all(), entry);
    if (known != null) {
      if (!known.isPreview || entry.isPreview) {
        return false;
      }
      entries.put(entry.digests.all(), entry);
    }
    bytes += entry.ownBytes;
    beforeFiles.addAll(entry.digests.beforeFiles());
    List<InputList> lists = inputLists.computeIfAbsent(entry.key, unused -> new ArrayList<>(1));
    listsByName.putIfAbsent(entry.inputs.name, entry.inputs);
    if (!lists.contains(entry.inputs)) {
      if (lists.size() == MOST_INPUT_LISTS) {
        lists.remove(MOST_INPUT_LISTS - 1);
      }
      lists.add(0, entry.inputs);
    }
    return true;
  }

  /** Keeps the last run's entries, and those of so many versions up to half of the capacity. */
  private void evict(int versions) {
    List<Entry> latestFirst = new ArrayList<>(entries.values());
    latestFirst.removeIf(entry -> entry.lastVersion < version - versions);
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
    listsByName = new HashMap<>();
    entries = new HashMap<>();
    beforeFiles = new HashSet<>();
    bytes = 0;
    bytesAtStart = 0;
    versionAtEviction = version;
    meshChanged = false;
  }
}
