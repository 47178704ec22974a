package org.psml.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The borders that docs/architecture.md states. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("org.psml");

  private static void confine(String library, String... homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(homes)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.psml.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theEngineAndTheCommandLineKnowNoWindow() {
    confine("javafx..", "org.psml.ui..", "org.psml.app.studio..");
    confine("org.psml.ui..", "org.psml.ui..", "org.psml.app.studio..");
    confine("org.psml.app..", "org.psml.app..");
  }

  @Test
  void noPartOfTheWindowKnowsAnother() {
    slices()
        .matching("org.psml.ui.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("org.psml.ui.common.."))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("org.psml.ui.common..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..ui.editor..", "..ui.viewport..", "..ui.inspector..")
        .check(PRODUCT);
  }

  @Test
  void eachLibraryStaysInItsPackage() {
    confine("org.antlr..", "org.psml.engine.syntax..");
    confine("org.psml.engine.syntax.grammar", "org.psml.engine.syntax..");
    confine("eu.mihosoft..", "org.psml.engine.geometry..", "eu.mihosoft..");
    confine("com.jme3..", "org.psml.engine.physics..");
    confine("de.javagl..", "org.psml.engine.exchange..");
    confine("org.apache.commons.math3..", "org.psml.engine.search", "org.psml.engine.fit");
    confine("picocli..", "org.psml.app.cli..");
  }

  @Test
  void nothingCanReachTheNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|(Http)?URLConnection|InetAddress)")
        .check(PRODUCT);
  }

  @Test
  void whatRunsAModelWritesNoFile() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..engine.code..", "..engine.compile..", "..engine.derive..", "..engine.csg..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.file\\.Files|java\\.io\\.File.*|.*\\.StagedFiles")
        .check(PRODUCT);
  }

  @Test
  void onlyMainEndsTheProcess() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Main")
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void everyPackageStatesItsContract() {
    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !name.endsWith(".grammar")))
        .isNotEmpty()
        .allMatch(name -> PRODUCT.contain(name + ".package-info"));
  }
}
