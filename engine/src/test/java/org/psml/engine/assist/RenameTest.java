package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.derive.input.LoadedGroup;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Statistics;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;

class RenameTest {
  private @TempDir Path folder;
  private AssistFixture fixture;

  @BeforeEach
  void start() {
    fixture = new AssistFixture(folder);
  }

  /** Each {@code §} is a place that must change, and each {@code old} one that must not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "void f() { rules { a :: {¦§, old()}; § : true : {§}; § :: {}; } rules { old :: {old}; } } void old() {}",
        "double old; void f(double ¦§) { print(§ + this.old); /* old */ print(\"old\"); } void g() { print(old); }",
        "double ¦§; void f() { print(§ + M.§); int old = 1; print(old + this.§); }",
        "void f() { for (int § = 0; ¦§ < 2; §++) print(§); for (int old : new int[] {1}) { print(old); } }",
        "void f(Shape §) { rules { ¦§ :: {a}; a :: S(§.sx, 1, 1) {§}; } }",
        "void §() {} void §(int old) { ¦§(); rules { old :: {§(1), old}; } }",
        "void f(double ¦§) { old: while (§ > 0) { rules { a :: useAttributes(old.properties, old) T(§, 0, 0) {}; } break old; } }",
      })
  void onlyTheNamesThatMeanTheSameThingChange(String members) {
    fixture.members(members.replace("§", "old")).rename("fresh");
    assertThat(fixture.text("M.psm")).contains(members.replace("¦", "").replace("§", "fresh"));
  }

  @Test
  void aMethodChangesInEveryFileThatCallsItEvenUnopenedAndInAnotherPackage() throws IOException {
    Files.createDirectory(folder.resolve("rooms"));
    Files.writeString(
        folder.resolve("rooms/Hall.psm"),
        "package rooms; import parts.*; class Hall { Hall() { Parameter.turn(); turn(); } void turn() {} }");
    fixture
        .rules("a :: {parts.Parameter.turn()};")
        .put("parts/Parameter.psm", "package parts; class Parameter { void tu¦rn() {} }");
    assertThat(fixture.rename("spin").places()).isEqualTo(3);
    assertThat(fixture.text("M.psm")).contains("{parts.Parameter.spin()}");
    assertThat(fixture.text("rooms/Hall.psm")).contains("Parameter.spin(); turn(); } void turn()");
  }

  @Test
  void anAttributeChangesInAllGroupsAndReadersButNotInAnotherModelBesideIt() {
    fixture
        .put("a.properties", "attributes one { w = {1}; w.x = 2; } attributes two { w = {3}; }")
        .put("b.properties", "attributes one { w = 5; }")
        .put(
            "Apart.psm",
            "class Apart { void f() { rules { a :: useAttributes(b.properties, one) S(@w, 1, 1) {}; } } }")
        .put("Part.psm", "class Part { Part() { print(@w.length + @w.x + @¦w[0]); } }")
        .rules("a :: useAttributes(a.properties, one) {Part()};");
    assertThat(fixture.rename("bay.widths").texts())
        .containsOnlyKeys(folder.resolve("a.properties"), folder.resolve("Part.psm"));
    assertThat(fixture.text("a.properties"))
        .isEqualTo(
            "attributes one { bay.widths = {1}; w.x = 2; } attributes two { bay.widths = {3}; }");
    assertThat(fixture.run().output()).containsExactly("4.0");
  }

  @Test
  void aGroupChangesWhereItIsExtendedAndLoaded() {
    fixture
        .rules(
            "a :: useAttributes(a.properties, one) useAttributes(\"a.properties\", \"one\") {terminal};")
        .put("a.properties", "attributes o¦ne { w = one; } attributes two extends one {}")
        .rename("for");
    assertThat(fixture.text("a.properties"))
        .isEqualTo("attributes for { w = one; } attributes two extends for {}");
    assertThat(fixture.run().groups()).extracting(LoadedGroup::name).containsOnly("for");
  }

  @ParameterizedTest
  @CsvSource({
    "brick, a/block, block",
    "bric, a/bric|^block$, block",
    "bl, a/^(?!block$).*(bl), block",
    "brick, a/brick, redbrick"
  })
  void queriesFindWhatTheyFoundBefore(String step, String expected, String name) {
    fixture.main(
        "rules { a :: {bri¦ck, blade, blade}; brick :: {terminal}; blade :: {terminal}; }\nprint(terminals(\"a/"
            + step
            + "\").length);");
    List<String> before = fixture.run().output();
    fixture.rename(name);
    assertThat(fixture.text("M.psm")).contains('"' + expected + '"');
    assertThat(fixture.run().output()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      void f() { rules { ¦a :: {}; b :: {}; } }                   # b        # already in use
      void f() { int ¦a; int b; }                                 # b        # already in use
      int b; void f(int ¦a) { print(b); }                         # b        # already in use
      int ¦a; int b;                                              # b        # already in use
      void ¦f() { print(1); }                                     # print    # already in use
      void ¦f() {}                                                # M        # already in use
      void f(String ¦s) { rules { a :: split(x, {1}) {}; } }      # x        # already in use
      void f(Shape ¦s) { rules { a :: {}; } }                     # a        # already in use
      void f() { print(@¦a + @b); }                               # b        # already in use
      void f() { rules { ¦a :: {}; } }                            # terminal # of the language
      int ¦a;                                                     # while    # of the language
      int ¦a;                                                     # 2 b      # starts with a letter
      void f() { rules { a :: ¦T(1, 1, 1) {}; } }                 # b        # of the language
      void f() { rules { a :: {¦Stairs()}; } }                    # b        # standard grammar
      void f() { Shades.¦stone(1); }                              # b        # standard grammar
      void f() { Stairs.steps(@¦stairs.riser); }                  # b        # standard grammar
      int a = ¦1;                                                 # b        # Put the caret
      """)
  void aRenameThatWouldChangeTheProgramIsRefused(String members, String name, String reason) {
    assertThatThrownBy(() -> fixture.members(members).rename(name))
        .isInstanceOf(SourceError.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"brickwork, Brickwork.psm", "mug, Mug.psm"})
  void renamingEveryNameOfAnExampleKeepsItsModel(String example, String main) throws IOException {
    Path home = Path.of("../example-projects", example).toRealPath();
    Map<Path, String> texts = new HashMap<>();
    AssistFixture.samples().stream()
        .filter(one -> one.path().startsWith(home))
        .forEach(one -> texts.put(one.path(), one.text()));
    Assistant assistant = new Assistant(() -> texts);
    try (Engine engine = new Engine()) {
      Supplier<Stream<String>> rows =
          () ->
              engine
                  .run(
                      new Request(home.resolve(main), Map.copyOf(texts), Options.DEFAULT),
                      new Cancellation())
                  .model()
                  .statistics()
                  .rows()
                  .stream()
                  .filter(row -> row.kind() != Statistics.Kind.GROUP)
                  .map(row -> row.kind() + " " + row.count() + " " + (float) row.volume());
      List<String> before = rows.get().toList();
      int renamed = 0;
      for (Path file : new TreeSet<>(texts.keySet())) {
        TokenizedSource source = new TokenizedSource(new Source(file, texts.get(file)));
        for (int i = 0; i < source.size(); i++) {
          String name = source.name(i);
          if (source.outline().at(i).isPresent()
              && !name.matches("main|zz\\d+")
              && !name.equals(Storage.stem(file))) {
            texts.putAll(assistant.rename(source, source.at(i).start(), "zz" + renamed++).texts());
            source = source.withText(texts.get(file));
          }
        }
      }
      assertThat(renamed).isGreaterThan(10);
      assertThat(rows.get()).containsExactlyInAnyOrderElementsOf(before);
    }
  }
}
