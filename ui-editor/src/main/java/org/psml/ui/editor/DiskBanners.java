package org.psml.ui.editor;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.psml.engine.base.Storage;
import org.psml.ui.common.Widgets;
import org.psml.ui.editor.assist.EditorServices;
import org.psml.ui.editor.document.DiskReconciler;
import org.psml.ui.editor.document.DiskState;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.widget.EditorControls;

/** The banners above a document's code that tell what has happened to its file, or ask about it. */
final class DiskBanners {
  private static final List<String> LEGACY_ENCODINGS =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "Shift_JIS",
          "GBK",
          "Big5",
          "EUC-KR");

  private final Document document;
  private final DiskReconciler reconciler;
  private final Consumer<String> messages;
  private final Runnable onAnswered;

  private interface Answer {
    /** Returns what to tell the user. */
    String carryOut() throws IOException;
  }

  DiskBanners(Document document, EditorServices services, Runnable onAnswered) {
    this.document = document;
    this.reconciler = services.documents().reconciler();
    this.messages = services.messages();
    this.onAnswered = onAnswered;
  }

  Node node() {
    return new VBox(
        banner(
            DiskState.CHANGED,
            "This file has changed on disk. The version that you do not choose is kept beside it.",
            button("_Keep Mine", "Keep the text that is shown here", () -> resolve(true)),
            button("_Load Theirs", "Load the text that is on disk", () -> resolve(false))),
        banner(
            DiskState.DELETED,
            "This file has been deleted or moved. Its text is only here.",
            button("Save A_gain", "Write the file again", this::save)),
        banner(
            DiskState.DAMAGED,
            "The file on disk cannot be read as text any more. Saving keeps a copy of it.",
            button("Save A_gain", "Write the file again", this::save)),
        encodingBanner());
  }

  private Node banner(DiskState state, String text, Button... answers) {
    Label label = Widgets.wrappingLabel();
    label.setText(text);
    Node banner = EditorControls.banner(label, answers);
    Widgets.showWhile(banner, document.diskState().isEqualTo(state));
    return banner;
  }

  private Node encodingBanner() {
    Label label = Widgets.wrappingLabel();
    label
        .textProperty()
        .bind(
            Bindings.concat(
                "Not saved: ", document.encodingProblem(), ". Which encoding is the file in?"));
    ChoiceBox<String> encodings = new ChoiceBox<>();
    encodings.getItems().addAll(LEGACY_ENCODINGS.stream().filter(Charset::isSupported).toList());
    encodings.getSelectionModel().selectFirst();
    encodings.setAccessibleText("The file's encoding");
    Node banner =
        EditorControls.banner(
            label,
            encodings,
            button(
                "Save as _UTF-8",
                "Convert the file from this encoding to UTF-8",
                () -> {
                  reconciler.convertToUtf8(document, Charset.forName(encodings.getValue()));
                  return "Saved " + document.name() + " as UTF-8, with the old file beside it";
                }));
    Widgets.showWhile(banner, document.encodingProblem().isNotEmpty());
    return banner;
  }

  private String resolve(boolean keepMine) throws IOException {
    return "The other version is in " + reconciler.resolve(document, keepMine).getFileName();
  }

  private String save() throws IOException {
    document.save();
    return "Saved " + document.name();
  }

  private Button button(String title, String name, Answer answer) {
    return Widgets.button(
        title,
        name,
        () -> {
          try {
            messages.accept(answer.carryOut());
            onAnswered.run();
          } catch (IOException fault) {
            messages.accept(document.name() + " is left as it is: " + Storage.reason(fault));
          }
        });
  }
}
