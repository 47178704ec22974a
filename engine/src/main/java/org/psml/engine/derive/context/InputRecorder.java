package org.psml.engine.derive.context;

import java.util.Arrays;
import java.util.List;
import org.psml.engine.code.input.Input;
import org.psml.engine.derive.tree.ActiveNode;

/**
 * Notes which inputs the subtrees in progress read, and how far outside itself each one reaches.
 *
 * <p>Only the questions are noted, not the answers. A subtree is cached only if it changed nothing
 * outside itself, and then the answers at its end are still those that it saw.
 */
public final class InputRecorder {
  /** The subtree that was being recorded before another began. */
  public record Outer(long serial, int start) {}

  private Input[] log = new Input[64];

  /** For each entry of the log, the stamp that its input had before. */
  private long[] oldStamps = new long[64];

  /** For each input, 1 more than the serial number of the innermost subtree that has noted it. */
  private long[] stamps = new long[256];

  private int size;
  private int start;
  private long serial = DerivationContext.OUTSIDE;
  private long oldestModified = Long.MAX_VALUE;

  public void read(Input input, long createdAt) {
    if (createdAt >= serial) {
      return;
    }
    int id = input.id();
    if (id >= stamps.length) {
      stamps = Arrays.copyOf(stamps, 2 * id);
    }
    if (stamps[id] != serial + 1) {
      if (size == log.length) {
        log = Arrays.copyOf(log, 2 * size);
        oldStamps = Arrays.copyOf(oldStamps, 2 * size);
      }
      log[size] = input;
      oldStamps[size++] = stamps[id];
      stamps[id] = serial + 1;
    }
  }

  public Outer begin(long newSerial) {
    Outer outer = new Outer(serial, start);
    serial = newSerial;
    start = size;
    return outer;
  }

  /** Ends the innermost subtree, and returns what it read, in the order of first reading. */
  public List<Input> end(Outer outer) {
    List<Input> reads = Arrays.asList(Arrays.copyOfRange(log, start, size));
    for (; size > start; size--) {
      stamps[log[size - 1].id()] = oldStamps[size - 1];
    }
    serial = outer.serial;
    start = outer.start;
    return reads;
  }

  public void touched(long createdAt) {
    oldestModified = Math.min(oldestModified, createdAt);
  }

  /** Starts watching a node's effects. The result is only for {@link #staysWithin}. */
  public long watch() {
    long before = oldestModified;
    oldestModified = Long.MAX_VALUE;
    return before;
  }

  /** Whether, since {@link #watch}, nothing older than a node was touched. */
  public boolean staysWithin(ActiveNode node, long watch) {
    boolean within = oldestModified >= node.serial;
    touched(watch);
    return within;
  }
}
