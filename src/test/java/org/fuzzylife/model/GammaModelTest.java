package org.fuzzylife.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.Map;
import org.fuzzylife.Fixtures;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammaModelTest {
  private static final LifeModel GAMMA = LifeModel.of("gamma");

  /** Logarithms of mpmath's regularised gammainc, in 50 digits; 0 stands for less than 1e-300. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 900, -905.85825094366345, 0",
    "2.5, 100000, -99983.015279673055, 0",
    "4, 0.5, -0.0017531584408694349, -6.34721274558465",
    "400, 3000, -1799.8259165658075, 0",
    "10000, 10100, -1.84104688482372, -0.17274901953677573",
    "10000, 20000, -3074.0525113731376, 0",
    "50, 1e-09, 0, -1184.641058800074",
    "0.01, 1e-300, -0.0010062125906395688, -6.9020649710360675"
  })
  void bothTailsKeepTheirDigits(double shape, double time, double survival, double cumulative) {
    Law law = GAMMA.law(new double[] {Math.log(shape), 0});
    assertClose(law.log(Law.Part.SURVIVAL, Math.log(time)), survival, 1e-12);
    assertClose(law.log(Law.Part.CUMULATIVE, Math.log(time)), cumulative, 1e-12);
  }

  /** The values are those of a general SciPy likelihood. */
  @Test
  void fuzzyRecordsGiveTheIndependentFit() {
    Fit fit = MaximumLikelihood.of(GAMMA).fit(Fixtures.sample("reference/fuzzy-gamma.csv"));
    assertClose(fit.logLikelihood(), -184.77185, 1e-7);
    assertClose(fit.estimate(Fixtures.SCALE).value(), 66.173782, 1e-6);
    assertClose(fit.estimate(Fixtures.SHAPE).interval().orElseThrow(), 1.6325304, 3.1550508, 1e-6);
    assertClose(
        fit.estimate(Measure.reliability(100)).interval().orElseThrow(),
        0.55348695,
        0.72499984,
        1e-6);
  }

  /**
   * Of shape 2, R is (1 + x) exp(-x) and the hazard x / (1 + x) over the scale, with x = t / scale.
   */
  @Test
  void typedParametersGiveTheClosedForms() {
    FuzzyModel model =
        FuzzyModel.of(
            GAMMA, Map.of("shape", FuzzyNumber.exact(2), "scale", FuzzyNumber.interval(10, 20)));
    assertClose(model.reliability(20).cut(0), 3 * Math.exp(-2), 2 * Math.exp(-1), 1e-12);
    assertClose(model.of(Measure.hazard(1e12)).cut(0), 0.05, 0.1, 1e-8);
    assertClose(model.atLeast(2, 2).of(Measure.mttf()).cut(0), 12.5, 25, 1e-9);
  }

  @Test
  void recordsWithoutAnEstimateSayWhy() {
    assertThatThrownBy(() -> MaximumLikelihood.of(GAMMA).fit(Fixtures.records("5", "5", "5")))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining("no maximum");
    assertThatThrownBy(() -> MaximumLikelihood.of(GAMMA).withExtensionCuts())
        .hasMessageContaining("not available for the gamma");
  }
}
