package org.psml.app.studio.pull;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.live.LiveSession.Result;
import org.psml.app.studio.selection.SelectionSync;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.pull.Effect;
import org.psml.engine.pull.EffectFinder;
import org.psml.engine.pull.Face;
import org.psml.engine.pull.FaceTracker;
import org.psml.ui.common.InvalidValueException;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.viewport.Viewport;
import org.psml.ui.viewport.tools.PullHandle;

/** Puts a handle on the selected element, finds what moves its face, and carries out pulls. */
public final class PullController implements PullHandle.Listener, AutoCloseable {
  /** After so long with something to offer, the search leaves the cores alone. */
  private static final Duration PATIENCE = Duration.seconds(2);

  private final Documents documents;
  private final Viewport viewport;
  private final PullHandle handle;
  private final SelectionSync selection;
  private final EffectFinder finder = new EffectFinder();
  private final LatestTaskRunner runner = new LatestTaskRunner("pull", this::say);
  private final PauseTransition patience = new PauseTransition(PATIENCE);

  /** Typing and sliders need the cores more than a search that their next step would outdate. */
  private final PauseTransition rest = new PauseTransition(Duration.millis(250));

  private final List<Effect> effects = new ArrayList<>();
  private @Nullable Result basis;
  private @Nullable FaceTracker tracker;
  private @Nullable PullGesture gesture;
  private boolean isHeld;

  /** The last move of a drag, which may have begun before any value was known to move the face. */
  private Runnable pending = () -> {};

  /**
   * The title of the value that the user chose or pulled, which stays in use while it is offered.
   */
  private String preferred = "";

  /** What the last pull ended in. */
  private String ending = "";

  public PullController(Documents documents, Viewport viewport, SelectionSync selection) {
    this.documents = documents;
    this.viewport = viewport;
    this.selection = selection;
    handle = viewport.pull();
    handle.setListener(this);
    patience.setOnFinished(event -> runner.stop());
    rest.setOnFinished(event -> search());
    documents.addListener(dragging -> textChanged());
    selection.setOnChosen(this::grabFacing);
  }

  /** An element that was not clicked on is held by the face that is most toward the viewer. */
  private void grabFacing() {
    Lineage lineage = selection.selected().get();
    Element element = lineage == null ? null : lineage.element();
    if (element == null) {
      drop();
      return;
    }
    Vec3 toward = element.pose().rotation().inverse().apply(viewport.camera().forward().times(-1));
    Vec3 axis =
        Stream.of(
                new Vec3(toward.x(), 0, 0), new Vec3(0, toward.y(), 0), new Vec3(0, 0, toward.z()))
            .max(Comparator.comparingDouble(Vec3::length))
            .orElseThrow()
            .unit();
    double half = Math.abs(axis.dot(element.solid().size())) / 2;
    grab(element.pose().apply(axis.times(half)), element.pose().rotation().apply(axis));
  }

  /** Puts the handle on the face of the selected element that is at a point. */
  public void grab(Vec3 point, Vec3 normal) {
    drop();
    Lineage lineage = selection.selected().get();
    Model model = basis == null ? null : basis.outcome().model();
    if (model != null && lineage != null && lineage.element() != null) {
      tracker = new FaceTracker(model, lineage, point, normal);
      handle.show(tracker.first());
      search();
    }
  }

  public void drop() {
    stopSearch();
    gesture = null;
    tracker = null;
    preferred = "";
    ending = "";
    handle.show(null);
  }

  private void stopSearch() {
    runner.stop();
    patience.stop();
    rest.stop();
  }

  /** Effects belong to the text that they were found in. */
  private void textChanged() {
    if (gesture == null && tracker != null) {
      stopSearch();
      effects.clear();
      ending = "";
      offer();
    }
  }

  /** Takes each outcome, after the selection has. */
  public void show(Result result) {
    basis = result;
    PullGesture running = gesture;
    if (running != null) {
      running.follow(result.outcome()).ifPresent(this::showFace);
      say(running.describe());
      endIfSettled();
    } else {
      holdAgain();
    }
  }

  private void showFace(Face face) {
    handle.show(face);
    selection.follow(face.lineage());
  }

  /** Takes hold of the same face in the newest model. */
  private void holdAgain() {
    Model model = basis == null ? null : basis.outcome().model();
    if (tracker == null) {
      return;
    }
    stopSearch();
    effects.clear();
    offer();
    if (model == null) {
      say("The text has an error.");
      return;
    }
    Face face = tracker.in(model).orElse(null);
    if (face == null) {
      drop();
    } else {
      tracker = new FaceTracker(model, face.lineage(), face.point(), face.normal());
      showFace(face);
      rest.playFromStart();
    }
  }

  private void search() {
    Result from = requireNonNull(basis);
    FaceTracker face = requireNonNull(tracker);
    effects.clear();
    offer();
    say(ending.isEmpty() ? "Finding what moves this face…" : ending);
    runner.start(
        cancellation -> {
          finder.find(
              from.outcome(),
              from.sections(),
              face,
              cancellation,
              effect -> LatestTaskRunner.post(cancellation, () -> add(effect)));
          return () -> {
            if (effects.isEmpty()) {
              say("No number in your text moves this face.");
            }
          };
        });
  }

  private void add(Effect effect) {
    if (effects.isEmpty()) {
      patience.playFromStart();
    }
    effects.add(effect);
    effects.sort(Effect.BEST_FIRST);
    offer();
    pending.run();
  }

  private int chosenIndex() {
    return Math.max(0, titles().indexOf(preferred));
  }

  private List<String> titles() {
    return effects.stream().map(effect -> effect.candidate().title()).toList();
  }

  private void offer() {
    handle.offer(titles(), chosenIndex());
    if (!effects.isEmpty() && gesture == null) {
      say(
          ending.isEmpty()
              ? "= " + Wording.number(effects.get(chosenIndex()).candidate().value())
              : ending);
    }
  }

  private void say(String text) {
    handle.say(text);
  }

  private PullGesture begin(Effect effect, boolean setsThickness) {
    stopSearch();
    preferred = effect.candidate().title();
    gesture = new PullGesture(documents, requireNonNull(tracker), effect, setsThickness);
    offer();
    return gesture;
  }

  @Override
  public void pulled(double distance, double pixel) {
    pending = () -> pulled(distance, pixel);
    PullGesture running = gesture;
    if (running == null && !effects.isEmpty()) {
      running = begin(effects.get(chosenIndex()), false);
      isHeld = true;
    }
    if (running != null && isHeld) {
      running.aim(distance, pixel);
      say(running.describe());
    }
  }

  @Override
  public void released() {
    pending = () -> {};
    isHeld = false;
    endIfSettled();
  }

  private void endIfSettled() {
    if (gesture != null && ((gesture.isSettled() && !isHeld) || gesture.isOvertaken())) {
      ending = gesture.describe();
      gesture = null;
      holdAgain();
    }
  }

  @Override
  public void cancelled() {
    pending = () -> {};
    PullGesture running = gesture;
    if (running != null) {
      running.cancel();
      gesture = null;
      ending = "";
      holdAgain();
    }
  }

  @Override
  public void chosen(int index) {
    preferred = titles().get(index);
    ending = "";
    if (gesture != null && isHeld) {
      gesture.switchTo(effects.get(index));
    }
    offer();
  }

  @Override
  public void typed(double thickness) {
    if (!(thickness > 0) || gesture != null || effects.isEmpty()) {
      throw new InvalidValueException(
          thickness > 0 ? "no value is known that changes this size" : "a size must be above 0");
    }
    Effect effect =
        Stream.concat(Stream.of(effects.get(chosenIndex())), effects.stream())
            .filter(each -> Math.abs(each.growth()) > 1e-3 * Math.abs(each.slope()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        "the values that move this face do not change its size"));
    isHeld = false;
    begin(effect, true).aim(thickness, 1e-5 * thickness);
    endIfSettled();
  }

  @Override
  public void close() {
    stopSearch();
    runner.close();
    finder.close();
  }
}
