package org.psml.engine.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;

/** Reads plans from texts, and measures them. */
final class Plans {
  static final int SEGMENTS = 64;

  private Plans() {}

  static OutlineFile read(String name, String text) {
    Source source = new Source(Path.of(name).toAbsolutePath(), text);
    return OutlineFile.read(source, SEGMENTS, new Cancellation());
  }

  /** The place, message and hint of the error that a file gives. */
  static String error(String name, String text) {
    Diagnostic error = catchThrowableOfType(SourceError.class, () -> read(name, text)).diagnostic();
    return error.span() + ": " + error.message() + " / " + error.hint();
  }

  /** The file has no warning, and outlines of these areas, less their holes. */
  static void assertAreas(OutlineFile file, double... expected) {
    assertThat(file.warnings()).isEmpty();
    assertThat(areas(file)).containsExactly(expected, within(1e-9));
  }

  static double[] areas(OutlineFile file) {
    return file.outlines().stream()
        .mapToDouble(
            rings -> 2 * area(rings[0]) - Arrays.stream(rings).mapToDouble(Plans::area).sum())
        .toArray();
  }

  private static double area(double[] ring) {
    double sum = 0;
    for (int i = 0; i < ring.length; i += 2) {
      int next = (i + 2) % ring.length;
      sum += ring[i] * ring[next + 1] - ring[next] * ring[i + 1];
    }
    return Math.abs(sum) / 2;
  }

  /** The area of a circle once it is made of straight pieces. */
  static double disc(double radius) {
    return SEGMENTS / 2.0 * radius * radius * Math.sin(2 * Math.PI / SEGMENTS);
  }

  static double[] values(OutlineFile file, String name) {
    return file.values(name, -1, warning -> assertThat(warning).isNull());
  }
}
