package org.psml.engine.base;

import java.util.Arrays;

/** One stretch of a text replaced by another. */
public record Change(int start, String removed, String inserted) {

  /** The shortest change from one text to another that splits no character. */
  public static Change between(String before, String after) {
    int most = Math.min(before.length(), after.length());
    char[] old = before.toCharArray();
    char[] now = after.toCharArray();
    int mismatch = Arrays.mismatch(old, now);
    int head = mismatch < 0 ? most : mismatch;
    head -= head > 0 && Character.isHighSurrogate(before.charAt(head - 1)) ? 1 : 0;
    int tail = 0;
    for (int block = 1 << 16; block > 0; block /= 2) {
      while (tail + block <= most - head
          && Arrays.equals(
              old,
              old.length - tail - block,
              old.length - tail,
              now,
              now.length - tail - block,
              now.length - tail)) {
        tail += block;
      }
    }
    tail -= tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail)) ? 1 : 0;
    return new Change(
        head,
        before.substring(head, before.length() - tail),
        after.substring(head, after.length() - tail));
  }

  public int removedEnd() {
    return start + removed.length();
  }

  public int insertedEnd() {
    return start + inserted.length();
  }

  public boolean isEmpty() {
    return removed.isEmpty() && inserted.isEmpty();
  }

  public String applyTo(String text) {
    return text.substring(0, start) + inserted + text.substring(removedEnd());
  }

  public Change inverse() {
    return new Change(start, inserted, removed);
  }

  /** Where an offset of the old text is in the new one. */
  public int map(int offset) {
    return offset >= removedEnd()
        ? offset + insertedEnd() - removedEnd()
        : Math.min(offset, insertedEnd());
  }
}
