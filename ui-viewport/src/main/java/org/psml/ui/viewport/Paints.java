package org.psml.ui.viewport;

import java.util.Map;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import org.psml.engine.model.Colour;

/** The JavaFX materials of the looks in use. */
final class Paints {
  private static final Images.Maps NO_MAPS = new Images.Maps(null, null);

  private record Key(Look look, Images.Maps maps) {}

  private final Image palette = Images.of(Palette.pixels(), Palette.SIZE);
  private final Generations<Key, PhongMaterial> known = new Generations<>();
  private Map<Look, Images.Maps> images = Map.of();

  /** Starts on another drawing, which has these images. */
  void use(Map<Look, Images.Maps> newImages) {
    images = newImages;
    known.endRound();
  }

  PhongMaterial of(Look look) {
    Images.Maps maps = images.getOrDefault(look, NO_MAPS);
    return known.get(new Key(look, maps), () -> make(look, maps));
  }

  private PhongMaterial make(Look look, Images.Maps maps) {
    // JavaFX blends as if the colour had been multiplied by its opacity already.
    Color base = Color.BLACK.interpolate(color(look.colour(), 1), unit(look.opacity()));
    PhongMaterial material = new PhongMaterial(base.deriveColor(0, 1, 1, unit(look.opacity())));
    material.setDiffuseMap(look.isPlain() ? palette : maps.texture());
    material.setBumpMap(maps.normals());
    material.setSpecularColor(color(look.specular(), 1));
    material.setSpecularPower(Math.max(1, look.shininess()));
    if (!look.emissive().equals(Colour.BLACK)) {
      WritableImage glow = new WritableImage(1, 1);
      glow.getPixelWriter().setColor(0, 0, color(look.emissive(), 1));
      material.setSelfIlluminationMap(glow);
    }
    return material;
  }

  static Color color(Colour colour, double opacity) {
    return new Color(unit(colour.red()), unit(colour.green()), unit(colour.blue()), unit(opacity));
  }

  private static double unit(double part) {
    return Math.max(0, Math.min(1, part));
  }
}
