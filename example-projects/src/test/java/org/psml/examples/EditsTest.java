package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.model.Element;

/** What an edit of a large model has to do again. */
class EditsTest {
  private static final String OFFICE = "office-building/OfficeBuilding.psm";
  private static final String CASTLE = "castle-gate/CastleGate.psm";
  private static final String CATHEDRAL = "cathedral/Cathedral.psm";

  @ParameterizedTest
  @CsvSource({
    OFFICE + ", Roof.psm, 0.04, 0.05",
    CASTLE + ", Portcullis.psm, 0.22, 0.3",
    CATHEDRAL + ", Fronts.psm, '{1.2, 2, 0.2}', '{1.4, 2, 0.2}'"
  })
  void aLocalEditDerivesLittle(String model, String file, String old, String text)
      throws IOException {
    Built before = Built.of(model);
    Built after = before.edited(file, old, text);
    assertThat(after.model().statistics()).isNotEqualTo(before.model().statistics());
    assertThat(after.outcome().work().derived()).isBetween(1L, 200L);
  }

  @ParameterizedTest
  @CsvSource({
    OFFICE + ", brick.colour",
    OFFICE + ", trim.colour",
    CASTLE + ", brick.colour",
    CASTLE + ", stone.colour",
    CATHEDRAL + ", brick.colour",
    CATHEDRAL + ", stone.colour",
    CATHEDRAL + ", rib.colour",
    CATHEDRAL + ", roof.colour"
  })
  void aNewColourMakesNoStoneAnew(String model, String colour) {
    Built before = Built.of(model);
    Built after = before.with(colour, "{0.1, 0.9, 0.4}");
    List<Element> old = before.solids("");
    List<Element> now = after.solids("");

    assertThat(now.equals(old)).isFalse();
    assertThat(now).hasSameSizeAs(old);
    for (int i = 0; i < now.size(); i++) {
      if (Solids.isCut(now.get(i)) || now.get(i).label().matches("brick|mortar|voussoir|glass")) {
        assertThat(now.get(i).solid()).as(now.get(i).label()).isSameAs(old.get(i).solid());
      }
    }
  }
}
