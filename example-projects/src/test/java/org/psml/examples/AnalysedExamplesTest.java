package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.exchange.scan.ScanReader;
import org.psml.engine.fit.Residuals;
import org.psml.engine.fit.ScanFit;
import org.psml.engine.routes.Routes;
import org.psml.engine.routes.Walker;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Variable;
import org.psml.engine.statics.Statics;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.statics.StaticsResult;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.TrialRequests;

/** What the examples promise of statics, routes and fitting. */
class AnalysedExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "house/House.psm, 8",
    "office-building/OfficeBuilding.psm, 294",
    "castle-gate/CastleGate.psm, 14"
  })
  void everyRoomCanBeReachedFromOutside(String file, int rooms) {
    Routes routes =
        new Routes(
            Built.of(file).model(), Walker.THROUGH_DOORS, null, new Cancellation(), share -> {});
    assertThat(routes.rooms()).hasSize(rooms).allMatch(room -> room.route() != null);
  }

  private static StaticsResult staticsOf(Built built) {
    StaticsResult result =
        Statics.analyse(built.model(), StaticsOptions.DEFAULT, new Cancellation(), share -> {});
    assertThat(result.overlaps()).isEmpty();
    assertThat(result.floating()).isEmpty();
    return result;
  }

  @Test
  void aFlatVaultNeedsItsButtressesAndARoundOneItsThickness() {
    Built vault = Built.of("buttressed-vault/ButtressedVault.psm");
    assertThat(staticsOf(vault).stands()).isTrue();
    assertThat(staticsOf(vault.with("rise", 0.4)).stands()).isTrue();
    assertThat(staticsOf(vault.with(Map.of("rise", 0.4, "buttress", 0.2, "pinnacle", 0))).stands())
        .isFalse();
    assertThat(staticsOf(vault.with("rise", 1)).stands()).isFalse();
    assertThat(staticsOf(vault.with(Map.of("rise", 1, "ring", 0.4))).stands()).isTrue();
  }

  @Test
  void theTowerIsRecoveredFromItsRuinWithTheCountOfItsLostStones() throws IOException {
    Built tower = Built.of("ruined-tower/RuinedTower.psm");
    List<Parameter> sliders = tower.sliders().subList(0, 4);
    List<Variable> variables =
        sliders.stream()
            .map(
                each ->
                    new Variable(
                        each.name(), each.hint().range().min(), each.hint().range().max(), 0))
            .toList();
    TrialRequests trials = new TrialRequests(tower.outcome());
    Scan scan = ScanReader.read(Path.of("ruined-tower/scan.ply"), new Cancellation());
    Trial best =
        new ScanFit(
                variables,
                values -> trials.with(sliders, values),
                model -> model,
                scan,
                false,
                false)
            .run(List.of(), 0, new Cancellation(), progress -> {})
            .progress()
            .best();
    for (int i = 0; i < sliders.size(); i++) {
      assertThat(best.values().get(i))
          .isCloseTo(RuinMaker.TRUTH.get(sliders.get(i).name()), within(0.01));
    }
    int lost =
        tower.with(RuinMaker.TRUTH).solids("").size()
            - RuinMaker.ruin().root().node().terminalCount();
    assertThat(
            new Residuals(best.model(), scan, false, new Cancellation())
                .rows().stream().mapToInt(Residuals.Row::missing).sum())
        .isEqualTo(lost);
  }
}
