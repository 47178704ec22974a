package org.psml.ui.editor.widget;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.tune.Lexeme;
import org.psml.ui.editor.code.SyntaxColouring;

/**
 * Sets running Markdown text.
 *
 * @param links follows a link; null if links are to be plain words
 * @param highlight what to highlight; null for nothing
 */
public record MarkdownText(@Nullable Consumer<String> links, @Nullable Pattern highlight) {
  public static final MarkdownText PLAIN = new MarkdownText(null, null);

  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  public static Node parse(String markdown) {
    return PARSER.parse(markdown);
  }

  public static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  /** The words of a node, without any markup. */
  public static String plainText(Node node) {
    if (node instanceof org.commonmark.node.Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    if (node instanceof HtmlInline html) {
      return html.getLiteral();
    }
    if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return " ";
    }
    return children(node).map(MarkdownText::plainText).collect(Collectors.joining());
  }

  public static Text styled(String words, String... styles) {
    Text text = new Text(words);
    text.getStyleClass().addAll(styles);
    return text;
  }

  /** What a paragraph, a heading or a table's cell holds. */
  public TextFlow flow(Node parent) {
    TextFlow flow = new TextFlow();
    flow.getStyleClass().add("prose");
    flow.getChildren().addAll(pieces(parent));
    return flow;
  }

  private List<Text> pieces(Node node) {
    List<Text> pieces =
        node.getFirstChild() == null
            ? split(plainText(node))
            : children(node).flatMap(child -> pieces(child).stream()).toList();
    String style =
        node instanceof Code
            ? "is-code"
            : node instanceof StrongEmphasis
                ? "is-strong"
                : node instanceof Emphasis ? "is-emphasis" : "";
    if (!style.isEmpty()) {
      pieces.forEach(piece -> piece.getStyleClass().add(style));
    }
    if (links != null && node instanceof Link link) {
      String target = link.getDestination();
      if (target.contains("://")) {
        return Stream.concat(pieces.stream(), split(" (" + target + ")").stream()).toList();
      }
      if (target.matches("([^/]+\\.md)?(#.*)?")) {
        pieces.forEach(piece -> asLink(piece, () -> links.accept(target)));
      }
    }
    return pieces;
  }

  /** Makes words follow a link when they are clicked, or chosen with the keyboard. */
  static void asLink(Text text, Runnable follow) {
    text.getStyleClass().add("is-link");
    text.setPickOnBounds(!text.getText().contains(" "));
    text.setFocusTraversable(true);
    text.setAccessibleRole(AccessibleRole.HYPERLINK);
    text.setOnMouseClicked(event -> follow.run());
    text.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            follow.run();
          }
        });
  }

  /** Words, cut round what is sought. */
  public List<Text> split(String words) {
    List<Text> pieces = new ArrayList<>();
    int done = 0;
    for (MatchResult hit :
        highlight == null ? List.<MatchResult>of() : highlight.matcher(words).results().toList()) {
      pieces.add(styled(words.substring(done, hit.start()), "words"));
      pieces.add(styled(hit.group(), "words", "is-found"));
      done = hit.end();
    }
    pieces.add(styled(words.substring(done), "words"));
    return pieces;
  }

  /** Coloured code, of a model or of an attribute file. */
  public static TextFlow code(String text, boolean isModel) {
    TextFlow flow = new TextFlow();
    flow.getStyleClass().add("code");
    int done = 0;
    for (Lexeme token : Lexeme.all(new Source(Path.of(isModel ? "a.psm" : "a.properties"), text))) {
      flow.getChildren()
          .add(styled(text.substring(done, token.end()), "text", SyntaxColouring.styleOf(token)));
      done = token.end();
    }
    return flow;
  }
}
