package org.psml.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;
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
}
