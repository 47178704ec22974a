package org.psml.ui.editor.problems;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.project.Outcome;
import org.psml.ui.editor.widget.EditorStyles;
import org.psml.ui.editor.widget.MarkdownText;

/** The tabs that list a run's problems and show what it printed. */
public final class MessageTabs {
  private static final int MOST_LINES = 2000;

  private final ListView<Diagnostic> list = new ListView<>();
  private final TextArea printed = new TextArea();
  private final Tab problems = new Tab("Problems", list);
  private final Tab output = new Tab("Output", printed);
  private final ReadOnlyIntegerWrapper problemCount = new ReadOnlyIntegerWrapper();
  private final ReadOnlyIntegerWrapper outputCount = new ReadOnlyIntegerWrapper();
  private final Consumer<Span> onChosen;

  /** Tabs that list the problems of each outcome that they are shown. */
  public MessageTabs(Consumer<Span> onChosen) {
    this(FXCollections.observableArrayList(), onChosen);
    ownList = true;
  }

  private boolean ownList;

  /** Tabs for a list of problems, which hand over the place of one when it is chosen. */
  public MessageTabs(ObservableList<Diagnostic> listed, Consumer<Span> onChosen) {
    list.setItems(listed);
    problemCount.bind(Bindings.size(listed));
    problems.textProperty().bind(problemCount.map(count -> counted("Problems", count.intValue())));
    output.textProperty().bind(outputCount.map(count -> counted("Output", count.intValue())));
    this.onChosen = onChosen;
    list.setId("problems");
    list.setAccessibleText("Problems");
    list.setPlaceholder(new Label("No problems"));
    list.setCellFactory(unused -> new ProblemCell());
    list.getStylesheets().add(EditorStyles.url());
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER && !list.getSelectionModel().isEmpty()) {
            onChosen.accept(list.getSelectionModel().getSelectedItem().span());
          }
        });
    printed.setId("output");
    printed.setAccessibleText("Output");
    printed.setPromptText("What the model prints appears here");
    printed.setEditable(false);
    printed.getStylesheets().add(EditorStyles.url());
  }

  public Tab problemsTab() {
    return problems;
  }

  public Tab outputTab() {
    return output;
  }

  public ReadOnlyIntegerProperty problemCount() {
    return problemCount.getReadOnlyProperty();
  }

  /** The number of lines printed. */
  public ReadOnlyIntegerProperty outputCount() {
    return outputCount.getReadOnlyProperty();
  }

  /** Shows what a run printed. */
  public void show(Outcome outcome) {
    if (ownList) {
      list.getItems().setAll(outcome.diagnostics());
    }
    List<String> lines = outcome.output();
    int skipped = Math.max(0, lines.size() - MOST_LINES);
    String text =
        (skipped > 0 ? "… " + skipped + " earlier lines\n" : "")
            + String.join("\n", lines.subList(skipped, lines.size()));
    if (!text.equals(printed.getText())) {
      printed.setText(text);
    }
    outputCount.set(lines.size());
  }

  private static String counted(String title, int count) {
    return count == 0 ? title : title + " (" + count + ")";
  }

  private final class ProblemCell extends ListCell<Diagnostic> {
    ProblemCell() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Diagnostic problem, boolean empty) {
      super.updateItem(problem, empty);
      setGraphic(problem == null ? null : describe(problem));
      setAccessibleText(problem == null ? null : problem.span() + ": " + problem.message());
    }

    private Node describe(Diagnostic problem) {
      TextFlow flow = problemText(problem, true);
      String joint = "\nin ";
      for (Diagnostic.TraceEntry entry : problem.chain()) {
        Text link =
            MarkdownText.styled(
                entry.name() + (entry.times() > 1 ? " ×" + entry.times() : ""), "is-link");
        link.setOnMouseClicked(event -> choose(event, entry.span()));
        flow.getChildren().addAll(MarkdownText.styled(joint, "is-hint"), link);
        joint = " › ";
      }
      flow.setOnMouseClicked(event -> choose(event, problem.span()));
      flow.prefWidthProperty().bind(list.widthProperty().subtract(36));
      return new Group(flow);
    }

    private void choose(MouseEvent event, Span span) {
      event.consume();
      onChosen.accept(span);
    }
  }

  /** A problem with its hint, and if wanted with its place. */
  public static TextFlow problemText(Diagnostic problem, boolean withPlace) {
    TextFlow flow =
        new TextFlow(
            MarkdownText.styled(
                problem.isError() ? "error  " : "warning  ",
                problem.isError() ? "is-error" : "is-warning"),
            MarkdownText.styled(problem.message() + "  ", "is-message"),
            MarkdownText.styled(withPlace ? problem.span().toString() : "", "is-link"));
    if (problem.hint() != null) {
      flow.getChildren().add(MarkdownText.styled("\n" + problem.hint(), "is-hint"));
    }
    return flow;
  }
}
