package org.psml.ui.editor.manual;

import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.psml.engine.assist.manual.Manual;
import org.psml.ui.common.Widgets;
import org.psml.ui.editor.widget.MarkdownText;

/** Sets a page of the manual. */
public final class ManualPageView {
  private static final int WIDEST_UNWRAPPED_CELL = 26;
  private static final int PICTURE_CELL = 200;
  private static final Set<String> MODEL_CODE = Set.of("psml", "java");

  public final VBox node = new VBox();
  private final MarkdownText markdownText;
  private final Map<String, Region> headings = new HashMap<>();

  public ManualPageView(ManualPage page, MarkdownText markdownText) {
    this.markdownText = markdownText;
    node.getStyleClass().add("page");
    node.getChildren().addAll(blocks(page.document()));
  }

  Optional<Region> heading(String anchor) {
    return Optional.ofNullable(headings.get(anchor));
  }

  private List<Region> blocks(Node parent) {
    return MarkdownText.children(parent).map(this::block).toList();
  }

  private Region block(Node block) {
    if (block instanceof Heading heading) {
      TextFlow flow = markdownText.flow(heading);
      flow.getStyleClass().add("h" + Math.min(3, heading.getLevel()));
      headings.putIfAbsent(Manual.anchor(MarkdownText.plainText(heading)), flow);
      return flow;
    }
    if (block instanceof Paragraph) {
      return paragraph(block);
    }
    if (block instanceof FencedCodeBlock code) {
      return listing(code.getLiteral().stripTrailing(), code.getInfo());
    }
    if (block instanceof IndentedCodeBlock code) {
      return listing(code.getLiteral().stripTrailing(), "");
    }
    if (block instanceof TableBlock) {
      return table(MarkdownText.children(block).flatMap(MarkdownText::children).toList());
    }
    return block instanceof ListBlock
        ? list(block)
        : column(blocks(block), block instanceof BlockQuote ? "quote" : "column");
  }

  private static VBox column(List<Region> parts, String style) {
    VBox column = new VBox(parts.toArray(Region[]::new));
    column.getStyleClass().add(style);
    return column;
  }

  private Region paragraph(Node paragraph) {
    List<Region> pictures = pictures(paragraph).toList();
    boolean onlyPictures =
        MarkdownText.children(paragraph)
            .allMatch(
                part ->
                    MarkdownText.plainText(part).isBlank() || pictures(part).findAny().isPresent());
    if (pictures.isEmpty()) {
      return markdownText.flow(paragraph);
    }
    return column(
        onlyPictures
            ? pictures
            : Stream.concat(Stream.of(markdownText.flow(paragraph)), pictures.stream()).toList(),
        "column");
  }

  private Stream<Region> pictures(Node part) {
    return part instanceof org.commonmark.node.Image image
        ? Manual.picture(image.getDestination()).stream()
            .map(address -> new Picture(address, MarkdownText.plainText(image)))
        : MarkdownText.children(part).flatMap(this::pictures);
  }

  /** A picture that shrinks to the width that it is given. */
  private static final class Picture extends Region {
    private final Image image;
    private final ImageView view;

    Picture(URL address, String description) {
      image = new Image(address.toExternalForm());
      view = new ImageView(image);
      view.setPreserveRatio(true);
      view.setAccessibleText(description);
      getChildren().add(view);
    }

    @Override
    public Orientation getContentBias() {
      return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
      return image.getWidth();
    }

    @Override
    protected double computePrefHeight(double width) {
      return image.getHeight()
          * (width < 0 || width >= image.getWidth() ? 1 : width / image.getWidth());
    }

    @Override
    protected void layoutChildren() {
      view.setFitWidth(Math.min(getWidth(), image.getWidth()));
    }
  }

  private Region listing(String text, String language) {
    boolean isModel = MODEL_CODE.contains(language);
    TextFlow flow =
        isModel || language.equals("properties")
            ? MarkdownText.code(text, isModel)
            : new TextFlow(MarkdownText.styled(text, "text"));
    flow.getStyleClass().setAll("code", "listing");
    Button copy =
        Widgets.button(
            "Copy",
            "Copy this code",
            () ->
                Clipboard.getSystemClipboard()
                    .setContent(Map.of(DataFormat.PLAIN_TEXT, text + "\n")));
    copy.getStyleClass().add("copy");
    StackPane listing = new StackPane(flow, copy);
    listing.getStyleClass().add("sample");
    listing.setAlignment(Pos.TOP_RIGHT);
    return listing;
  }

  private Region list(Node list) {
    List<Region> rows = new ArrayList<>();
    for (Node item : MarkdownText.children(list).toList()) {
      Label bullet =
          new Label(
              list instanceof OrderedList ordered
                  ? (ordered.getMarkerStartNumber() + rows.size()) + "."
                  : "•");
      bullet.getStyleClass().add("bullet");
      VBox content = column(blocks(item), "column");
      HBox.setHgrow(content, Priority.ALWAYS);
      rows.add(new HBox(bullet, content));
    }
    return column(rows, "column");
  }

  /** Columns share the width by how much they hold; short ones get enough not to wrap. */
  private Region table(List<Node> rows) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("grid");
    Map<Integer, IntSummaryStatistics> lengths = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      List<Node> cells = MarkdownText.children(rows.get(row)).toList();
      for (int column = 0; column < cells.size(); column++) {
        TableCell cell = (TableCell) cells.get(column);
        Region content = paragraph(cell);
        content.getStyleClass().add(cell.isHeader() ? "head" : "entry");
        if (content instanceof TextFlow flow && cell.getAlignment() == TableCell.Alignment.RIGHT) {
          flow.setTextAlignment(TextAlignment.RIGHT);
        }
        grid.add(content, column, row);
        lengths
            .computeIfAbsent(column, unused -> new IntSummaryStatistics())
            .accept(content instanceof VBox ? PICTURE_CELL : MarkdownText.plainText(cell).length());
      }
    }
    double[] weights =
        lengths.values().stream()
            .mapToDouble(
                cells ->
                    5
                        + Math.max(
                            Math.min(cells.getMax(), WIDEST_UNWRAPPED_CELL),
                            Math.min(60, 1.2 * cells.getAverage())))
            .toArray();
    for (double weight : weights) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100 * weight / DoubleStream.of(weights).sum());
      grid.getColumnConstraints().add(column);
    }
    return grid;
  }
}
