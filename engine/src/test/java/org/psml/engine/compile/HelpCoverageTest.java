package org.psml.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.assist.Desk;
import org.psml.engine.assist.Help;
import org.psml.engine.code.LookKey;
import org.psml.engine.geometry.Axis;
import org.psml.engine.geometry.CoordinateSystem;
import org.psml.engine.geometry.ShapeType;
import org.psml.engine.project.Sandbox;

/** The manual's tables and the compiler must know the same names. */
class HelpCoverageTest {
  private @TempDir Path folder;

  private void assertHelped(String rule, Stream<String> names) {
    List<String> all = names.toList();
    assertThat(all).isNotEmpty();
    for (String name : all) {
      Help help = new Desk(folder).rules(rule.replace("_", "¦" + name)).help();
      assertThat(help.signature()).containsIgnoringCase(name);
      assertThat(help.text()).as(name).hasSizeGreaterThan(5);
      assertThat(help.topic()).matches("(language|shapes)\\.md#.+");
    }
  }

  @Test
  void everyFunctionHasHelp() {
    assertHelped("a :: _() {};", RuleFunctions.NAMES.stream());
    assertHelped("a : _() : {};", Calls.BUILT_IN.stream());
    assertHelped("a :: {_()};", Stream.of("loadModel"));
    Stream<String> java = Stream.of(StrictMath.class.getMethods()).map(method -> method.getName());
    assertHelped(
        "a : Math._() : {};",
        Stream.concat(java, Stream.of("clamp")).filter(MathLibrary::has).distinct());
  }

  @Test
  void everyTypeAxisAndAppearanceKeyHasHelp() {
    assertHelped("a :: I(_, {1}) {};", Stream.of(ShapeType.values()).map(ShapeType::word));
    assertHelped(
        "a : scope instanceof _ : {};",
        Stream.of(CoordinateSystem.values()).map(CoordinateSystem::word));
    assertHelped("a :: split(_, {1}) {};", Stream.of(Axis.values()).map(Axis::word));
    assertHelped("a :: appearance(_, 1) {};", Stream.of(LookKey.values()).map(LookKey::word));
  }

  @Test
  void everyPropertyAndBuiltInValueHasHelp() {
    assertHelped("a : _ : {};", Names.BUILT_IN.stream());
    assertThat(
            new Desk(folder)
                .rules("a : scope.¦").proposed().stream().map(text -> text.replaceAll("[()]", "")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(ShapeMembers.PROPERTIES.stream(), ShapeMembers.METHODS.stream())
                .toList());
    assertHelped(
        "a : scope._ : {};",
        Stream.concat(ShapeMembers.PROPERTIES.stream(), ShapeMembers.METHODS.stream()));
  }

  @Test
  void theParametersInTheHelpAreTheCompilers() {
    for (ShapeType type : ShapeType.values()) {
      assertThat(new Desk(folder).rules("a :: I(¦" + type.word()).help().signature())
          .endsWith("{" + String.join(", ", type.parameters()) + "})");
    }
    String calls =
        new Desk(folder)
            .main("Math.¦").proposed().stream()
                .map(
                    name ->
                        new Desk(folder)
                            .main("Math.¦" + name)
                            .help()
                            .signature()
                            .replaceAll("\\w+(?=[,)])", "1"))
                .map(call -> "print(" + call + ");")
                .collect(Collectors.joining("\n"));
    assertThat(Sandbox.ofMain(calls).outcome().output()).hasSize((int) calls.lines().count());
  }
}
