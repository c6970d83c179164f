package org.fuzzylife.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;

class ModelSamplerTest {
  /** The posterior is summed on a grid, with Commons Math's gamma density and the stated priors. */
  @Test
  void theGammaPosteriorMatchesAGrid() {
    double[] times = {31, 48, 55, 72, 80, 104, 131, 190};
    double centre = Arrays.stream(times).map(Math::log).average().orElseThrow();
    double[] sums = new double[3];
    for (double a = -3; a < 5; a += 0.04) {
      for (double b = -2; b < 10; b += 0.04) {
        GammaDistribution law = new GammaDistribution(null, Math.exp(a), Math.exp(b));
        double weight =
            Math.exp(
                Arrays.stream(times).map(law::logDensity).sum()
                    - a * a / 8
                    - (b - centre) * (b - centre) / 32);
        sums[0] += weight;
        sums[1] += weight * Math.exp(a);
        sums[2] += weight * (1 - law.cumulativeProbability(50));
      }
    }
    Posterior posterior =
        Bayes.withDefaults().with(LifeModel.of("gamma")).withMcmc(1).fit(Sample.ofFailures(times));
    assertThat(posterior.diagnostics().orElseThrow().rHat()).isLessThan(1.01);
    assertClose(posterior.summary(Fixtures.SHAPE).estimate().value(), sums[1] / sums[0], 0.015);
    Summary reliability = posterior.summary(Measure.reliability(50));
    assertClose(reliability.estimate().value(), sums[2] / sums[0], 0.005);
    Interval direct = reliability.estimate().interval().orElseThrow();
    assertClose(posterior.model().reliability(50).cut(0.05), direct.lower(), direct.upper(), 0.03);
  }
}
