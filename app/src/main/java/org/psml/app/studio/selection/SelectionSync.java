package org.psml.app.studio.selection;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.live.LiveSession;
import org.psml.engine.base.Span;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.model.Origin;
import org.psml.engine.project.Outcome;
import org.psml.engine.tune.ParameterSection;
import org.psml.ui.editor.Editor;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.inspector.tree.DerivationTree;
import org.psml.ui.inspector.tree.SelectionDetails;
import org.psml.ui.viewport.Viewport;
import org.psml.ui.viewport.scene.Filter;
import org.psml.ui.viewport.scene.Target;

/** Joins code, view, tree and table: what is selected in one shows in the others. */
public final class SelectionSync implements DerivationTree.Actions {
  public final DerivationTree tree = new DerivationTree(this);
  public final SelectionDetails details;

  /** Whether the rule at the caret lights up. */
  public final BooleanProperty followsCaret = new SimpleBooleanProperty(true);

  private final LiveSession session;
  private final Editor editor;
  private final Viewport viewport;
  private final ReadOnlyObjectWrapper<@Nullable Lineage> selected = new ReadOnlyObjectWrapper<>();
  private Runnable onPicked = () -> {};
  private Runnable onChosen = () -> {};
  private List<ParameterSection> sections = List.of();
  private @Nullable Target pointedAt;
  private @Nullable Target atCaret;
  private @Nullable Target matches;

  public SelectionSync(LiveSession session, Documents documents, Editor editor, Viewport viewport) {
    this.session = session;
    this.editor = editor;
    this.viewport = viewport;
    details = new SelectionDetails(documents, this::goTo);
    viewport.setOnPick(this::pick);
    editor
        .caret()
        .addListener((unused, old, now) -> highlightRuleAt(isTyping(old, now) ? null : now));
    followsCaret.addListener((unused, was, now) -> highlightRuleAt(editor.caret().get()));
    // An edit ends the highlight, so that what it changes can be seen.
    documents.addListener(dragging -> highlightRuleAt(null));
  }

  public ReadOnlyObjectProperty<@Nullable Lineage> selected() {
    return selected.getReadOnlyProperty();
  }

  /** Called when the user has clicked on an element. */
  public void setOnPicked(Runnable listener) {
    onPicked = listener;
  }

  /** Called when something else has been selected, or nothing, in any way but by an edit. */
  public void setOnChosen(Runnable listener) {
    onChosen = listener;
  }

  /** Moves the selection to what its element has become, and leaves the code where it is. */
  public void follow(Lineage lineage) {
    if (!lineage.equals(selected.get())) {
      setSelected(lineage);
    }
  }

  /** Follows a new model; the selection stays if the model still has it. */
  public void show(Model model, List<ParameterSection> newSections) {
    sections = newSections;
    tree.show(model);
    Lineage old = selected.get();
    setSelected(old == null ? null : old.in(model).orElse(null));
  }

  public void reset() {
    tree.show(null);
    matches = null;
    deselect();
  }

  public void deselect() {
    select(List.of());
  }

  /** Lights up a label for as long as the pointer is on its row. */
  public void pointAt(@Nullable String label) {
    pointedAt = label == null ? null : new Target.Named(label);
    updateHighlight();
  }

  /** Lights up the matches of a query, whenever nothing else is lit. */
  void setMatches(@Nullable Target target) {
    if (!Objects.equals(target, matches)) {
      matches = target;
      deselect();
    }
  }

  @Override
  public void select(List<Integer> trail) {
    atCaret = null;
    setSelected(find(trail).orElse(null));
    Lineage lineage = selected.get();
    tree.reveal(lineage == null ? List.of() : lineage.trail());
    if (lineage != null) {
      session
          .lastGood()
          .flatMap(outcome -> SourceMapping.ownCode(lineage, outcome))
          .ifPresent(editor::reveal);
    }
    onChosen.run();
  }

  @Override
  public void hide(List<Integer> trail) {
    find(trail).ifPresent(lineage -> filter(old -> old.hiding(target(lineage))));
    deselect();
  }

  @Override
  public void isolate(List<Integer> trail) {
    find(trail).ifPresent(lineage -> filter(old -> old.isolating(target(lineage))));
    deselect();
  }

  @Override
  public void hideLabel(String label) {
    filter(old -> old.hiding(new Target.Named(label)));
  }

  @Override
  public void isolateLabel(String label) {
    filter(old -> old.isolating(new Target.Named(label)));
    deselect();
  }

  @Override
  public void showAll() {
    filter(old -> Filter.NONE);
  }

  private void filter(UnaryOperator<Filter> change) {
    viewport.options().filter.set(change.apply(viewport.options().filter.get()));
  }

  private void pick(List<Integer> trail) {
    select(trail);
    if (selected.get() != null) {
      onPicked.run();
    }
  }

  private Optional<Lineage> find(List<Integer> trail) {
    return session.lastGood().map(Outcome::model).flatMap(model -> Lineage.of(model, trail));
  }

  private void setSelected(@Nullable Lineage lineage) {
    selected.set(lineage);
    if (lineage == null) {
      details.clear();
    } else {
      details.show(
          lineage,
          session
              .lastGood()
              .map(outcome -> SourceMapping.groupsAbove(lineage, sections, outcome))
              .orElse(List.of()));
    }
    updateHighlight();
  }

  private void goTo(Origin origin) {
    session.lastGood().flatMap(outcome -> outcome.locate(origin.site())).ifPresent(editor::reveal);
  }

  /** Whether the text has changed at the caret, which has stayed before or after the same text. */
  private static boolean isTyping(@Nullable Span old, @Nullable Span now) {
    if (old == null
        || now == null
        || !old.source().path().equals(now.source().path())
        || old.source().equals(now.source())) {
      return false;
    }
    int growth = now.source().text().length() - old.source().text().length();
    return now.start() == old.start() || now.start() == old.start() + growth;
  }

  private void highlightRuleAt(@Nullable Span caret) {
    atCaret =
        caret == null || !followsCaret.get()
            ? null
            : session
                .lastGood()
                .flatMap(outcome -> SourceMapping.madeAt(caret, outcome))
                .orElse(null);
    updateHighlight();
  }

  private void updateHighlight() {
    Lineage lineage = selected.get();
    viewport.highlight(
        Stream.of(pointedAt, atCaret, lineage == null ? null : target(lineage), matches)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null));
  }

  private static Target target(Lineage lineage) {
    return new Target.At(lineage.trail(), lineage.name());
  }
}
