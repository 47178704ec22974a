package org.psml.ui.inspector.quake;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.model.Model;
import org.psml.engine.model.Statistics;
import org.psml.engine.physics.Quake;
import org.psml.engine.physics.QuakeRecording;
import org.psml.engine.physics.Simulation;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.common.Widgets;
import org.psml.ui.inspector.InspectorStyles;

/** Shakes the model, and plays what happened. */
public final class QuakePanel implements AutoCloseable {
  /** What the panel needs of the window. */
  public interface Host {
    /** Hands over the model of the text on screen, or tells the user why there is none. */
    void withModel(Consumer<Model> action);

    /** Shows a frame in place of the model, or with null the model again. */
    void showFrame(@Nullable Model frame);

    /** Exports the motion as glTF, the final state as OBJ, or the report as CSV. */
    void export(QuakeRecording recording, ExportFormat format);
  }

  private final Host host;
  private final Label note = Widgets.label("", "note");
  private final QuakeForm form = new QuakeForm(this::say);
  private final QuakePlayer player;
  private final LatestTaskRunner runner = new LatestTaskRunner("earthquake", this::say);
  private final ProgressBar progress = new ProgressBar(0);
  private final ObjectProperty<@Nullable QuakeRecording> record = new SimpleObjectProperty<>();
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final ScrollPane root = new ScrollPane();
  private final Supplier<Optional<String>> obstacle;

  /** A panel that asks {@code obstacle}, when it comes into view, why it could not work here. */
  public QuakePanel(Host host, Supplier<Optional<String>> obstacle) {
    this.host = host;
    this.obstacle = obstacle;
    player = new QuakePlayer(frame -> host.showFrame(active.get() ? frame : null));
    note.setId("quake-note");
    note.setWrapText(true);
    Widgets.showWhile(player.node, record.isNotNull());
    VBox content = new VBox(form.node, commands(), player.node, note);
    content.getStyleClass().add("content");
    root.setContent(content);
    root.setFitToWidth(true);
    form.quake().addListener((unused, old, now) -> describe());
    active.addListener((unused, was, now) -> cameOrWent());
    InspectorStyles.apply(root, "quake");
    describe();
  }

  private HBox commands() {
    Button run = new Button();
    run.setId("quake-run");
    run.getStyleClass().add(Styles.ACCENT);
    run.textProperty().bind(Bindings.when(runner.busy()).then("Cancel").otherwise("Shake"));
    run.setOnAction(
        event -> {
          if (runner.busy().get()) {
            stop();
          } else {
            run();
          }
        });
    progress.visibleProperty().bind(runner.busy());
    progress.getStyleClass().add(Styles.SMALL);
    MenuButton export = new MenuButton("Export");
    export.setId("quake-export");
    export.getItems().setAll(exportItems());
    export.disableProperty().bind(record.isNull());
    return Widgets.row(run, Widgets.wide(progress), export);
  }

  /** New menu items that export the record. */
  public List<MenuItem> exportItems() {
    return List.of(
        exportItem("Collapse as Animated glTF…", ExportFormat.GLB),
        exportItem("Final State as OBJ…", ExportFormat.OBJ),
        exportItem("Displacements as CSV…", ExportFormat.CSV));
  }

  private MenuItem exportItem(String title, ExportFormat format) {
    MenuItem item = new MenuItem(title);
    item.disableProperty().bind(record.isNull());
    item.setOnAction(
        event ->
            Optional.ofNullable(record.get())
                .ifPresent(recording -> host.export(recording, format)));
    return item;
  }

  public Region node() {
    return root;
  }

  /** Whether the panel is in view. Only then does its record take the model's place. */
  public BooleanProperty active() {
    return active;
  }

  public ReadOnlyBooleanProperty busy() {
    return runner.busy();
  }

  /** Takes note of the model's labels. */
  public void offer(Statistics statistics) {
    form.offer(statistics);
  }

  /** Simulates with the settings as they are, and then plays. */
  public void run() {
    Quake quake = form.quake().get();
    host.withModel(
        model -> {
          forget();
          progress.setProgress(0);
          runner.start(
              cancellation -> {
                QuakeRecording recording =
                    Simulation.run(
                        model,
                        quake,
                        cancellation,
                        share ->
                            LatestTaskRunner.post(cancellation, () -> progress.setProgress(share)));
                return () -> play(recording);
              });
        });
  }

  private void play(QuakeRecording recording) {
    record.set(recording);
    player.load(recording);
    player.playing.set(active.get());
    say(recording.summary() + overlaps(recording.overlaps()));
  }

  private static String overlaps(List<QuakeRecording.Overlap> pairs) {
    return pairs.isEmpty()
        ? ""
        : "\nSolids that overlap move as one: "
            + Wording.count(pairs.size(), "pair")
            + ", such as "
            + pairs.get(0).one()
            + " and "
            + pairs.get(0).other()
            + ".";
  }

  public void stop() {
    if (runner.busy().get()) {
      runner.stop();
      say("Cancelled.");
    }
  }

  /** Drops the record and any run, as the model that they were made from has changed. */
  public void forget() {
    if (record.get() != null || runner.busy().get()) {
      runner.stop();
      player.unload();
      record.set(null);
      host.showFrame(null);
      describe();
    }
  }

  private void cameOrWent() {
    player.playing.set(false);
    player.showFrame();
    if (active.get()) {
      obstacle
          .get()
          .ifPresent(
              reason -> {
                say(reason);
                ((VBox) root.getContent())
                    .getChildren()
                    .forEach(part -> part.setDisable(!part.equals(note)));
              });
    }
  }

  private void describe() {
    say(
        String.format(
            Locale.ROOT,
            "The ground's acceleration peaks at %.2f g. Lengths count as metres.",
            form.quake().get().peakAcceleration() / Quake.GRAVITY));
  }

  private void say(String text) {
    note.setText(text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1));
  }

  @Override
  public void close() {
    player.unload();
    runner.close();
  }
}
