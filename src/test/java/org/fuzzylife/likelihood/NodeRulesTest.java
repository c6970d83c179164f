package org.fuzzylife.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.Jet;
import org.fuzzylife.numeric.LogSpace;
import org.junit.jupiter.api.Test;

/**
 * The fixed Gauss rules against adaptive Gauss-Kronrod quadrature, which LikelihoodTest holds to
 * mpmath.
 */
class NodeRulesTest {
  @Test
  void panelsAreAsAccurateAsTheirTablesPromise() {
    SplittableRandom random = new SplittableRandom(7);
    List<Family> families =
        List.of(Family.WEIBULL, Family.LOGNORMAL, Family.LOGLOGISTIC, Family.FRECHET);
    for (int i = 0; i < 90_000; i++) {
      Axes axes = new Axes(families.get(i % 4), 0);
      double half = Math.exp(random.nextDouble(-8, 1.8));
      double[] p = random.doubles(5, -half, half).map(Math::exp).sorted().toArray();
      FuzzyNumber time =
          switch (random.nextInt(9)) {
            case 0 -> FuzzyNumber.triangular(p[0], p[2], p[4]);
            case 1 -> FuzzyNumber.piecewiseQuadratic(p[0], p[1], p[2], p[3], p[4]);
            case 2 -> FuzzyNumber.triangular(0, random.nextBoolean() ? p[2] : 0, p[4]);
            case 3 -> FuzzyNumber.piecewiseQuadratic(0, p[1], p[2], p[3], p[4]);
            case 5 -> FuzzyNumber.trapezoidal(p[0], p[1], p[3], p[4]);
            case 6 ->
                FuzzyNumber.trapezoidal(
                    p[0], p[4], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            case 7 -> FuzzyNumber.triangular(p[0], random.nextBoolean() ? p[0] : p[4], p[4]);
            case 4 -> FuzzyNumber.gaussian(1, half);
            default -> FuzzyNumber.gaussian(1, half / 4);
          };
      Sample sample = Fixtures.of(List.of(new Observation(time, random.nextBoolean(), 1, 0)));
      double intercept = random.nextDouble(-6, 6);
      double logShape = random.nextDouble(-2.5, 4);
      Row row = sample.read(0, new Row());
      Pieces pieces = new Pieces();
      pieces.split(row);
      Contribution adaptive = new Contribution(axes.family().kernel());
      AdaptiveIntegral.ofThisThread()
          .add(adaptive, row, pieces, axes, intercept, Math.exp(logShape));
      if (pieces.hasFlat()) {
        adaptive.addFlat(
            Math.log(pieces.flatFrom),
            Math.log(pieces.flatTo),
            LogSpace.ratio(pieces.flatTo, pieces.flatFrom),
            intercept,
            Math.exp(logShape));
      }
      Jet expected = new Jet();
      adaptive.moveTo(expected, 1);
      double value =
          expected.value - (pieces.density ? 0 : Math.log(row.areaBelow(Double.POSITIVE_INFINITY)));
      assertThat(new Likelihood(sample, axes).value(intercept, logShape))
          .as("%s at %s", sample.get(0), axes.at(intercept, logShape))
          .isCloseTo(value, within(1e-10 + 1e-13 * Math.abs(value)));
    }
  }
}
