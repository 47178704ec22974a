package org.psml.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerDark;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import org.commonmark.node.AbstractVisitor;
import org.junit.jupiter.api.Test;
import org.psml.engine.assist.manual.Manual;
import org.psml.ui.editor.manual.ManualPage;
import org.psml.ui.editor.manual.ManualPageView;
import org.psml.ui.editor.widget.MarkdownText;

class ManualWindowTest extends EditorWindowCase {
  private static boolean isInView(String heading) {
    Node scroller = visible("#manual-page").findFirst().orElse(null);
    return scroller != null
        && visible(".h1, .h2, .h3")
            .filter(one -> words(one).equals(heading))
            .anyMatch(
                one ->
                    scroller
                        .localToScene(scroller.getLayoutBounds())
                        .intersects(one.localToScene(one.getLayoutBounds())));
  }

  @Test
  void f1OpensTheReferenceAtTheNameUnderTheCaret() {
    open("M.psm", rules("a :: rep¦eat(x, {1}) {a};"));
    press("F1");
    soon(() -> assertThat(isInView("Cutting")).isTrue());
    assertThat(get(() -> words("#manual-page .listing .token-keyword"))).contains("rules");
  }

  @Test
  void linksBackAndSearchMoveThroughTheManual() {
    open("M.psm", "");
    press("F1");
    click(".page .is-link", "Shapes");
    soon(() -> assertThat(isInView("Shapes")).isTrue());
    click(".manual .button", "←");
    soon(() -> assertThat(isInView("The language")).isTrue());
    robot.clickOn("#manual-search");
    type("phong");
    soon(() -> assertThat(words("#manual-contents")).contains("Appearance and voids"));
    soon(() -> assertThat(words(".page .is-found")).contains("Phong"));
    press("Esc");
    click("#manual-contents .list-cell", "Booleans");
    soon(() -> assertThat(isInView("Booleans")).isTrue());
  }

  @Test
  void textAndCodeAreLightOnDarkInTheDarkTheme() {
    open("M.psm", "");
    press("F1");
    Supplier<DoubleStream> brightness =
        () ->
            visible(".page .words, .page .text.token-keyword, .page .token-number")
                .mapToDouble(
                    node ->
                        ((Color) ((javafx.scene.text.Text) node).getFill()).grayscale().getRed());
    soon(() -> assertThat(brightness.get()).isNotEmpty().allMatch(grey -> grey < 0.5));
    run(() -> Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet()));
    soon(() -> assertThat(brightness.get()).isNotEmpty().allMatch(grey -> grey > 0.5));
  }

  @Test
  void everyPageIsInTheMenuAndIsSetWithAllItsPictures() {
    List<String> titles = get(() -> editor.helpItems().stream().map(MenuItem::getText).toList());
    for (String name : Manual.pages()) {
      ManualPage page = ManualPage.of(name, Manual.text(name));
      assertThat(titles)
          .contains(name.equals(Manual.REFERENCE) ? "Language Reference" : page.title());
      List<String> pictures = new ArrayList<>();
      page.document()
          .accept(
              new AbstractVisitor() {
                @Override
                public void visit(org.commonmark.node.Image image) {
                  pictures.add(image.getDestination());
                }
              });
      assertThat(
              get(() -> new ManualPageView(page, MarkdownText.PLAIN).node.lookupAll("ImageView")))
          .as("%s in %s", pictures, name)
          .hasSameSizeAs(pictures)
          .allMatch(view -> ((ImageView) view).getImage().getWidth() > 0);
    }
  }

  @Test
  void theManualOpensAtAReadableSize() {
    open("M.psm", "");
    press("F1");
    soon(
        () ->
            assertThat(visible(".manual"))
                .singleElement()
                .satisfies(
                    manual -> {
                      assertThat(manual.getScene().getWidth()).isGreaterThan(900);
                      assertThat(manual.getScene().getHeight()).isGreaterThan(550);
                    }));
  }
}
