package org.psml.engine.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.outline.Plans.areas;
import static org.psml.engine.outline.Plans.assertAreas;
import static org.psml.engine.outline.Plans.disc;
import static org.psml.engine.outline.Plans.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvgReaderTest {
  private static final String SQUARE = "<rect width='2' height='2'/>";

  private static String svg(String page, String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' " + page + ">\n" + content + "</svg>";
  }

  private static OutlineFile read(String content) {
    return Plans.read("plan.svg", svg("viewBox='0 0 100 100'", content));
  }

  @Test
  void aPageWithARealSizeIsReadAtThatSizeWithItsTopToTheNorth() {
    String page = "width='210mm' height='297mm' viewBox='0 0 420 594'";
    assertThat(
            Plans.read("a.svg", svg(page, "<path d='m 10,10 h 200 v 100 z'/>"))
                .outlines()
                .get(0)[0])
        .containsExactly(new double[] {-0.05, -0.025, 0.05, -0.025, 0.05, 0.025}, within(1e-15));
    String inches = svg("width='4in' height='4in'", "<rect width='96' height='1in'/>");
    assertAreas(Plans.read("a.svg", inches), 0.0254 * 0.0254);
  }

  @Test
  void everyKindOfShapeIsRead() {
    assertAreas(
        read(
            SQUARE
                + "<rect x='5' width='10' height='6' rx='1'/><circle cx='30' r='3'/>"
                + "<ellipse cx='50' rx='4' ry='2'/><polygon points='60,0 64,0 64-3'/>"
                + "<path d='m70.1 0.3 10.1 0v5.7H70.1Z'/><text>plan</text>"),
        4,
        56 + disc(1),
        disc(3),
        disc(4) / 2,
        6,
        10.1 * 5.7);
  }

  @Test
  void pathDataMayBeSpelledInAnyOfItsWays() {
    assertAreas(
        read("<path d='M+1e1,.5 1.4E+1.5\n14,2.5\t10 25e-1z m0 5 2 0 0 1. z'/><path d=''/>"), 8, 1);
  }

  @Test
  void curvesAndArcsAreMadeStraight() {
    assertThat(areas(read("<path d='M0 0Q3 6 6 0zM10 0a2 2 0 104 0z'/>")))
        .containsExactly(new double[] {12, 2 * Math.PI}, within(0.03));
  }

  @Test
  void ringsOfOnePathMakeHolesAndSeparateShapesDoNot() {
    assertAreas(
        read("<path d='M0 0h9v9h-9zm1 1v2h2v-2z'/><rect x='5' y='5' width='1' height='1'/>"),
        77,
        1);
  }

  @Test
  void transformsGroupsAndClonesPlaceShapes() {
    OutlineFile file =
        read(
            "<defs><rect id='hut' width='2' height='1'/>"
                + "<symbol id='s' viewBox='0 0 2 2'>"
                + SQUARE
                + "</symbol></defs>"
                + "<g transform='translate(10) rotate(90)'><use xlink:href='#hut' x='1' transform='scale(2 3)'/></g>"
                + "<use href='#s' width='3' height='3'/>");
    assertAreas(file, 12, 9);
    assertThat(file.outlines().get(0)[0]).containsExactly(5, -1, 5, 3, 2, 3, 2, -1);
  }

  @Test
  void strokesAreJoinedAndFillsCloseThemselves() {
    assertAreas(
        read(
            "<g style='fill:none;stroke:#000'><path d='M0 0h4v4'/><line x1='4' y1='4'/>"
                + "<path d='M20 0h4v4'/></g><path d='M10 0h2v2'/>"),
        8,
        2);
  }

  @Test
  void whatIsHiddenOrRepeatedOrThePagesBackgroundIsSkipped() {
    assertAreas(
        read(
            "<rect width='100%' height='100%' fill='#FFFFFF'/>"
                + "<g style='display:none'><circle r='1'/></g><circle r='2' visibility='hidden'/>"
                + "<clipPath><circle r='3'/></clipPath>"
                + SQUARE
                + "<path d='M0 0H2V2H0Z' fill='none' stroke='red'/>"),
        4);
  }

  @Test
  void valuesComeFromAttributesButNotFromARectanglesSize() {
    OutlineFile file =
        read(SQUARE + "<g data-height='9 m'><circle r='1'/><circle r='2' data-height='4'/></g>");
    assertThat(values(file, "height")).containsExactly(-1, 9, 4);
  }

  @Test
  void aBadShapeIsNamedAndTheOthersLoad() {
    OutlineFile file =
        read(
            SQUARE
                + "\n<path\n id='p7' d='M0 0L1 x'/>\n<rect width='wide' height='1'/>\n<use href='b.svg#a'/>");
    assertThat(areas(file)).containsExactly(4);
    assertThat(file.warnings())
        .containsExactly(
            "plan.svg:3:1: the <path> 'p7' is left out: 'L1 x' is not a complete path command",
            "plan.svg:5:1: the <rect> is left out: 'wide' is not a length",
            "plan.svg:6:1: the <use> is left out: what it refers to is not in this file");
  }

  @Test
  void noOtherFileIsOpened(@TempDir Path folder) throws IOException {
    Path shape = Files.writeString(folder.resolve("shape.xml"), "<circle r='5'/>");
    Path dtd = Files.writeString(folder.resolve("broken.dtd"), "not a DTD");
    String doctype =
        "\n<?xml version='1.0'?><!DOCTYPE svg SYSTEM '%s' [<!ENTITY more SYSTEM '%s'><!ENTITY two '2'>]>"
            .formatted(dtd.toUri(), shape.toUri());
    assertAreas(
        Plans.read("a.svg", doctype + svg("", "&more;<rect width='&two;' height='2'/>")), 4);
  }

  @Test
  void brokenAndEndlessFilesAreRefused() {
    assertThat(Plans.error("a.svg", "<svg>\n<g></svg>")).contains("a.svg:2:", "not valid XML");
    assertThat(Plans.error("a.svg", "<html/>")).contains("starts with <svg>");
    assertThat(Plans.error("a.svg", svg("", "<g id='a'><use href='#a'/></g>")))
        .contains("clone of itself");
    assertThat(Plans.error("a.svg", svg("", "<g>".repeat(5000)))).contains("nested more than 100");
    StringBuilder entities = new StringBuilder("<!DOCTYPE svg [<!ENTITY e0 'x'>");
    for (int i = 1; i < 12; i++) {
      entities.append("<!ENTITY e%s '%s'>".formatted(i, ("&e" + (i - 1) + ";").repeat(10)));
    }
    assertThat(Plans.error("a.svg", entities + "]>" + svg("", "&e11;")))
        .contains("entity expansions");
  }
}
