package org.fuzzylife.bayes;

import static org.fuzzylife.Fixtures.assertClose;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * With exact times the rate has a gamma posterior at each shape, so a life's tail probability is
 * one integral over the shape. It is summed here with Commons Math's incomplete gamma function.
 */
class WidePosteriorTest {
  /** The posterior probability that the cumulative hazard at an age exceeds a value. */
  private static double beyond(Sample sample, double prior, double logAge, double logHazard) {
    List<Observation> records = Fixtures.observations(sample);
    double latest = sample.latest();
    double failures = (double) sample.failures();
    double logs =
        records.stream()
            .filter(Observation::failed)
            .mapToDouble(one -> one.count() * Math.log(one.time().typical() / latest))
            .sum();
    double total = 0;
    double part = 0;
    for (double y = -22; y < 9; y += 0.002) {
      double shape = Math.exp(y);
      double exposure =
          records.stream()
              .mapToDouble(one -> one.count() * Math.pow(one.time().typical() / latest, shape))
              .sum();
      double weight =
          Math.exp((failures + prior) * y + shape * logs - failures * Math.log(exposure));
      double x =
          Math.min(1e4, exposure * Math.exp(logHazard - shape * (logAge - Math.log(latest))));
      total += weight;
      part += weight * Gamma.regularizedGammaQ(failures, x);
    }
    return part / total;
  }

  @ParameterizedTest
  @CsvSource({
    "100 200, 0",
    "100 200, -1",
    "100 125, 0",
    "1 900, 0",
    "100 200 230, 0",
    "100 200 230, -1",
    "100 150Sx1, 0",
    "100 200 200Sx40, -1",
    "30 200 250Sx1000, 0",
    "12 40 41 90 160, -1"
  })
  void tailsMatchTheClosedForm(String records, double prior) {
    Sample sample =
        Fixtures.csv(
            "time,status,count\n"
                + records
                    .replaceAll("(\\d+)(?: |$)", "$1,F,1\n")
                    .replaceAll("Sx(\\d+),F,1", ",S,$1"));
    FuzzyModel model =
        Bayes.withDefaults().withShapePrior(GammaPrior.of(prior, 0)).fit(sample).model();
    for (double alpha : new double[] {0.01, 0.05, 0.5}) {
      for (double fraction : new double[] {0.001, 0.1, 0.5, 0.632, 0.9}) {
        Interval links = model.uncertainty().cuts(Measure.life(fraction)).apply(alpha);
        double logHazard = Math.log(-Math.log1p(-fraction));
        assertClose(beyond(sample, prior, links.lower(), logHazard), alpha / 2, 5e-4);
        assertClose(1 - beyond(sample, prior, links.upper(), logHazard), alpha / 2, 5e-4);
      }
      for (double age : new double[] {10, 100, 150, 200, 400}) {
        Interval links = model.uncertainty().cuts(Measure.reliability(age)).apply(alpha);
        assertClose(1 - beyond(sample, prior, Math.log(age), links.lower()), alpha / 2, 5e-4);
        assertClose(beyond(sample, prior, Math.log(age), links.upper()), alpha / 2, 5e-4);
      }
    }
  }
}
