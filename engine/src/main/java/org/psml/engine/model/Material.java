package org.psml.engine.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How an element looks, with all that it inherits.
 *
 * @param name as given by the {@code material} key; empty if none was
 * @param diffuse null if none was given: see {@link #baseColour}
 * @param ambient null if none was given: see {@link #ambientColour}
 * @param shininess the Phong exponent
 * @param transparency from 0, opaque, to 1
 * @param bumpMap a height map, light where high, or a normal map
 * @param texture its alpha channel, if it has one, makes the surface see-through
 * @param alphaMap the opacity: its alpha channel if it has one, and else its grey level
 * @param embedded the content of those of the images that are no files
 * @param properties what {@code property} has set, by rising key
 */
public record Material(
    String name,
    @Nullable Colour diffuse,
    @Nullable Colour ambient,
    Colour emissive,
    Colour specular,
    double shininess,
    double transparency,
    double bumpWeight,
    @Nullable Path bumpMap,
    @Nullable Path texture,
    @Nullable Path alphaMap,
    EmbeddedImages embedded,
    Map<String, Object> properties) {

  /** A material as rules can set it. */
  public Material(
      String name,
      @Nullable Colour diffuse,
      @Nullable Colour ambient,
      Colour emissive,
      Colour specular,
      double shininess,
      double transparency,
      double bumpWeight,
      @Nullable Path bumpMap,
      @Nullable Path texture) {
    this(
        name,
        diffuse,
        ambient,
        emissive,
        specular,
        shininess,
        transparency,
        bumpWeight,
        bumpMap,
        texture,
        null,
        EmbeddedImages.NONE,
        Map.of());
  }

  public static final Material DEFAULT =
      new Material("", null, null, Colour.BLACK, Colour.grey(0.08), 16, 0, 1, null, null);

  private static final Colour PLAIN = Colour.of(0.8, 0.78, 0.74);

  /** The colour of the surface, which tints its texture. */
  public Colour baseColour() {
    return diffuse != null ? diffuse : texture != null ? Colour.WHITE : PLAIN;
  }

  /** The colour in light that comes from everywhere. */
  public Colour ambientColour() {
    return ambient != null ? ambient : baseColour();
  }

  /** This material under some settings. */
  public Material with(@Nullable Appearance settings) {
    if (settings == null) {
      return this;
    }
    Material base = with(settings.earlier());
    if (settings.key() == Appearance.Key.MATERIAL) {
      base = base.with(MaterialPresets.named((String) settings.value()));
    }
    return settings.key() == Appearance.Key.TINT
        ? base.withOnly(Appearance.Key.DIFFUSE, base.baseColour().times((Colour) settings.value()))
        : base.withOnly(settings.key(), settings.value());
  }

  public Material withColour(Colour colour) {
    return withOnly(Appearance.Key.DIFFUSE, colour);
  }

  private Material withOnly(Appearance.Key key, Object value) {
    return new Material(
        key == Appearance.Key.MATERIAL ? (String) value : name,
        key == Appearance.Key.DIFFUSE ? (Colour) value : diffuse,
        key == Appearance.Key.AMBIENT ? (Colour) value : ambient,
        key == Appearance.Key.EMISSIVE ? (Colour) value : emissive,
        key == Appearance.Key.SPECULAR ? (Colour) value : specular,
        key == Appearance.Key.SHININESS ? (Double) value : shininess,
        key == Appearance.Key.TRANSPARENCY ? (Double) value : transparency,
        key == Appearance.Key.BUMP_WEIGHT ? (Double) value : bumpWeight,
        key == Appearance.Key.BUMP_MAP ? image(value) : bumpMap,
        key == Appearance.Key.TEXTURE ? image(value) : texture,
        key == Appearance.Key.ALPHA_MAP ? image(value) : alphaMap,
        key == Appearance.Key.EMBEDDED_IMAGES ? (EmbeddedImages) value : embedded,
        key == Appearance.Key.PROPERTY ? propertiesWith((Property) value) : properties);
  }

  private Map<String, Object> propertiesWith(Property property) {
    Map<String, Object> all = new TreeMap<>(properties);
    all.put(property.key(), property.value());
    return Collections.unmodifiableMap(all);
  }

  /** Only how it looks. */
  public Material withoutProperties() {
    return properties.isEmpty()
        ? this
        : new Material(
            name,
            diffuse,
            ambient,
            emissive,
            specular,
            shininess,
            transparency,
            bumpWeight,
            bumpMap,
            texture,
            alphaMap,
            embedded,
            Map.of());
  }

  /** In kg/m³: that of the property, or else of the ready-made material; NaN if there is none. */
  public double density() {
    return properties.get(Property.DENSITY) instanceof Double given
        ? given
        : MaterialPresets.densityOf(name);
  }

  private static @Nullable Path image(Object value) {
    return value.equals(Appearance.NO_IMAGE) ? null : (Path) value;
  }
}
