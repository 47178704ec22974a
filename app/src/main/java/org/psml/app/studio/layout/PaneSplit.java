package org.psml.app.studio.layout;

import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/**
 * A pane along one edge, the rest beside it, and a divider that pointer or arrow keys move.
 *
 * <p>{@code SplitPane} cannot collapse a pane or be moved by keys, and it forgets its positions
 * whenever the window is too small for them, as every window is while it opens. Here the wanted
 * size is kept apart from the size that fits.
 */
final class PaneSplit extends Region {
  private static final PseudoClass HORIZONTAL = PseudoClass.getPseudoClass("horizontal");
  private static final double GRIP = 7;
  private static final double KEY_STEP = 24;

  /** What the rest keeps for as long as the pane can give way. */
  private static final double LEAST_REST = 200;

  final ObjectProperty<Side> edge = new SimpleObjectProperty<>(Side.LEFT);
  final BooleanProperty open = new SimpleBooleanProperty(true);

  /** What the user chose, in pixels at an interface scale of 1; NaN for the usual size. */
  final DoubleProperty wanted = new SimpleDoubleProperty(Double.NaN);

  private final Region divider = new Region();
  private final Node pane;
  private final Node rest;
  private final ObservableDoubleValue scale;
  private final double least;
  private final DoubleUnaryOperator usual;
  private double sizeBeforeDrag;

  /**
   * A split whose pane collapses when it is dragged to under half of {@code least}.
   *
   * @param usual gives the pane's usual size from the whole length
   */
  PaneSplit(
      String name,
      Node pane,
      Node rest,
      ObservableDoubleValue scale,
      double least,
      DoubleUnaryOperator usual) {
    this.pane = pane;
    this.rest = rest;
    this.scale = scale;
    this.least = least;
    this.usual = usual;
    divider.getStyleClass().add("pane-divider");
    divider.setAccessibleText("Divider of the " + name);
    divider.setFocusTraversable(true);
    divider.visibleProperty().bind(open);
    divider.setOnMousePressed(event -> sizeBeforeDrag = wanted.get());
    divider.setOnMouseDragged(this::drag);
    divider.setOnMouseReleased(this::drop);
    divider.setOnMouseClicked(
        event -> wanted.set(event.getClickCount() == 2 ? Double.NaN : wanted.get()));
    divider.setOnKeyPressed(this::step);
    if (!(pane instanceof Dock)) {
      pane.visibleProperty().bind(open);
    }
    pane.setClip(new Rectangle());
    rest.setClip(new Rectangle());
    getChildren().addAll(rest, pane, divider);
    edge.addListener(unused -> requestLayout());
    open.addListener((unused, was, now) -> requestLayout());
    wanted.addListener((unused, old, now) -> requestLayout());
    setMinSize(0, 0);
    setPrefSize(0, 0);
  }

  private boolean isAcross() {
    return edge.get().isVertical();
  }

  private double length() {
    return isAcross() ? getWidth() : getHeight();
  }

  /** The pane's size in this window. A folded dock keeps its row of tabs. */
  private double size() {
    if (!open.get()) {
      return pane instanceof Dock dock ? dock.foldedHeight() : 0;
    }
    double whole = length() / scale.get();
    double size = Double.isNaN(wanted.get()) ? usual.applyAsDouble(whole) : wanted.get();
    double most = Math.max(whole - leastOfRest(), whole / 3);
    return Math.round(scale.get() * Math.min(most, Math.max(least, size)));
  }

  private double leastOfRest() {
    return rest instanceof PaneSplit inner && inner.isAcross() == isAcross()
        ? inner.leastOfRest() + (inner.open.get() ? inner.least : 0)
        : LEAST_REST;
  }

  @Override
  protected void layoutChildren() {
    double size = size();
    boolean first = edge.get() == Side.LEFT || edge.get() == Side.TOP;
    double border = first ? size : length() - size;
    place(rest, first ? border : 0, length() - size);
    if (size > 0) {
      place(pane, first ? 0 : border, size);
    }
    place(divider, border - Math.floor(GRIP / 2), GRIP);
    divider.setCursor(isAcross() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
    divider.pseudoClassStateChanged(HORIZONTAL, !isAcross());
  }

  private void place(Node node, double start, double size) {
    double width = isAcross() ? size : getWidth();
    double height = isAcross() ? getHeight() : size;
    node.resizeRelocate(isAcross() ? start : 0, isAcross() ? 0 : start, width, height);
    if (node.getClip() instanceof Rectangle clip) {
      clip.setWidth(width);
      clip.setHeight(height);
    }
  }

  private double sizeAt(MouseEvent event) {
    Point2D at = sceneToLocal(event.getSceneX(), event.getSceneY());
    double along = isAcross() ? at.getX() : at.getY();
    return (edge.get() == Side.LEFT || edge.get() == Side.TOP ? along : length() - along)
        / scale.get();
  }

  private void drag(MouseEvent event) {
    wanted.set(Math.max(least, sizeAt(event)));
  }

  private void drop(MouseEvent event) {
    if (sizeAt(event) < least / 2) {
      wanted.set(sizeBeforeDrag);
      open.set(false);
    }
  }

  private void step(KeyEvent event) {
    int forward =
        switch (event.getCode()) {
          case RIGHT, DOWN -> 1;
          case LEFT, UP -> -1;
          default -> 0;
        };
    if (forward != 0) {
      int growth = edge.get() == Side.LEFT || edge.get() == Side.TOP ? forward : -forward;
      wanted.set(Math.max(least, size() / scale.get() + growth * KEY_STEP));
      event.consume();
    }
  }
}
