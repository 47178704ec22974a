package org.psml.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.psml.engine.assist.Manual;

/**
 * A page of the manual, by sections.
 *
 * @param name its file's
 */
record ManualPage(String name, Node document, List<ManualPage.Section> sections) {
  /**
   * A heading with what follows it.
   *
   * @param topic as {@code page.md#heading}
   * @param passages the words of each paragraph, row of a table and line of code
   */
  record Section(String page, String title, int level, String topic, List<String> passages) {}

  static ManualPage of(String name, String markdown) {
    Node document = Prose.parse(markdown);
    List<Section> sections = new ArrayList<>();
    List<String> passages = new ArrayList<>();
    for (Node block : Prose.children(document).toList()) {
      if (block instanceof Heading heading) {
        String title = Prose.words(heading);
        String page = sections.isEmpty() ? title : sections.get(0).title();
        passages = new ArrayList<>();
        sections.add(
            new Section(
                page, title, heading.getLevel(), name + "#" + Manual.anchor(title), passages));
      } else {
        passages(block).forEach(passages::add);
      }
    }
    return new ManualPage(name, document, sections);
  }

  String title() {
    return sections.isEmpty() ? name : sections.get(0).title();
  }

  private static Stream<String> passages(Node block) {
    if (block instanceof FencedCodeBlock code) {
      return code.getLiteral().lines().map(String::strip);
    }
    if (block instanceof TableRow) {
      return Stream.of(
          Prose.children(block).map(Prose::words).collect(Collectors.joining("  ·  ")));
    }
    return block instanceof Paragraph
        ? Stream.of(Prose.words(block))
        : Prose.children(block).flatMap(ManualPage::passages);
  }
}
