package org.psml.app.studio.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

class MenuCommandTest {
  private final List<MenuCommand> all =
      MenuCommand.listOf(
          List.of(
              new Menu(
                  "_File",
                  null,
                  new MenuItem("Save _As…"),
                  new MenuItem("_Save"),
                  new Menu(
                      "Export", null, new MenuItem("Model as OBJ…"), new MenuItem("Façade")))));

  private List<String> found(String sought) {
    return MenuCommand.matching(all, sought).stream().map(MenuCommand::title).toList();
  }

  @Test
  void commandsAreFoundByWordsInAnyOrderByTheirMenuAndByInitials() {
    assertThat(found("")).hasSize(4);
    assertThat(found("save")).containsExactly("Save", "Save As…");
    assertThat(found("obj exp")).containsExactly("Model as OBJ…");
    assertThat(found("mao")).containsExactly("Model as OBJ…");
    assertThat(found("FACADE")).containsExactly("Façade");
    assertThat(found("nothing (")).isEmpty();
  }
}
