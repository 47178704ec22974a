package org.psml.engine.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.tree.TrailingComment;

class ParameterEditorTest implements TextBuffers {
  private static final Path MODEL = Path.of("Tower.psm").toAbsolutePath();
  private static final Path STONE = Path.of("stone.properties").toAbsolutePath();
  private static final Map<Path, String> SAVED =
      Map.of(
          MODEL,
          """
          public class Tower extends ShapeGrammar {
              int floors = 3;        // [1:12] Storeys
              float height = 2.5f, lean = -0.5;
              double area = height * 2, gap = 3 - 1;
              boolean roofed = true;
              String style = "plain"; // [plain, "very grand"]
              double[] paint = new double[]{0.2, 0.4, 1}, size = {1, 1, 1};
              public static void main(String[] args) {
                  double local = 1;
                  rules {
                      site :: useAttributes(stone.properties, wide) {wall};
                      wall :: useAttributes("stone.properties", "wide") {terminal};
                  }
              }
          }
          """,
          STONE,
          """
          attributes sand {
            stone.width = 1.0;    // [0.1:0.05:2] Width of a stone
            stone.height = 0.5;   // [0.1:1] Height of a stone
            stone.image = sand.png;
          }
          attributes wide extends sand {
            stone.width = 2;
          }
          """);

  private final Map<Path, String> texts = new HashMap<>(SAVED);
  private final ParameterEditor editor = new ParameterEditor(this);
  private final List<ParameterSection> sections = derive();

  @Override
  public String text(Path file) {
    return texts.get(file);
  }

  @Override
  public String savedText(Path file) {
    return SAVED.get(file);
  }

  @Override
  public void change(Map<Path, String> changed, Object gesture) {
    texts.putAll(changed);
  }

  @Test
  void onlyFieldsWithLiteralValuesGetControls() {
    assertThat(sections.get(0).parameters())
        .extracting(parameter -> parameter.name() + " " + parameter.controlType())
        .containsExactly(
            "floors NUMBER",
            "height NUMBER",
            "lean NUMBER",
            "roofed TRUTH",
            "style CHOICE",
            "paint COLOUR",
            "size LIST");
  }

  @Test
  void eachCallGetsADropdownAndEachGroupOneSetOfControls() {
    assertThat(sections.subList(1, 3))
        .extracting(section -> section.call().symbol(), section -> section.parameters().size())
        .containsExactly(tuple("site", 3), tuple("wall", 0));
    assertThat(sections.get(1).call().groups()).containsExactly("sand", "wide");
  }

  @Test
  void hintsGiveRangesChoicesAndDescriptionsAndAreInherited() {
    assertThat(parameter("floors").hint())
        .isEqualTo(new ControlHint(new SliderRange(1, 1, 12), List.of(), "Storeys"));
    assertThat(parameter("stone.width").hint().range()).isEqualTo(new SliderRange(0.1, 0.05, 2));
    assertThat(parameter("style").hint().choices())
        .map(Literals::show)
        .containsExactly("plain", "very grand");
    assertThat(ControlHint.of(new TrailingComment("[metres] Width"), false).description())
        .isEqualTo("[metres] Width");
    assertThat(ControlHint.of(new TrailingComment("[5:1]"), false).range()).isNull();
  }

  @Test
  void aSliderReachesBothEndsAndStopsOnRoundNumbers() {
    SliderRange range = new SliderRange(0.1, 0.2, 1);
    assertThat(DoubleStream.of(-5, 0.31, 0.91, 0.99, 7).map(range::snap))
        .containsExactly(0.1, 0.3, 0.9, 1.0, 1.0);
    assertThat(SliderRange.around(0.003, false)).isEqualTo(new SliderRange(0.0001, 0.0001, 0.01));
  }

  @Test
  void valuesKeepTheirTypeAndSpelling() {
    set("floors", "10.2");
    set("height", "4");
    set("paint", "{1, 0, 0.5}");
    set("style", "very grand");
    set("stone.image", "a, b.png");
    assertThat(text(MODEL))
        .contains(
            "floors = 10;       // [1:12]",
            "height = 4.0f, lean",
            "new double[]{1, 0, 0.5},",
            "style = \"very grand\";");
    assertThat(text(STONE)).contains("stone.image = \"a, b.png\";");
    assertThat(derive()).isEqualTo(sections);
  }

  @Test
  void aValueIsFoundInTextThatHasMovedOnAndIsBroken() {
    texts.put(MODEL, "// 🧱 lean = 9;\n" + text(MODEL).replace("{wall};", "{wall"));
    set("lean", "0.25");
    assertThat(text(MODEL)).startsWith("// 🧱 lean = 9;").contains("lean = 0.25;");
  }

  @Test
  void anExpressionTypedSinceIsNotOverwritten() {
    texts.put(MODEL, text(MODEL).replace("floors = 3", "floors = 2 * 2"));
    set("floors", "7");
    assertThat(text(MODEL)).contains("floors = 2 * 2;");
  }

  @Test
  void anInheritedValueIsSetInTheGroupInForce() {
    set("stone.height", "0.7");
    set("stone.height", "0.8");
    assertThat(text(STONE))
        .contains("stone.height = 0.5;")
        .endsWith("  stone.width = 2;\n  stone.height = 0.8;\n}\n");
  }

  @Test
  void revertingRestoresTheSavedText() {
    set("stone.height", "0.7");
    set("stone.width", "1.25");
    assertThat(editor.isChanged(parameter("stone.height"))).isTrue();
    editor.revert(sections.get(1).parameters());
    assertThat(texts).isEqualTo(SAVED);
  }

  @Test
  void swappingAGroupChangesOnlyItsOwnCall() {
    editor.swap(sections.get(2).call(), "sand");
    assertThat(text(MODEL)).contains("properties, wide)", "properties\", \"sand\")");
  }

  @Test
  void aNewGroupTakesTheTunedValuesAndLeavesTheOldOneAsSaved() {
    set("stone.height", "0.7");
    assertThat(editor.groupNameError(sections.get(1), "sand")).isPresent();
    editor.saveAsGroup(sections.get(1), "tall");
    assertThat(text(STONE))
        .isEqualTo(
            SAVED.get(STONE) + "\nattributes tall extends wide {\n    stone.height = 0.7;\n}\n");
    assertThat(derive().get(1).group()).isEqualTo("tall");
  }

  private void set(String name, String value) {
    editor.set(parameter(name), Literal.parse(value), null);
  }

  private Parameter parameter(String name) {
    return sections.stream()
        .flatMap(section -> section.parameters().stream())
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private List<ParameterSection> derive() {
    try (Engine engine = new Engine()) {
      Outcome outcome =
          engine.run(new Request(MODEL, Map.copyOf(texts), Options.DEFAULT), new Cancellation());
      assertThat(outcome.diagnostics()).isEmpty();
      return ParameterSection.of(outcome);
    }
  }
}
