package org.psml.engine.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Words for messages: what the user may have meant, lists, and numbers. */
public final class Wording {
  private static final int LONGEST_COMPARED = 100;
  private static final int MOST_LISTED = 20;

  private Wording() {}

  /** "did you mean 'x'?" for the candidate nearest to a name, if any is near. */
  public static @Nullable String didYouMean(String name, Collection<String> candidates) {
    if (name.length() > LONGEST_COMPARED) {
      return null;
    }
    String best = null;
    int least = (name.length() + 1) / 3 + 1;
    for (String candidate : new TreeSet<>(candidates)) {
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < least && !candidate.equals(name)) {
        least = distance;
        best = candidate;
      }
    }
    if (best == null) {
      return null;
    }
    return "did you mean '" + best + "'?" + (least == 0 ? " Letter case matters." : "");
  }

  /** The nearest candidate if there is one, and otherwise all of them after {@code lead}. */
  public static @Nullable String nearestOrAll(
      String name, Collection<String> candidates, String lead) {
    String near = didYouMean(name, candidates);
    return near != null || candidates.isEmpty() ? near : lead + " " + list(candidates);
  }

  /** "a, b and c". */
  public static String list(Collection<String> words) {
    List<String> all = new ArrayList<>(words.stream().limit(MOST_LISTED).toList());
    if (words.size() > MOST_LISTED) {
      all.add((words.size() - MOST_LISTED) + " more");
    }
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }

  /** "1 size", "2,000 sizes". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A number to ten significant digits, without needless zeros. */
  public static String number(double value) {
    return rounded(value, 10);
  }

  /** A number with at most so many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }

  /** The insertions, deletions, changes and swaps of neighbours that turn one word into another. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
