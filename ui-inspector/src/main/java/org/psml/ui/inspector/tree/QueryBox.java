package org.psml.ui.inspector.tree;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.model.Amount;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;
import org.psml.ui.inspector.NumberText;

/** A box for a shape path, with what is to become of its matches. */
public final class QueryBox {
  private final TextField box = new TextField();
  private final ToggleButton isolate =
      Widgets.icon(new ToggleButton(), Feather.EYE, "Show only the matches");
  private final CheckBox follow = new CheckBox("Table and exports follow");
  private final Label result = Widgets.label("", "description");
  private final VBox root = new VBox(Widgets.row(Widgets.wide(box), isolate), result, follow);

  public QueryBox() {
    box.setId("query");
    box.setPromptText("Query, as in wall/brick");
    box.setAccessibleText("Query: a shape path");
    box.setTooltip(new Tooltip("A shape path, as terminals() takes it"));
    box.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            box.clear();
          }
        });
    isolate.setId("query-isolate");
    follow.setId("query-follow");
    result.setId("query-result");
    result.setWrapText(true);
    result.setMinHeight(Region.USE_PREF_SIZE);
    Widgets.showWhile(result, box.textProperty().isNotEmpty());
    Widgets.showWhile(follow, box.textProperty().isNotEmpty());
    InspectorStyles.apply(root, "query");
  }

  public Region node() {
    return root;
  }

  public StringProperty path() {
    return box.textProperty();
  }

  /** Whether the view shows only the matches, in place of lighting them up. */
  public BooleanProperty isolating() {
    return isolate.selectedProperty();
  }

  /** Whether the table and the exports hold only the matches. */
  public BooleanProperty following() {
    return follow.selectedProperty();
  }

  public void focus() {
    box.requestFocus();
  }

  public void showMatches(Amount amount) {
    say(amount.count() == 0 ? "No match" : NumberText.amount(amount), false);
  }

  public void clearResult() {
    say("", false);
  }

  public void showFault(String reason) {
    say(reason, true);
  }

  private void say(String text, boolean fault) {
    result.setText(text);
    box.pseudoClassStateChanged(Styles.STATE_DANGER, fault);
  }
}
