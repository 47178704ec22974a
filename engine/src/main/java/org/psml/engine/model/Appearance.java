package org.psml.engine.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One setting that a rule lays over what its shapes inherit, after those of {@code earlier}.
 *
 * <p>A list, because most rules set one key and a model may hold a million different ones.
 *
 * @param value of the class that the key names
 */
public record Appearance(Key key, Object value, @Nullable Appearance earlier) {
  /** What can be set. */
  public enum Key {
    /** A {@link String}, which may name one of the {@link MaterialPresets}. */
    MATERIAL,
    /** A {@link Colour}. */
    DIFFUSE,
    /** A {@link Colour}, by which the diffuse one in force is multiplied. */
    TINT,
    /** A {@link Colour}. */
    AMBIENT,
    /** A {@link Colour}. */
    EMISSIVE,
    /** A {@link Colour}. */
    SPECULAR,
    /** A {@link Double}. */
    SHININESS,
    /** A {@link Double}. */
    TRANSPARENCY,
    /** A {@link Double}. */
    BUMP_WEIGHT,
    /** A {@link Path}, or {@link Appearance#NO_IMAGE}. */
    BUMP_MAP,
    /** A {@link Path}, or {@link Appearance#NO_IMAGE}. */
    TEXTURE,
    /** A {@link Path}, or {@link Appearance#NO_IMAGE}. Only mesh files set it. */
    ALPHA_MAP,
    /** {@link EmbeddedImages}. Only mesh files set it. */
    EMBEDDED_IMAGES,
    /** A {@link Property}. */
    PROPERTY
  }

  /** The value that takes an inherited image away. */
  public static final Path NO_IMAGE = Path.of("");
}
