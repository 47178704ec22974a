package org.psml.engine.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;

/** Files as other programs, systems and broken copies leave them. */
class SavedElsewhereTest {
  private static final String TRIANGLE =
      "mtllib t.mtl\nusemtl émail bleu\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  @TempDir Path folder;

  private Result run(String rules) {
    try (Sandbox sandbox = new Sandbox(folder)) {
      return sandbox.put("M.psm", Sandbox.model(Sandbox.main("rules { " + rules + " }"))).run();
    }
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  @Test
  void aStrayWindowsByteDoesNotSpoilTheRestOfAUtf8File() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("höhe, côté ".getBytes(UTF_8));
    bytes.write("é€".getBytes("windows-1252"));
    assertThat(TextFile.decode(bytes.toByteArray()).text()).isEqualTo("höhe, côté é€");
    String looksPartlyLikeUtf8 = "«CAFÉ» größe";
    assertThat(TextFile.decode(looksPartlyLikeUtf8.getBytes("windows-1252")).text())
        .isEqualTo(looksPartlyLikeUtf8);
  }

  @Test
  void filesWhoseAccentsAMacTookApartAreFound() throws IOException {
    Assumptions.assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    AppearanceTest.image(folder.resolve(decomposed("grès/é.png")));
    Files.writeString(
        folder.resolve(decomposed("Façade.psm")),
        "public class Façade extends ShapeGrammar { public Façade() { rules { b::{terminal}; } } }");
    Result result = run("a::appearance(texture, \"grès/é.png\"){Façade()};");
    assertThat(result.messages()).isEmpty();
    assertThat(result.elements().get(0).material().texture()).exists();
  }

  @Test
  void aMaterialIsFoundHoweverItsNameIsSpacedAndComposedAndAMissingOneIsNamed() throws IOException {
    Files.writeString(folder.resolve("t.obj"), TRIANGLE);
    Files.writeString(folder.resolve("t.mtl"), decomposed("newmtl émail\u00A0bleu\nKd 0 0 1\n"));
    Element element = run("a::{loadModel(\"t.obj\")};").elements().get(0);
    assertThat(element.surfaces(element.solid().mesh(8)).get(0).material().baseColour())
        .isEqualTo(Colour.of(0, 0, 1));
    Files.writeString(folder.resolve("t.mtl"), "newmtl émail blue\n");
    assertThat(run("a::{loadModel(\"t.obj\")};").messages())
        .anyMatch(line -> line.contains("t.obj:2:8: no material file has 'émail bleu'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
  void anImageThatIsCutShortIsNamedAndLeftOut(String format) throws IOException {
    BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
    Path file = folder.resolve("a." + format);
    ImageIO.write(noise, format, file.toFile());
    String rules = "a::appearance(texture, \"a." + format + "\"){terminal};";
    assertThat(run(rules).messages()).isEmpty();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 2 / 3));
    assertThat(run(rules).messages()).singleElement().asString().contains("a." + format, "damaged");
  }
}
