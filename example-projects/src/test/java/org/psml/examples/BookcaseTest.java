package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.mesh.MeshSolid;

class BookcaseTest {
  private final Built bookcase = Built.of("bookcase/Bookcase.psm");

  @ParameterizedTest
  @ValueSource(strings = {"Shelves", "Books", "Vase"})
  void eachPartStandsAlone(String name) {
    Built part = Built.of("bookcase/" + name + ".psm");
    assertThat(part.outcome().classes()).hasSize(1);
    assertThat(part.solids("")).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void booksAndVasesStandWithinTheQueriedCells(int seed) {
    Built built = bookcase.withSeed(seed);
    List<Bounds> cells =
        built.terminals("Shelves/cell").stream()
            .map(cell -> Solids.bounds(cell).grown(1e-9))
            .toList();
    for (String filling : List.of("Books", "Vase")) {
      assertThat(built.nodes(filling))
          .isNotEmpty()
          .map(node -> Solids.bounds(node.elements()))
          .allMatch(
              box ->
                  cells.stream()
                      .anyMatch(
                          cell -> cell.union(box).equals(cell) && box.minY() - cell.minY() < 1e-6));
    }
    assertThat(Solids.overlaps(built.solids("Books"), built.solids("Books"))).isEmpty();
  }

  @Test
  void theVaseIsAnImportedMeshAndTheSeedPicksTheBooks() {
    assertThat(bookcase.solids("Vase")).allMatch(vase -> vase.solid() instanceof MeshSolid);
    assertThat(bookcase.withSeed(1).volume("pages")).isNotEqualTo(bookcase.volume("pages"));
    assertThat(bookcase.withSeed(1).volume("shelf")).isEqualTo(bookcase.volume("shelf"));
  }
}
