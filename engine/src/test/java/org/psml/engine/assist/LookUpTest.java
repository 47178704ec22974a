package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.assist.manual.Manual;
import org.psml.engine.assist.resolve.SymbolResolver;
import org.psml.engine.assist.resolve.Workspace;
import org.psml.engine.assist.tokens.SyntaxContext;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.Source;
import org.psml.engine.project.Engine;
import org.psml.engine.syntax.Highlighter;

class LookUpTest {
  private static final String STYLE =
      """
      attributes red {
          wall.height = 3;  // [1:9] Up to the *eaves*
          wall.sizes = {1, 2};
      }
      attributes tall extends red {
          wall.height = 9;
      }""";

  private @TempDir Path folder;
  private AssistFixture fixture;

  @BeforeEach
  void start() {
    fixture = new AssistFixture(folder).put("style.properties", STYLE);
  }

  @Test
  void anAttributeShowsTheValueInForceAndLeadsToItsEntry() {
    fixture
        .rules("a :: useAttributes(style.properties, tall) S(1, @wall.he¦ight, 1) {terminal};")
        .run();
    assertThat(fixture.help().values()).containsExactly("9  in tall, style.properties");
    assertThat(fixture.help().text()).isEqualTo("Up to the \\*eaves\\*");
    assertThat(fixture.definition()).isEqualTo("style.properties: [wall.height] = 9;");
    fixture
        .rules("a :: useAttributes(style.properties, red) S(1, @wall.sizes.len¦gth, 1) {terminal};")
        .run();
    assertThat(fixture.help().values()).containsExactly("{1, 2}  in red, style.properties");
  }

  @Test
  void aFieldShowsItsValueItsRemarkAndWhatItIsComputedFrom() {
    fixture
        .members(
            """
        double base = 2;
        double top = base + (@wall.height ?? 1); // [0:20] Of the roof
        public static void main(String[] args) {
          rules { a :: useAttributes(style.properties, red) S(1, to¦p, 1) {terminal}; }
        }""")
        .run();
    assertThat(fixture.help())
        .isEqualTo(
            new HelpText(
                "double top = base + (@wall.height ?? 1)",
                "Of the roof",
                List.of("= 3.0", "base = 2", "@wall.height = 3  in red, style.properties"),
                ""));
  }

  @Test
  void aSymbolShowsItsRulesAndWhatItMade() {
    fixture
        .rules(
            "a :: repeat(x, {0.25}) {bri¦ck};\n// Fired\n// twice\nbrick : false : {};\nbrick :: {terminal};")
        .run();
    assertThat(fixture.help())
        .isEqualTo(
            new HelpText(
                "brick : false : {}\nbrick :: {terminal}",
                "Fired twice",
                List.of("4 solids of this name, with volume 1"),
                ""));
  }

  @Test
  void aBuiltInNameHasTheWordsOfTheManual() {
    HelpText help = fixture.rules("a :: spl¦it(x, {1}) {a};").help();
    assertThat(help.signature()).isEqualTo("split(axis, {sizes})");
    assertThat(help.topic()).isEqualTo("language.md#cutting");
    assertThat(Manual.text("language.md")).contains("| " + help.text() + " |");
    assertThat(fixture.rules("a :: S(scope.s.¦x, 1, 1) {a};").help().signature())
        .isEqualTo("shape.sx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      int n; void f() { int n; print(¦n); }                       # M.psm: int n; void f() { int [n]; print(n); }
      int n; void f(int n) { print(this.¦n); }                    # M.psm: int [n]; void f(int n) { print(this.n); }
      void f() { print(¦n); int n; } int n;                       # M.psm: void f() { print(n); int n; } int [n];
      void g() {} void g(int n) { ¦g(1); }                        # M.psm: void g() {} void [g](int n) { g(1); }
      void a() { rules { b :: {¦a}; a :: {a()}; } }               # M.psm: void a() { rules { b :: {a}; [a] :: {a()}; } }
      void a() { rules { b :: {a}; a :: {¦a()}; } }               # M.psm: void [a]() { rules { b :: {a}; a :: {a()}; } }
      void f() { rules { case :: {¦case}; } }                     # M.psm: void f() { rules { [case] :: {case}; } }
      void f(Shape s) { rules { ¦s :: {}; } }                     # M.psm: void f(Shape [s]) { rules { s :: {}; } }
      void f(String x) { rules { a :: split(¦x, {1}) {}; } }      # M.psm: void f(String [x]) { rules { a :: split(x, {1}) {}; } }
      void f(double x) { rules { a :: split(¦x, {1}) {}; } }      # ''
      void f() { rules { a :: {Stai¦rs(true, true)}; } }          # Stairs.psm: public [Stairs](boolean left, boolean right) {
      void f() { print(std.Stairs.ste¦ps(1)); }                   # Stairs.psm: public static int [steps](double height) {
      void f() { rules { a :: useAttributes(sty¦le.properties, red) {}; } }  # style.properties: []attributes red {
      void f() { rules { a :: useAttributes(style.properties, "t¦all") {}; } }  # style.properties: attributes [tall] extends red {
      """)
  void aNameLeadsToWhatTheCompilerWouldTakeItFor(String members, String expected) {
    assertThat(fixture.members(members).definition()).isEqualTo(expected);
  }

  @Test
  void aClassBesideTheFileComesBeforeAStandardOne() {
    fixture.put("Stairs.psm", "public class Stairs { Stairs() {} }").rules("a :: {Sta¦irs()};");
    assertThat(fixture.definition()).isEqualTo("Stairs.psm: public class Stairs { [Stairs]() {} }");
  }

  @Test
  void everyNameInTheSamplesHasAMeaning() throws IOException {
    List<String> unknown = new ArrayList<>();
    for (Source source : AssistFixture.samples()) {
      TokenizedSource tokenizedSource = new TokenizedSource(source);
      SymbolResolver resolver =
          new SymbolResolver(tokenizedSource, new Workspace(Map.of(), new HashMap<>(), null));
      for (int i = 0; i < tokenizedSource.size(); i++) {
        Highlighter.Kind kind = tokenizedSource.at(i).kind();
        boolean isName = kind == Highlighter.Kind.NAME || kind == Highlighter.Kind.FUNCTION;
        boolean isFree =
            tokenizedSource.enclosing(i) < 0
                || WordArgument.at(tokenizedSource, i)
                    .filter(word -> word.context() == SyntaxContext.MATERIAL)
                    .isPresent();
        if (isName && !isFree && resolver.resolve(i).isEmpty()) {
          unknown.add(tokenizedSource.span(i) + " " + tokenizedSource.name(i));
        }
      }
    }
    assertThat(unknown).isEmpty();
  }

  @Test
  void aComputedFieldShowsItsValueAlsoAfterARunThatReusedEverything() {
    String members =
        """
      static int floors = 3;
      static double height = floors * 2.5;
      String label = "h" + height;
      public static void main(String[] args) { rules { a :: S(1, height, 1) {terminal}; } }""";
    fixture.members(members.replace("double height", "double hei¦ght"));
    try (Engine engine = new Engine()) {
      fixture.run(engine);
      assertThat(fixture.run(engine).work().derived()).isZero();
    }
    assertThat(fixture.help().values()).containsExactly("= 7.5", "floors = 3");
    assertThat(fixture.members(members.replace("label", "la¦bel")).help().values())
        .startsWith("= \"h7.5\"");
    assertThat(fixture.members(members.replace("int floors", "int flo¦ors")).help().values())
        .isEmpty();
    assertThat(
            fixture
                .members(members.replace("height = floors * 2.5", "hei¦ght = floors * 2"))
                .help()
                .values())
        .as("edited since the run")
        .containsExactly("floors = 3");
  }
}
