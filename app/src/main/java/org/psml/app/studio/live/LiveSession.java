package org.psml.app.studio.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.FileWatch;
import org.psml.engine.project.LiveLoop;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.tune.ParameterSection;
import org.psml.ui.editor.document.Documents;

/** Keeps the outcome of one model up to date with the documents. Belongs to the UI thread. */
public final class LiveSession implements AutoCloseable {
  /** How the newest request stands. */
  public enum State {
    WORKING,
    STOPPED,
    DONE
  }

  /** An outcome with its controls. */
  public record Result(Outcome outcome, List<ParameterSection> sections) {}

  /** The file whose {@code main} runs; null until one is open. */
  public final ObjectProperty<@Nullable Path> main = new SimpleObjectProperty<>();

  public final LongProperty seed = new SimpleLongProperty();
  public final IntegerProperty segments = new SimpleIntegerProperty(Options.DEFAULT.segments());
  public final IntegerProperty limits = new SimpleIntegerProperty(Options.DEFAULT.limits());

  private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.DONE);
  private final Documents documents;
  private final Consumer<Request> onRequest;
  private final Engine engine = new Engine();
  private final FileWatch disk;
  private final LiveLoop loop;
  private final List<Consumer<Result>> listeners = new ArrayList<>();
  private final List<Consumer<@Nullable Outcome>> waiting = new ArrayList<>();
  private Runnable onOtherModel = () -> {};
  private boolean isMoving;
  private @Nullable Request newest;
  private @Nullable Outcome latest;
  private volatile @Nullable Outcome lastGood;
  private volatile BiConsumer<Model, Model> onDerived = (earlier, next) -> {};

  /** A session that tells {@code onRequest} of each request, before it is derived. */
  public LiveSession(Documents documents, Consumer<Request> onRequest) {
    this.onRequest = onRequest;
    this.documents = documents;
    disk = new FileWatch(() -> Platform.runLater(documents::syncWithDisk));
    loop = new LiveLoop(disk.over(engine), disk.overPreviews(engine), this::finished);
    documents
        .all()
        .addListener((InvalidationListener) unused -> disk.keep(documents.texts().keySet()));
    documents.addListener(this::request);
    List.of(seed, segments, limits)
        .forEach(option -> option.addListener((unused, old, now) -> request(false)));
    main.addListener(
        (unused, old, now) -> {
          stop();
          if (!isMoving) {
            latest = null;
            lastGood = null;
            onOtherModel.run();
          }
          request(false);
        });
  }

  public ReadOnlyObjectProperty<State> state() {
    return state.getReadOnlyProperty();
  }

  public void addListener(Consumer<Result> listener) {
    listeners.add(listener);
  }

  /** Called when {@link #main} has become another model, and not the same under another name. */
  public void setOnOtherModel(Runnable listener) {
    onOtherModel = listener;
  }

  /** Called on the loop's thread with the last good model and a newer, before the listeners are. */
  public void setOnDerived(BiConsumer<Model, Model> listener) {
    onDerived = listener;
  }

  /** Follows the main file to a new name or place. */
  public void moveMain(Path to) {
    isMoving = true;
    main.set(to);
    isMoving = false;
  }

  /** The newest outcome, which may be behind the text. */
  public Optional<Outcome> latest() {
    return Optional.ofNullable(latest);
  }

  /** The newest outcome that has a model. */
  public Optional<Outcome> lastGood() {
    return Optional.ofNullable(lastGood);
  }

  /** Runs again, and hands over an outcome of the text on screen, or null after Stop. */
  public void whenUpToDate(Consumer<@Nullable Outcome> waiter) {
    waiting.add(waiter);
    request(false);
  }

  public void run() {
    request(false);
  }

  public void stop() {
    loop.stop();
    if (state.get() == State.WORKING) {
      state.set(State.STOPPED);
    }
    takeWaiting().forEach(waiter -> waiter.accept(null));
  }

  private void request(boolean dragging) {
    Path file = main.get();
    if (file != null) {
      Options options = new Options(seed.get(), segments.get(), Map.of(), List.of(), limits.get());
      newest = new Request(file, documents.texts(), options);
      state.set(State.WORKING);
      onRequest.accept(newest);
      if (dragging) {
        loop.follow(newest);
      } else {
        loop.submit(newest);
      }
    }
  }

  /** Called on the loop's thread. */
  private void finished(Outcome outcome) {
    Outcome earlier = lastGood;
    if (earlier != null
        && earlier.model() != null
        && outcome.model() != null
        && earlier.request().main().equals(outcome.request().main())) {
      onDerived.accept(earlier.model(), outcome.model());
    }
    Result result = new Result(outcome, ParameterSection.of(outcome));
    Platform.runLater(() -> publish(result));
  }

  @SuppressWarnings("ReferenceEquality") // an equal, older request may have read older files
  private void publish(Result result) {
    Outcome outcome = result.outcome();
    if (!outcome.request().main().equals(main.get())) {
      return;
    }
    latest = outcome;
    lastGood = outcome.model() == null ? lastGood : outcome;
    listeners.forEach(listener -> listener.accept(result));
    // A preview is up to date for the eye, but an export waits for the final run.
    if (outcome.request() == newest && (waiting.isEmpty() || !outcome.isPreview())) {
      state.set(State.DONE);
      takeWaiting().forEach(waiter -> waiter.accept(outcome));
    }
  }

  private List<Consumer<@Nullable Outcome>> takeWaiting() {
    List<Consumer<@Nullable Outcome>> taken = List.copyOf(waiting);
    waiting.clear();
    return taken;
  }

  @Override
  public void close() {
    main.set(null);
    disk.close();
    loop.close();
    engine.close();
  }
}
