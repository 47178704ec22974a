package org.psml.engine.code;

/** Where a named variable lives among its {@link Slots}, and how a read of it is reported. */
public record Binding(Type type, int slot, boolean isFinal, Input input) {}
