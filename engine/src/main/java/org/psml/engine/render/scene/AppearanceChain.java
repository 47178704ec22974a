package org.psml.engine.render.scene;

import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Appearance;

/**
 * The settings that lie between an index and one of its instances: those of {@code outer}, then
 * either one rule's or another chain. Chains are equal only if identical.
 */
public final class AppearanceChain {
  public final @Nullable AppearanceChain outer;
  public final @Nullable Appearance settings;
  public final @Nullable AppearanceChain inner;

  /** Tells most chains apart, far more cheaply than an identity hash does. */
  public final int serial;

  AppearanceChain(
      @Nullable AppearanceChain outer,
      @Nullable Appearance settings,
      @Nullable AppearanceChain inner,
      int serial) {
    this.outer = outer;
    this.settings = settings;
    this.inner = inner;
    this.serial = serial;
  }
}
