package org.psml.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.assist.AssistFixture;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.code.AppearanceKey;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.expression.CallCompiler;
import org.psml.engine.compile.expression.ShapeMembers;
import org.psml.engine.compile.library.MathLibrary;
import org.psml.engine.compile.rule.RuleFunctionCompiler;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.project.Sandbox;

/** The manual's tables and the compiler must know the same names. */
class HelpCoverageTest {
  private @TempDir Path folder;

  private void assertHelped(String rule, Stream<String> names) {
    List<String> all = names.toList();
    assertThat(all).isNotEmpty();
    for (String name : all) {
      HelpText help = new AssistFixture(folder).rules(rule.replace("_", "¦" + name)).help();
      assertThat(help.signature()).containsIgnoringCase(name);
      assertThat(help.text()).as(name).hasSizeGreaterThan(5);
      assertThat(help.topic()).matches("(language|shapes)\\.md#.+");
    }
  }

  @Test
  void everyFunctionHasHelp() {
    assertHelped("a :: _() {};", RuleFunctionCompiler.NAMES.stream());
    assertHelped("a : _() : {};", CallCompiler.BUILT_IN.stream());
    assertHelped("a :: {_()};", Stream.of("loadModel"));
    Stream<String> java = Stream.of(StrictMath.class.getMethods()).map(method -> method.getName());
    assertHelped(
        "a : Math._() : {};",
        Stream.concat(java, Stream.of("clamp")).filter(MathLibrary::has).distinct());
  }

  @Test
  void everyTypeAxisAndAppearanceKeyHasHelp() {
    assertHelped("a :: I(_, {1}) {};", ShapeType.parametric().stream().map(ShapeType::word));
    assertHelped(
        "a : scope instanceof _ : {};", Stream.of(ShapeType.values()).map(ShapeType::word));
    assertHelped(
        "a : scope instanceof _ : {};",
        Stream.of(CoordinateSystem.values()).map(CoordinateSystem::word));
    assertHelped("a :: split(_, {1}) {};", Stream.of(Axis.values()).map(Axis::word));
    assertHelped(
        "a :: appearance(_, 1) {};", Stream.of(AppearanceKey.values()).map(AppearanceKey::word));
  }

  @Test
  void everyPropertyAndBuiltInValueHasHelp() {
    assertHelped("a : _ : {};", NameResolver.BUILT_IN.stream());
    assertThat(
            new AssistFixture(folder)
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
    for (ShapeType type : ShapeType.parametric()) {
      assertThat(new AssistFixture(folder).rules("a :: I(¦" + type.word()).help().signature())
          .endsWith("{" + String.join(", ", type.parameters()) + "})");
    }
    String calls =
        new AssistFixture(folder)
            .main("Math.¦").proposed().stream()
                .map(
                    name ->
                        new AssistFixture(folder)
                            .main("Math.¦" + name)
                            .help()
                            .signature()
                            .replaceAll("\\w+(?=[,)])", "1"))
                .map(call -> "print(" + call + ");")
                .collect(Collectors.joining("\n"));
    assertThat(Sandbox.ofMain(calls).outcome().output()).hasSize((int) calls.lines().count());
  }
}
