package org.psml.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

/** Holds the README and the pages of the manual to what the product does. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern FILE_NAME =
      Pattern.compile("\\A// (\\S+\\.properties)|public class (\\w+)");

  /** What a page holds, in its order. */
  private static final class Page extends AbstractVisitor {
    final List<FencedCodeBlock> fences = new ArrayList<>();
    final List<String> links = new ArrayList<>();
    final List<String> anchors = new ArrayList<>();

    static Page read(Path file) throws IOException {
      Page page = new Page();
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .build()
          .parse(Files.readString(file))
          .accept(page);
      return page;
    }

    @Override
    public void visit(FencedCodeBlock fence) {
      fences.add(fence);
    }

    @Override
    public void visit(Link link) {
      links.add(link.getDestination());
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      links.add(image.getDestination());
    }

    @Override
    public void visit(Heading heading) {
      String title =
          TextContentRenderer.builder().build().render(heading).strip().toLowerCase(Locale.ROOT);
      anchors.add(title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'));
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, manual)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  /** A page's samples share a folder, in which a later file replaces an earlier one of its name. */
  @ParameterizedTest
  @MethodSource("pages")
  void everySampleDerivesWithoutAMessage(Path page, @TempDir Path folder) throws IOException {
    try (Engine engine = new Engine()) {
      for (FencedCodeBlock fence : Page.read(page).fences) {
        boolean isClass = fence.getInfo().equals("psml");
        if (isClass || fence.getInfo().equals("properties")) {
          Matcher name = FILE_NAME.matcher(fence.getLiteral());
          assertThat(name.find()).as("this names its file: %s", fence.getLiteral()).isTrue();
          Path file =
              Files.writeString(
                  folder.resolve(isClass ? name.group(2) + ".psm" : name.group(1)),
                  fence.getLiteral());
          if (isClass) {
            Outcome outcome = engine.run(Request.of(file), new Cancellation());
            assertThat(outcome.diagnostics())
                .map(problem -> problem.span() + ": " + problem.message())
                .isEmpty();
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkAndPictureLeadsSomewhere(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : Page.read(page).links) {
      URI uri = URI.create(link);
      if (!uri.isAbsolute()) {
        Path file = uri.getPath().isEmpty() ? page : page.resolveSibling(uri.getPath());
        if (!Files.exists(file)
            || (uri.getFragment() != null
                && !Page.read(file).anchors.contains(uri.getFragment()))) {
          broken.add(link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPictureIsShownOnSomePage() throws IOException {
    List<Path> shown = new ArrayList<>();
    for (Path page : pages()) {
      Page.read(page).links.stream()
          .filter(link -> link.contains("images/"))
          .forEach(link -> shown.add(page.resolveSibling(link).normalize()));
    }
    try (Stream<Path> pictures = Files.list(ROOT.resolve("docs/images"))) {
      assertThat(pictures).isSubsetOf(shown);
    }
  }
}
