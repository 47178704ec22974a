package org.psml.ui.editor.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.psml.engine.assist.manual.Manual;
import org.psml.ui.editor.widget.MarkdownText;

/**
 * A page of the manual, by sections.
 *
 * @param name its file's
 */
public record ManualPage(String name, Node document, List<ManualPage.ManualSection> sections) {
  /**
   * A heading with what follows it.
   *
   * @param topic as {@code page.md#heading}
   * @param passages the words of each paragraph, row of a table and line of code
   */
  record ManualSection(String page, String title, int level, String topic, List<String> passages) {}

  public static ManualPage of(String name, String markdown) {
    Node document = MarkdownText.parse(markdown);
    List<ManualSection> sections = new ArrayList<>();
    List<String> passages = new ArrayList<>();
    for (Node block : MarkdownText.children(document).toList()) {
      if (block instanceof Heading heading) {
        String title = MarkdownText.plainText(heading);
        String page = sections.isEmpty() ? title : sections.get(0).title();
        passages = new ArrayList<>();
        sections.add(
            new ManualSection(
                page, title, heading.getLevel(), name + "#" + Manual.anchor(title), passages));
      } else {
        passages(block).forEach(passages::add);
      }
    }
    return new ManualPage(name, document, sections);
  }

  public String title() {
    return sections.isEmpty() ? name : sections.get(0).title();
  }

  private static Stream<String> passages(Node block) {
    if (block instanceof FencedCodeBlock code) {
      return code.getLiteral().lines().map(String::strip);
    }
    if (block instanceof TableRow) {
      return Stream.of(
          MarkdownText.children(block)
              .map(MarkdownText::plainText)
              .collect(Collectors.joining("  ·  ")));
    }
    return block instanceof Paragraph
        ? Stream.of(MarkdownText.plainText(block))
        : MarkdownText.children(block).flatMap(ManualPage::passages);
  }
}
