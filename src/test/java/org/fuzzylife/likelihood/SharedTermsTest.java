package org.fuzzylife.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.mle.StartingPoint;
import org.fuzzylife.model.Law;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Taylor;
import org.junit.jupiter.api.Test;

/**
 * Shared panels against each record's own adaptive quadrature, which ModelContractTest and
 * GeneralPathTest hold to others' values.
 */
class SharedTermsTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  @Test
  void sharedPanelsGiveTheValueAndDerivativesOfSeparateIntegrals() {
    SplittableRandom random = new SplittableRandom(3);
    List<LifeModel> models =
        LifeModel.all().stream().filter(model -> !model.hasLocation()).toList();
    int shared = 0;
    int all = 0;
    for (int trial = 0; trial < 330; trial++) {
      LifeModel model = models.get(trial % models.size());
      double spread = Math.exp(random.nextDouble(-3, 0.7));
      Sample sample = sample(random, spread);
      Law law = assertAsSeparate(model, sample, random, spread);
      RecordTerms separate = new RecordTerms(law, 0);
      BitSet done = new BitSet();
      for (SharedTerms terms : SharedTerms.of(sample, 0, sample.size(), true)) {
        new SharedIntegral(terms, law).addTo(new Taylor(0), separate.expansion, done, 0);
      }
      shared += done.cardinality();
      all += sample.size();
    }
    // Else the records would only have been compared with themselves.
    assertThat(shared).isGreaterThan(all * 3 / 4);
  }

  @Test
  void soDoThePanelsOfManyExactRecordsAndIntervals() {
    SplittableRandom random = new SplittableRandom(4);
    List<LifeModel> models =
        LifeModel.all().stream().filter(model -> !model.hasLocation()).toList();
    for (int trial = 0; trial < 44; trial++) {
      double spread = Math.exp(random.nextDouble(-3, 0.7));
      Sample sample = crisp(random, spread);
      assertAsSeparate(models.get(trial % models.size()), sample, random, spread);
      assertThat(SharedPoints.of(sample, new double[sample.size()], 0, sample.size())).hasSize(2);
      assertThat(SharedTerms.of(sample, 0, sample.size(), true)).hasSize(1);
    }
  }

  /** Compares the two ways at a random law of the model, which it returns. */
  private static Law assertAsSeparate(
      LifeModel model, Sample sample, SplittableRandom random, double spread) {
    List<double[]> starts = model.starts(StartingPoint.sketch(sample));
    double[] point = starts.get(random.nextInt(starts.size())).clone();
    Arrays.setAll(
        point,
        i ->
            point[i]
                + random.nextGaussian()
                    * (model.coordinates().get(i).domain().followsTime() ? spread / 2 : 0.5));
    Law law = model.law(point);
    Taylor expected = new Taylor(point.length);
    Taylor one = new Taylor(point.length);
    RecordTerms separate = new RecordTerms(law, point.length);
    sample.forEach(
        row -> {
          separate.expand(row, Math.log(row.points[0]), 0, one);
          expected.add(row.count, one);
        });
    assertSame(ModelLikelihood.serial(model, sample), point, expected);
    return law;
  }

  static void assertSame(ModelLikelihood likelihood, double[] point, Taylor expected) {
    Taylor found = likelihood.at(point);
    String where = likelihood.model().key() + Arrays.toString(point);
    assertThat(found.value)
        .as(where)
        .isCloseTo(expected.value, within(1e-7 + 1e-11 * Math.abs(expected.value)));
    assertThat(likelihood.value(point))
        .as(where)
        .isCloseTo(found.value, within(1e-9 * Math.abs(found.value)));
    assertThat(found.gradient)
        .as(where)
        .containsExactly(
            expected.gradient, within(1e-6 * (1 + Curvature.longest(expected.gradient))));
    assertThat(found.hessian)
        .as(where)
        .containsExactly(
            expected.hessian, within(1e-5 * (1 + Curvature.longest(expected.hessian))));
  }

  private static Sample crisp(SplittableRandom random, double spread) {
    Sample.Builder builder = Sample.builder();
    double unit = Math.exp(random.nextDouble(-10, 10));
    for (int i = 0; i < 1000; i++) {
      double age = unit * Math.exp(spread * random.nextGaussian());
      double start = i % 15 == 4 ? 0 : age * Math.exp(-Math.exp(random.nextDouble(-9, 0)));
      FuzzyNumber time = i % 5 == 4 ? FuzzyNumber.interval(start, age) : FuzzyNumber.exact(age);
      boolean failed = i % 5 >= 2;
      builder.add(
          new Observation(time, failed, 1 + random.nextInt(3), i % 7 == 0 ? 0.8 * age : 0),
          failed && i % 11 == 0 ? 1.2 * age : OPEN);
    }
    return builder.build();
  }

  static Sample sample(SplittableRandom random, double spread) {
    Sample.Builder builder = Sample.builder();
    double unit = Math.exp(random.nextDouble(-10, 10));
    for (int i = 0; i < 60; i++) {
      double age = unit * Math.exp(spread * random.nextGaussian());
      double half = Math.exp(random.nextDouble(-9, 0));
      double[] p = random.doubles(5, -half, half).map(x -> age * Math.exp(x)).sorted().toArray();
      FuzzyNumber time =
          switch (random.nextInt(8)) {
            case 0 -> FuzzyNumber.triangular(p[0], p[2], p[4]);
            case 1 -> FuzzyNumber.trapezoidal(p[0], p[1], p[3], p[4]);
            case 2 -> FuzzyNumber.piecewiseQuadratic(p[0], p[1], p[2], p[3], p[4]);
            case 3 -> FuzzyNumber.triangular(0, random.nextBoolean() ? p[2] : 0, p[4]);
            case 4 -> FuzzyNumber.trapezoidal(p[0], p[4], OPEN, OPEN);
            case 5 -> FuzzyNumber.gaussian(age, age * half);
            case 6 -> FuzzyNumber.gaussian(age, age * random.nextDouble(0.05, 0.6));
            default -> FuzzyNumber.triangular(p[0], p[0], p[4]);
          };
      boolean failed = i % 2 == 0;
      Observation record =
          new Observation(
              time, failed, 1 + random.nextInt(3), i % 7 == 0 ? Math.min(age, p[1]) : 0);
      builder.add(record, failed && i % 10 == 4 ? Math.max(age, p[4]) * 1.01 : OPEN);
    }
    return builder.build();
  }
}
