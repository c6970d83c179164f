package org.fuzzylife.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fuzzylife.Fixtures.SHAPE;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.records;

import java.nio.file.Path;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.report.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Expected values are from SciPy: weibull_min under Nelder-Mead, with quad for the vague suspension
 * and brentq for the profiles.
 */
class LocationTest {
  private static final String TIMES =
      "112,118,121,127,131,134,139,143,149,152,158,166,171,183,197,216";
  private static final MaximumLikelihood ESTIMATOR = MaximumLikelihood.of(Family.WEIBULL3);
  private static final Measure LOCATION = Measure.parameter("location");

  @Test
  void theInteriorMaximumMatchesScipy() {
    Fit fit = ESTIMATOR.withLevel(0.5).fit(records(TIMES.split(",")));
    assertClose(fit.distribution().shape(), 1.35439965, 1e-6);
    assertClose(fit.distribution().scale(), 44.0434899, 1e-6);
    assertClose(fit.distribution().location(), 110.5009347, 1e-7);
    assertClose(fit.logLikelihood(), -74.2685075927, 1e-10);
    assertClose(fit.estimate(LOCATION).standardError().orElseThrow(), 3.72045, 1e-4);
    assertClose(fit.estimate(SHAPE).standardError().orElseThrow(), 0.416816, 1e-4);
    assertClose(fit.estimate(LOCATION).interval().orElseThrow(), 106.055280, 111.878664, 1e-4);
    assertClose(fit.estimate(SHAPE).interval().orElseThrow(), 1.0944255, 1.6856465, 1e-4);
  }

  @Test
  void aVagueSuspensionMayStraddleTheLocation() {
    Fit fit = ESTIMATOR.fit(records((TIMES + ",(80;120;170) S").split(",")));
    assertClose(fit.distribution().location(), 110.4057609, 1e-7);
    assertClose(fit.logLikelihood(), -74.5135471448, 1e-10);
  }

  @Test
  void anUnboundedLikelihoodIsExplained() {
    assertThatThrownBy(() -> ESTIMATOR.fit(Sample.ofFailures(500, 600, 700, 800)))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining("nears the first failure (500)");
  }

  @Test
  void aSavedModelGivesTheSameCuts(@TempDir Path folder) {
    Fit fit = ESTIMATOR.fit(records(TIMES.split(",")));
    ModelFile.write(fit, folder.resolve("model.json"));
    assertThat(ModelFile.read(folder.resolve("model.json")).reliability(130).cut(0.3))
        .isEqualTo(fit.model().reliability(130).cut(0.3));
  }
}
