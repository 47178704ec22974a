package org.psml.ui.editor.manual;

import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.control.ListCell;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.psml.ui.editor.widget.MarkdownText;

/** A page or a heading in the manual's contents, or a result of its search. */
final class ManualCell extends ListCell<ManualSearch.ContentsEntry> {
  private final Supplier<MarkdownText> prose;

  ManualCell(Supplier<MarkdownText> prose) {
    this.prose = prose;
    setPrefWidth(0);
  }

  @Override
  protected void updateItem(ManualSearch.@Nullable ContentsEntry entry, boolean empty) {
    super.updateItem(entry, empty);
    setGraphic(entry == null ? null : new Group(describe(entry)));
    setAccessibleText(entry == null ? null : entry.section().title());
  }

  private TextFlow describe(ManualSearch.ContentsEntry entry) {
    ManualPage.ManualSection section = entry.section();
    boolean isResult = !entry.snippet().isEmpty();
    TextFlow flow =
        new TextFlow(
            MarkdownText.styled(
                section.title(),
                isResult ? "level-1" : "level-" + Math.min(3, section.level()),
                "words"));
    flow.getStyleClass().add(isResult ? "result" : "indent-" + Math.min(3, section.level()));
    if (isResult) {
      flow.getChildren()
          .add(
              MarkdownText.styled(
                  (section.level() > 1 ? "  " + section.page() : "") + "\n", "is-aside"));
      flow.getChildren().addAll(prose.get().split(entry.snippet()));
    }
    flow.prefWidthProperty().bind(getListView().widthProperty().subtract(40));
    return flow;
  }
}
