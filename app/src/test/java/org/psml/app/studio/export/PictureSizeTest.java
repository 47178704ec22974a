package org.psml.app.studio.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PictureSizeTest {
  private final PictureSize view = new PictureSize(800, 600);

  @Test
  void aSizeIsReadAsPeopleTypeIt() {
    for (String typed : List.of("4000x3000", " 4000 × 3000 ", "4000*3000", "4000 3000", "4000")) {
      assertThat(view.changedTo(typed)).contains(new PictureSize(4000, 3000));
      assertThat(view.objectionTo(typed)).isEmpty();
    }
  }

  @Test
  void anImpossibleSizeIsRefusedWithTheLimits() {
    for (String typed : List.of("", "big", "0x5", "-4", "16385x1", "9000x9000", "99999999999")) {
      assertThat(view.objectionTo(typed).orElseThrow()).contains("16,384");
    }
  }
}
