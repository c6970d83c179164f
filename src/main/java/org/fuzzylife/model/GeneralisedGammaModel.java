package org.fuzzylife.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fuzzylife.numeric.LogGammaLaw;
import org.fuzzylife.numeric.Normal;

/**
 * Prentice's generalised gamma: with w = (log t - mu) / sigma, exp(q w) / q^2 is gamma of shape 1 /
 * q^2. It is the Weibull at q = 1, the gamma at q = sigma, and the lognormal at q = 0.
 */
final class GeneralisedGammaModel extends LifeModel {
  /**
   * Below this q, a normal law with a corrected score is good to 1e-11, and the gamma's shape vast.
   */
  private static final double NEARLY_NORMAL = 1e-3;

  GeneralisedGammaModel() {
    super(
        "gengamma",
        "generalised gamma",
        new Parameter("mu", Domain.LOG_SCALE),
        new Parameter("sigma", Domain.POSITIVE),
        new Parameter("q", Domain.REAL));
  }

  @Override
  public List<double[]> starts(Sketch records) {
    return DoubleStream.of(1, 0.2, -0.6)
        .mapToObj(
            q ->
                new double[] {
                  records.logScale() + 0.5 * (q - 1) / records.shape(),
                  0.2 * (1 - q) - Math.log(records.shape()),
                  q
                })
        .toList();
  }

  @Override
  public Law law(double[] point) {
    double sigma = Math.exp(point[1]);
    double q = point[2];
    LogGammaLaw standard = new LogGammaLaw(1 / Math.max(q * q, 1e-30));
    return new Law(this, point) {
      @Override
      public double log(Part part, double logTime) {
        double w = (logTime - point[0]) / sigma;
        if (Math.abs(q) < NEARLY_NORMAL) {
          return nearlyNormal(part, w, q) - (part == Part.DENSITY ? point[1] : 0);
        }
        return part == Part.DENSITY
            ? standard.density(q * w) + Math.log(Math.abs(q) / sigma)
            : standard.tail(q * w, (part == Part.SURVIVAL) == (q > 0));
      }

      @Override
      public List<Bump> bumps() {
        return List.of(new Bump(point[0], sigma / Math.max(1, Math.abs(q))));
      }

      @Override
      public double tailPower() {
        return q < 0 ? -1 / (sigma * q) : Double.POSITIVE_INFINITY;
      }
    };
  }

  private static double nearlyNormal(Law.Part part, double w, double q) {
    double v = Math.max(-1, Math.min(1, q * w));
    double z = w * (1 + v * (1.0 / 6 + v * (1.0 / 36 + v / 270)));
    double score = z + q * (1.0 / 3 - v / 36);
    return part == Law.Part.DENSITY
        ? -0.5 * z * z - Normal.LOG_ROOT_TWO_PI - q * q / 12
        : Normal.logSurvival(part == Law.Part.SURVIVAL ? score : -score);
  }
}
