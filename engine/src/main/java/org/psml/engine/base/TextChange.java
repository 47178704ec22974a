package org.psml.engine.base;

/** One stretch of a text replaced by another. */
public record TextChange(int start, String removed, String inserted) {

  private static final int BLOCK = 1024;

  /** The shortest change from one text to another that splits no character. */
  public static TextChange between(String before, String after) {
    int most = Math.min(before.length(), after.length());
    int head = 0;
    while (head + BLOCK <= most && sameBlock(before, head, after, head)) {
      head += BLOCK;
    }
    while (head < most && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    head -= head > 0 && Character.isHighSurrogate(before.charAt(head - 1)) ? 1 : 0;
    int tail = 0;
    while (tail + BLOCK <= most - head
        && sameBlock(
            before, before.length() - tail - BLOCK, after, after.length() - tail - BLOCK)) {
      tail += BLOCK;
    }
    while (tail < most - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    tail -= tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail)) ? 1 : 0;
    return new TextChange(
        head,
        before.substring(head, before.length() - tail),
        after.substring(head, after.length() - tail));
  }

  /** Whole strings are compared many times faster than a loop can, and this runs for every key. */
  private static boolean sameBlock(String one, int inOne, String other, int inOther) {
    return one.substring(inOne, inOne + BLOCK).equals(other.substring(inOther, inOther + BLOCK));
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

  public TextChange inverse() {
    return new TextChange(start, inserted, removed);
  }

  /** Where an offset of the old text is in the new one. */
  public int map(int offset) {
    return offset >= removedEnd()
        ? offset + insertedEnd() - removedEnd()
        : Math.min(offset, insertedEnd());
  }
}
