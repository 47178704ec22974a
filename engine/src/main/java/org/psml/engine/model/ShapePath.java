package org.psml.engine.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.psml.engine.base.BudgetedCharSequence;
import org.psml.engine.base.Wording;

/**
 * A query: regular expressions joined by slashes. A node matches if the last one is found in its
 * name and the earlier ones in its ancestors' names, in order, with gaps allowed.
 *
 * <p>A search carries its <i>progress</i> down the tree: how many earlier steps the ancestors have
 * matched. Taking each match as early as possible loses nothing, so one number is enough. A path
 * remembers its answers, so it belongs to one thread.
 */
public final class ShapePath {
  private static final int MAX_CHAR_READS = 10_000_000;
  private static final int MAX_LENGTH = 10_000;

  /** An escape, a class or a flag; or else, as group 1, the end of an alternative. */
  private static final Pattern TOKEN =
      Pattern.compile("\\\\.|\\[[^\\]]*+]|\\(\\?[a-zA-Z-]*+\\)|([|)])");

  /** A path that is no path, or that takes too long to match. The message is for the user. */
  public static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    Invalid(String message) {
      super(message);
    }
  }

  private record Segment(Predicate<String> test, Map<String, Boolean> answers) {
    Segment(Predicate<String> test) {
      this(test, new HashMap<>());
    }

    boolean matches(String name) {
      Boolean answer = answers.get(name);
      if (answer == null) {
        answer = test.test(name);
        answers.put(name, answer);
      }
      return answer;
    }
  }

  private final boolean fromRoot;
  private final List<Segment> steps = new ArrayList<>();

  /** Reads a path, or throws {@link Invalid}. */
  public ShapePath(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new Invalid("the path is longer than " + Wording.count(MAX_LENGTH, "character"));
    }
    fromRoot = text.startsWith("/");
    for (String step : Normalizer.normalize(text, Normalizer.Form.NFC).split("/", -1)) {
      if (!step.isEmpty()) {
        steps.add(step(step));
      }
    }
    if (steps.isEmpty()) {
      steps.add(step(""));
    }
  }

  private static Segment step(String text) {
    if (text.chars().allMatch(c -> c == '|' || (c < 128 && Character.isLetterOrDigit(c)))) {
      String[] words = text.split("\\|", -1);
      return new Segment(name -> containsAny(name, words));
    }
    try {
      Pattern pattern = Pattern.compile(withBudgetChecks(Pattern.compile(text).pattern()));
      return new Segment(name -> pattern.matcher(budgeted(name)).useTransparentBounds(true).find());
    } catch (PatternSyntaxException fault) {
      throw new Invalid("'" + text + "' is not a regular expression: " + fault.getDescription());
    }
  }

  /** Most steps are plain words, for which this is many times quicker than a matcher. */
  private static boolean containsAny(String name, String[] words) {
    for (String word : words) {
      if (name.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Alternatives that match nothing can backtrack without a look at the name. So each gets an empty
   * lookahead, which always holds, and which asks the name for its length.
   */
  private static String withBudgetChecks(String pattern) {
    return TOKEN.matcher(pattern).replaceAll(token -> token.group(1) == null ? "$0" : "(?=)$0");
  }

  /** Whether the path starts with a slash. */
  public boolean fromRoot() {
    return fromRoot;
  }

  /** The progress below a node of this name, given that above it. A search starts at 0. */
  public int below(String name, int progress) {
    return progress < steps.size() - 1 && steps.get(progress).matches(name)
        ? progress + 1
        : progress;
  }

  /** Whether a node of this name matches, given the progress above it. */
  public boolean matches(String name, int progress) {
    return progress == steps.size() - 1 && steps.get(progress).matches(name);
  }

  /** Whether a node of this name would match, if its ancestors did. */
  public boolean endsIn(String name) {
    return matches(name, steps.size() - 1);
  }

  private static CharSequence budgeted(String name) {
    return new BudgetedCharSequence(
        name,
        MAX_CHAR_READS,
        () -> new Invalid("the path takes too long to match against '" + name + "'"));
  }
}
