package org.psml.app.gallery;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.psml.engine.project.Engine;

/**
 * Makes the manual's pictures of models; {@code scripts/gallery} runs it. The arguments are a list
 * of pictures, a folder, and maybe a regular expression that picks pictures by name.
 */
public final class GalleryMaker {
  private static final float QUALITY = 0.86f;

  private GalleryMaker() {}

  public static void main(String[] args) throws IOException {
    String wanted = args.length > 2 ? args[2] : ".*";
    try (Engine engine = new Engine()) {
      for (String line : Files.readAllLines(Path.of(args[0]))) {
        GalleryEntry entry =
            line.isBlank() || line.startsWith("#") ? null : GalleryEntry.parse(line);
        if (entry != null && entry.name().matches(wanted)) {
          write(entry.draw(engine), Path.of(args[1], entry.name() + ".jpg"));
        }
      }
      if ("primitives".matches(wanted)) {
        ImageIO.write(
            PrimitivesChart.draw(engine), "png", Path.of(args[1], "primitives.png").toFile());
      }
    }
  }

  private static void write(BufferedImage picture, Path file) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUALITY);
    try (OutputStream bytes = Files.newOutputStream(file);
        ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(picture, null, null), settings);
    }
    writer.dispose();
  }
}
