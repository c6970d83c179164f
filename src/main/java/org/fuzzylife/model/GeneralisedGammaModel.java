package org.fuzzylife.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fuzzylife.numeric.LogGammaLaw;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.numeric.Taylor;

/**
 * Prentice's generalised gamma: with w = (log t - mu) / sigma, exp(q w) / q^2 is gamma of shape 1 /
 * q^2. It is the Weibull at q = 1, the gamma at q = sigma, and the lognormal at q = 0.
 */
final class GeneralisedGammaModel extends LifeModel {
  /**
   * Below this q, a normal law with a corrected score is good to 1e-11, and the gamma's shape vast.
   */
  private static final double NEARLY_NORMAL = 1e-3;

  /** Below this the closed form of h cancels, and its series is exact to rounding. */
  private static final double SERIES_LIMIT = 0.1;

  private static final double[] SERIES =
      DoubleStream.of(39916800, 3628800, 362880, 40320, 5040, 720, 120, 24, 6, 2)
          .map(factorial -> 1 / factorial)
          .toArray();

  private static final double Q_STEP = 1e-4;

  /** Below this q, the closed form of the mean is a difference of large numbers. */
  private static final double CANCELS = 0.1;

  /** Below this logarithm, the density over a tail has lost too many digits to give its bend. */
  private static final double FAR_TAIL = -1e3;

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

  /** As q grows in size, the law tends to a limit along which sigma shrinks in proportion. */
  @Override
  public double[] beyond(double[] point) {
    double[] limit = point.clone();
    limit[1] = Math.abs(point[2]) < Domain.REAL.end(true) ? point[1] : Double.NEGATIVE_INFINITY;
    return limit;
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
      public Expansion expansion() {
        Expansion differences = super.expansion();
        Taylor centre = new Taylor(point.length);
        differences.expand(Part.DENSITY, point[0], centre);
        Law[] laws = {
          law(new double[] {point[0], point[1], q - Q_STEP}),
          this,
          law(new double[] {point[0], point[1], q + Q_STEP})
        };
        double[] logs = new double[laws.length];
        double[] slopes = new double[laws.length];
        return (part, logTime, out) -> {
          double w = (logTime - point[0]) / sigma;
          if (part == Part.DENSITY) {
            expandDensity(w, sigma, q, centre, out);
            return;
          }
          // A tail's slope in w is the density over it, so only q needs differences.
          for (int i = 0; i < laws.length; i++) {
            logs[i] = laws[i].log(part, logTime);
            slopes[i] =
                (part == Part.SURVIVAL ? -sigma : sigma)
                    * Math.exp(laws[i].log(Part.DENSITY, logTime) - logs[i]);
          }
          if (!(logs[1] > FAR_TAIL)) {
            differences.expand(part, logTime, out);
            return;
          }
          double densitySlope = q == 0 ? -w : -LogSpace.expm1(q * w) / q;
          double bend = slopes[1] == 0 ? 0 : slopes[1] * (densitySlope - slopes[1]);
          chain(w, sigma, slopes[1], bend, (slopes[2] - slopes[0]) / (2 * Q_STEP), out);
          out.value = logs[1];
          out.gradient[2] = (logs[2] - logs[0]) / (2 * Q_STEP);
          out.hessian[5] = (logs[2] - 2 * logs[1] + logs[0]) / (Q_STEP * Q_STEP);
        };
      }

      @Override
      public List<Bump> bumps() {
        return List.of(new Bump(point[0], sigma / Math.max(1, Math.abs(q))));
      }

      @Override
      public double logMean() {
        double shape = 1 / (q * q);
        double power = sigma / q;
        return Math.abs(q) < CANCELS
            ? super.logMean()
            : shape + power > 0
                ? point[0]
                    - power * Math.log(shape)
                    + LogGamma.value(shape + power)
                    - LogGamma.value(shape)
                : Double.POSITIVE_INFINITY;
      }

      @Override
      public double tailPower() {
        return q < 0 ? -1 / (sigma * q) : Double.POSITIVE_INFINITY;
      }
    };
  }

  /**
   * The log density is its value at w = 0, less w^2 h(q w), where h(v) = (exp(v) - 1 - v) / v^2.
   * Fuzzy records need it at many nodes, where differences would cost thirteen times as much.
   */
  private static void expandDensity(double w, double sigma, double q, Taylor centre, Taylor out) {
    double v = q * w;
    double h = 0;
    double slope = 0;
    double bend = 0;
    if (Math.abs(v) < SERIES_LIMIT) {
      for (double inverseFactorial : SERIES) {
        bend = bend * v + 2 * slope;
        slope = slope * v + h;
        h = h * v + inverseFactorial;
      }
    } else {
      double growth = LogSpace.expm1(v) / v;
      h = (growth - 1) / v;
      slope = (growth - 2 * h) / v;
      bend = (growth - h - 3 * slope) / v;
    }
    double square = w * w;
    double byW = -w * (1 + v * h);
    chain(w, sigma, byW, q * byW - 1, -square * (h + v * slope), out);
    out.value = centre.value - square * h;
    out.gradient[1] -= 1;
    out.gradient[2] = centre.gradient[2] - square * w * slope;
    out.hessian[5] = centre.hessian[5] - square * square * bend;
  }

  /** Sets the derivatives that involve mu or log sigma, from those in w, and in w and q. */
  private static void chain(
      double w, double sigma, double byW, double byWTwice, double byBoth, Taylor out) {
    out.gradient[0] = -byW / sigma;
    out.gradient[1] = -w * byW;
    out.hessian[0] = byWTwice / (sigma * sigma);
    out.hessian[1] = (byW + w * byWTwice) / sigma;
    out.hessian[2] = w * (byW + w * byWTwice);
    out.hessian[3] = -byBoth / sigma;
    out.hessian[4] = -w * byBoth;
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
