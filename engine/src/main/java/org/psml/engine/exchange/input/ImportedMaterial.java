package org.psml.engine.exchange.input;

import java.util.EnumMap;
import java.util.Map;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.repair.FaceStyle;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Colour;

/** Collects what a file says of one material. */
public final class ImportedMaterial {
  private final String name;
  private final Map<Appearance.Key, Object> settings = new EnumMap<>(Appearance.Key.class);
  private Vec3 uvScale = FaceStyle.NONE.uvScale();
  private Vec3 uvOffset = Vec3.ZERO;

  /** A material takes nothing over from the terminal that would hide it or show through it. */
  public ImportedMaterial(String name) {
    this.name = name;
    settings.put(Appearance.Key.TRANSPARENCY, 0.0);
    settings.put(Appearance.Key.TEXTURE, Appearance.NO_IMAGE);
    settings.put(Appearance.Key.BUMP_MAP, Appearance.NO_IMAGE);
  }

  /** The material under vertex colours, which leaves them as they are. */
  public static MeshMaterial white() {
    return new ImportedMaterial("").set(Appearance.Key.DIFFUSE, Colour.WHITE).build();
  }

  public ImportedMaterial set(Appearance.Key key, Object value) {
    settings.put(key, value);
    return this;
  }

  public void moveTexture(Vec3 scale, Vec3 offset) {
    uvScale = scale;
    uvOffset = offset;
  }

  public boolean hasTexture() {
    return !Appearance.NO_IMAGE.equals(settings.get(Appearance.Key.TEXTURE));
  }

  /** The style of faces whose vertex colours count only where there is no texture. */
  public FaceStyle style() {
    return style(!hasTexture());
  }

  public FaceStyle style(boolean showsColours) {
    return new FaceStyle(build(), uvScale, uvOffset, showsColours);
  }

  private MeshMaterial build() {
    // Programs in which a texture replaces the colour write black for it, or nothing.
    if (hasTexture()
        && settings.getOrDefault(Appearance.Key.DIFFUSE, Colour.BLACK).equals(Colour.BLACK)) {
      settings.put(Appearance.Key.DIFFUSE, Colour.WHITE);
    }
    Hasher hasher = new Hasher().add(name);
    Appearance appearance = new Appearance(Appearance.Key.MATERIAL, name, null);
    for (Map.Entry<Appearance.Key, Object> setting : settings.entrySet()) {
      hasher.add(setting.getKey().name()).add(setting.getValue().toString());
      appearance = new Appearance(setting.getKey(), setting.getValue(), appearance);
    }
    return new MeshMaterial(hasher.digest(), appearance);
  }
}
