package org.psml.engine.derive.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Storage;
import org.psml.engine.syntax.Literal;

/**
 * What a run takes besides its files.
 *
 * @param segments the sides to a full turn, where a curved surface becomes a mesh
 * @param values attributes and fields to set, by name
 * @param groups groups to load in place of others
 * @param limits how many times the usual terminals, shapes, steps, calls, levels and output to
 *     allow
 */
public record Options(
    long seed, int segments, Map<String, Literal> values, List<Redirect> groups, int limits) {
  public static final int MOST_SEGMENTS = 1024;
  public static final int WIDEST_LIMITS = 100;
  public static final Options DEFAULT = new Options(0, 64, Map.of(), List.of());

  /** Throws {@link InvalidOptionException} for a number out of its range. */
  public Options {
    requireBetween("segments", segments, 3, MOST_SEGMENTS);
    requireBetween("limits", limits, 1, WIDEST_LIMITS);
  }

  /** Options with the usual limits. */
  public Options(long seed, int segments, Map<String, Literal> values, List<Redirect> groups) {
    this(seed, segments, values, groups, 1);
  }

  private static void requireBetween(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InvalidOptionException(
          name + " must be from " + least + " to " + most + ", not " + value, null);
    }
  }

  /** Load group {@code to} wherever {@code from} is asked for, in one file or, if null, in all. */
  public record Redirect(@Nullable String file, String from, String to) {
    /** Whether this redirects a group of a file; a file is named by the end of its path. */
    public boolean appliesTo(Path attributeFile, String group) {
      return from.equals(group) && (file == null || isNamed(attributeFile, file));
    }

    private static boolean isNamed(Path path, String name) {
      Path named = Storage.beside(Path.of("here"), name);
      return path.endsWith(named) || path.equals(named.toAbsolutePath().normalize());
    }
  }

  public Options withSeed(long newSeed) {
    return new Options(newSeed, segments, values, groups, limits);
  }

  public Options withSegments(int newSegments) {
    return new Options(seed, newSegments, values, groups, limits);
  }

  public Options withLimits(int times) {
    return new Options(seed, segments, values, groups, times);
  }

  /** These options with one more group loaded in place of another. */
  public Options with(Redirect redirect) {
    List<Redirect> more = Stream.concat(groups.stream(), Stream.of(redirect)).toList();
    return new Options(seed, segments, values, more, limits);
  }

  /** These options with one more attribute or field set. */
  public Options with(String name, Literal value) {
    Map<String, Literal> more = new TreeMap<>(values);
    more.put(name, value);
    return new Options(seed, segments, Collections.unmodifiableMap(more), groups, limits);
  }
}
