package org.psml.app.studio.selection;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Amount;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.ui.common.LatestTaskRunner;
import org.psml.ui.inspector.table.QuantityTable;
import org.psml.ui.inspector.tree.QueryBox;
import org.psml.ui.viewport.Viewport;
import org.psml.ui.viewport.scene.Filter;
import org.psml.ui.viewport.scene.Target;

/** Carries out the query box's path: on the view, and if asked on the table and the exports. */
public final class QueryController implements AutoCloseable {
  public final QueryBox box = new QueryBox();

  private final StringBinding followedPath =
      Bindings.when(box.following()).then(box.path()).otherwise("");
  private final SelectionSync sync;
  private final ObjectProperty<Filter> filter;
  private final QuantityTable table;
  private final LatestTaskRunner runner = new LatestTaskRunner("query", this::fail);
  private @Nullable Model model;
  private boolean isOwnChange;

  public QueryController(SelectionSync sync, Viewport viewport, QuantityTable table) {
    this.sync = sync;
    this.filter = viewport.options().filter;
    this.table = table;
    List.of(box.path(), box.isolating(), box.following())
        .forEach(setting -> setting.addListener((unused, old, now) -> update()));
    filter.addListener(
        (unused, old, now) -> {
          // "Show all" ends the isolation too.
          if (old.isolated() instanceof Target.Query
              && !isOwnChange
              && !(now.isolated() instanceof Target.Query)) {
            box.isolating().set(false);
          }
        });
  }

  /** True while the table waits for the matches of the query, or for their quantities. */
  public BooleanBinding tableIsWaiting() {
    return runner.busy().and(box.following()).or(table.busy());
  }

  /** The path while the table, the exports and the analyses follow it; otherwise empty. */
  public ObservableValue<String> followedPath() {
    return followedPath;
  }

  /** Fills the table from a model, or from none. */
  public void show(@Nullable Model newModel) {
    model = newModel;
    update();
  }

  /** What an export takes of a model. Safe on any thread; throws if the path is not valid. */
  public UnaryOperator<Model> exportFilter() {
    String path = followedPath.get().strip();
    return path.isEmpty() ? whole -> whole : whole -> whole.select(new ShapePath(path));
  }

  private void update() {
    String path = box.path().get().strip();
    Model whole = model;
    if (path.isEmpty() || whole == null || !box.following().get()) {
      showWhole();
    }
    if (path.isEmpty() || whole == null) {
      runner.stop();
      mark(null);
      box.clearResult();
    } else {
      runner.start(
          cancellation -> {
            Model matches = whole.select(new ShapePath(path));
            return () -> found(path, matches);
          });
    }
  }

  private void showWhole() {
    table.show(model);
    table.setCaption("");
  }

  private void found(String path, Model matches) {
    box.showMatches(Amount.of(matches.root()));
    mark(new Target.Query(path));
    if (box.following().get()) {
      table.show(matches);
      table.setCaption("Only the matches of " + path);
    }
  }

  private void fail(String reason) {
    box.showFault(reason);
    mark(null);
    showWhole();
  }

  private void mark(@Nullable Target matches) {
    boolean isolating = box.isolating().get() && matches != null;
    sync.setMatches(isolating ? null : matches);
    if (isolating || filter.get().isolated() instanceof Target.Query) {
      isOwnChange = true;
      filter.set(filter.get().isolating(isolating ? matches : null));
      isOwnChange = false;
    }
  }

  @Override
  public void close() {
    runner.close();
  }
}
