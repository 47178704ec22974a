package org.psml.engine.code.input;

import org.jspecify.annotations.Nullable;

/**
 * Something that a subtree can read from outside itself: a question, whose answer depends on where
 * and when it is asked. Equal questions are one object, from one {@link InputRegistry}.
 *
 * @param id counts from 0 without gaps
 */
public record Input(int id, Kind kind, String name) {
  /** What is asked for. */
  public enum Kind {
    /** The fingerprint of a unit of code. */
    CODE,
    /** A variable of the method around a rule. */
    LOCAL,
    /** One entry of such a variable, at an index that is another: named as {@code array[index]}. */
    ENTRY,
    FIELD,
    STATIC,
    ATTRIBUTE,
    /** The values of a group in an attribute file. */
    GROUP,
    /** Whether an image file is fit for use. */
    IMAGE,
    /** The content of a mesh file and of the files that it names. */
    MESH,
    /** The content of a file of outlines. */
    OUTLINES,

    /** The place of a shape in the world. */
    POSE,
    PATH,
    VOID,
    MATERIAL,
    RANDOM,
    /** The place among the pieces of the nearest cut. */
    PIECE
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Input that
        && id == that.id
        && kind == that.kind
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    int hash = id;
    hash = 31 * hash + kind.hashCode();
    return 31 * hash + name.hashCode();
  }
}
