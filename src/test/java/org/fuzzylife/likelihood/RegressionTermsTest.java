package org.fuzzylife.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.mle.StartingPoint;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.model.Regression;
import org.fuzzylife.numeric.Ascent;
import org.fuzzylife.numeric.Bounds;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Taylor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A regression's quick ways against each record's own adaptive quadrature. */
class RegressionTermsTest {
  private static Regression regression(String base) {
    return new Regression(
        LifeModel.of(base),
        List.of(),
        List.of(new Regression.Spread(2, 0.5, 1, 3)),
        new double[] {2});
  }

  /** Records of every form, with intervals and exact times among them, and one covariate. */
  private static Sample sample(SplittableRandom random, double spread) {
    return SharedTermsTest.sample(random, spread)
        .rewritten(
            row -> {
              row.terms = new double[] {random.nextDouble(1, 3)};
              if (row.form == Form.QUADRATIC && random.nextBoolean()) {
                row.form = Form.INTERVAL;
                row.points[1] = row.points[4];
              } else if (random.nextInt(8) == 0) {
                row.setExact(row.typical());
              }
              return true;
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "lognormal", "loglogistic", "frechet"})
  void recordsSideBySideHaveTheValueAndDerivativesOfSeparateIntegrals(String family) {
    SplittableRandom random = new SplittableRandom(5);
    Regression model = regression(family);
    for (int trial = 0; trial < 40; trial++) {
      double spread = Math.exp(random.nextDouble(-3, 0.7));
      Sample sample = sample(random, spread);
      double[] point = {
        random.nextGaussian() / 2 - Math.log(spread),
        Likelihood.centre(sample) + spread * random.nextGaussian() / 2,
        spread * random.nextGaussian() / 2
      };
      RecordTerms separate = new RecordTerms(model.law(point), 2);
      Taylor expected = new Taylor(3);
      Taylor one = new Taylor(2);
      sample.forEach(
          row -> {
            separate.expand(row, Math.log(row.points[0]), model.shift(point, row.terms), one);
            expected.addShifted(row.count, one, 1, new double[] {model.standardised(row.terms, 0)});
          });
      SharedTermsTest.assertSame(ModelLikelihood.serial(model, sample), point, expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull", "lognormal", "gamma"})
  void theTablesFollowTheLikelihoodWithinTheirReachAndBeyondIt(String base) {
    SplittableRandom random = new SplittableRandom(6);
    Regression model = regression(base);
    Sample sample = sample(random, 0.6);
    ModelLikelihood likelihood = ModelLikelihood.serial(model, sample);
    Bounds bounds = likelihood.bounds(Map.of());
    Ascent.Top top =
        Ascent.climb(likelihood, bounds, model.starts(StartingPoint.sketch(sample)).get(0), 1e-8);
    Curvature curvature = new Curvature(top.taylor(), bounds.free());
    List<double[]> axes = IntStream.range(0, 3).mapToObj(i -> curvature.axis(i, 2)).toList();
    RecordTables tables = RecordTables.of(likelihood, top.point(), axes).orElseThrow();
    for (int i = 0; i < 60; i++) {
      double[] point = top.point();
      for (double[] axis : axes) {
        point = Curvature.moved(point, random.nextGaussian() * i / 8, axis);
      }
      assertThat(tables.value(point)).isCloseTo(likelihood.value(point), within(1e-4));
    }
  }
}
