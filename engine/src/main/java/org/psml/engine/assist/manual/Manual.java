package org.psml.engine.assist.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The pages of the manual, in Markdown, as they ship inside the product. */
public final class Manual {
  /** The page that holds the language reference. */
  public static final String REFERENCE = "language.md";

  private static final String FOLDER = "/org/psml/docs/";
  private static final List<String> FIRST_PAGES =
      List.of(
          "tutorial.md",
          REFERENCE,
          "shapes.md",
          "outlines.md",
          "std.md",
          "studio.md",
          "editor.md",
          "handover.md");
  private static final List<String> LAST_PAGES = List.of("performance.md", "architecture.md");

  private Manual() {}

  /** The file names of the pages, in the order of reading. */
  public static List<String> pages() {
    return BundledResources.namesBeside(FOLDER + REFERENCE).stream()
        .filter(name -> name.endsWith(".md"))
        .sorted(Comparator.comparingInt(Manual::rank))
        .toList();
  }

  private static int rank(String page) {
    return FIRST_PAGES.contains(page)
        ? FIRST_PAGES.indexOf(page)
        : FIRST_PAGES.size() + 1 + LAST_PAGES.indexOf(page);
  }

  static boolean has(String page) {
    return Manual.class.getResource(FOLDER + page) != null;
  }

  public static String text(String page) {
    try (InputStream stream = requireNonNull(Manual.class.getResourceAsStream(FOLDER + page))) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Where a picture is, by the name that a page gives it. */
  public static Optional<URL> picture(String name) {
    return Optional.ofNullable(Manual.class.getResource(FOLDER + name));
  }

  /** What stands after the {@code #} in a link to a heading. */
  public static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }
}
