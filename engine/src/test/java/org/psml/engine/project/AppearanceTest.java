package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Material;

public class AppearanceTest {
  @TempDir Path folder;

  /** Writes a small PNG image. */
  public static Path image(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
    return file;
  }

  private Result derive(Sandbox sandbox, String rules) {
    return sandbox
        .put("M.psm", Sandbox.model(Sandbox.main("rules { " + rules + " }")))
        .runAndCompare();
  }

  @Test
  void aTintMultipliesTheColourInForceUntilAnotherIsSet() {
    Result result =
        Sandbox.ofRules(
            """
            s::appearance(diffuse, {1, 0.5, 1}) appearance(tint, 0.5){terminal, twice, anew};
            twice::appearance(tint, {1, 1, 0.5}){terminal};
            anew::appearance(diffuse, 1){terminal};
            """);
    assertThat(result.elements())
        .extracting(element -> element.material().baseColour())
        .containsExactly(Colour.of(0.5, 0.25, 0.5), Colour.of(0.5, 0.25, 0.25), Colour.WHITE);
  }

  @Test
  void everyKeyReachesTheMaterialAndIsInherited() throws IOException {
    Path texture = image(folder.resolve("tex/a.png"));
    Path bumps = image(folder.resolve("b.png"));
    try (Sandbox sandbox = new Sandbox(folder)) {
      Result result =
          derive(
              sandbox,
              """
              s::appearance(material, oak) appearance(color, {1, 0, 0}) appearance(ambient, "#00f") appearance(emissive, 0.5)
                 appearance("specular", new double[] {0, 1, 0}) appearance(shininess, 40) appearance(transparency, 0.25)
                 appearance(texture, tex/a.png) appearance(bumpmap, b.png) appearance(bumpweight, 2){a, b};
              a::{terminal};
              b::appearance(diffuse, {0, 1, 1}) appearance(bump, "tex\\a.png") appearance(bump, 3) appearance(texture, ""){terminal};
              """);
      Colour blue = Colour.of(0, 0, 1);
      Colour green = Colour.of(0, 1, 0);
      assertThat(result.messages()).isEmpty();
      assertThat(result.elements())
          .extracting(Element::material)
          .containsExactly(
              new Material(
                  "oak",
                  Colour.of(1, 0, 0),
                  blue,
                  Colour.grey(0.5),
                  green,
                  40,
                  0.25,
                  2,
                  bumps,
                  texture),
              new Material(
                  "oak",
                  Colour.of(0, 1, 1),
                  blue,
                  Colour.grey(0.5),
                  green,
                  40,
                  0.25,
                  3,
                  texture,
                  null));
    }
  }

  @Test
  void aFinishSetsSeveralKeysAndLaterOnesOverrideIt() {
    Material glass =
        Sandbox.ofRules("s::appearance(material, glass) appearance(shininess, 1){terminal};")
            .elements()
            .get(0)
            .material();
    assertThat(glass.transparency()).isPositive();
    assertThat(glass.shininess()).isEqualTo(1);
  }

  @Test
  void aTextureIsFoundBesideTheAttributeFileThatNamesIt() throws IOException {
    Path texture = image(folder.resolve("styles/slate.png"));
    try (Sandbox sandbox =
        new Sandbox(folder).put("styles/a.properties", "attributes a { t = slate.png; }")) {
      Result result =
          derive(
              sandbox,
              "s::useAttributes(styles/a.properties, a) appearance(texture, \"\" + @t){terminal};");
      assertThat(result.elements().get(0).material().texture()).isEqualTo(texture);
    }
  }

  @Test
  void aMissingOrBrokenImageWarnsUntilItIsMended() throws IOException {
    String rules = "s::repeat(x, {0.1}){t}; t::appearance(texture, a.png){terminal};";
    try (Sandbox sandbox = new Sandbox(folder)) {
      assertThat(derive(sandbox, rules).messages())
          .singleElement()
          .asString()
          .contains("WARNING", "a.png", "no such file");
      Files.writeString(folder.resolve("a.png"), "secret words");
      Result broken = derive(sandbox, rules);
      assertThat(broken.messages()).singleElement().asString().contains("not a PNG");
      assertThat(broken.elements().get(0).material().texture()).isNull();
      image(folder.resolve("a.png"));
      assertThat(derive(sandbox, rules).messages()).isEmpty();
    }
  }

  @Test
  void aHugeImageIsRefusedFromItsHeader() throws IOException {
    byte[] bytes = Files.readAllBytes(image(folder.resolve("a.png")));
    ByteBuffer.wrap(bytes).putInt(16, 30_000).putInt(20, 30_000);
    Files.write(folder.resolve("a.png"), bytes);
    try (Sandbox sandbox = new Sandbox(folder)) {
      assertThat(derive(sandbox, "s::appearance(texture, a.png){terminal};").messages())
          .singleElement()
          .asString()
          .contains("30000 x 30000");
    }
  }

  @Test
  void aColourOutOfRangeIsLimitedWithAWarning() {
    Result result = Sandbox.ofRules("s::appearance(color, {200, 0, 0}){terminal};");
    assertThat(result.elements().get(0).material().diffuse()).isEqualTo(Colour.of(1, 0, 0));
    assertThat(result.messages()).singleElement().asString().contains("from 0 to 1");
  }
}
