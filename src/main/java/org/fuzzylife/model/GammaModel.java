package org.fuzzylife.model;

import java.util.List;
import org.fuzzylife.numeric.LogGammaLaw;

/** The gamma distribution: its density is proportional to t^(shape - 1) exp(-t / scale). */
final class GammaModel extends LifeModel {
  GammaModel() {
    super("gamma", "gamma", Parameter.SHAPE, Parameter.SCALE);
  }

  @Override
  public List<double[]> starts(Sketch records) {
    // A gamma is about as wide as a Weibull whose shape is the root of its own.
    double logShape = Math.log(records.shape()) * (records.shape() > 1 ? 1.8 : 1.3);
    return List.of(new double[] {logShape, records.logScale() - logShape});
  }

  @Override
  public Law law(double[] point) {
    double shape = Math.exp(point[0]);
    double logMean = point[0] + point[1];
    LogGammaLaw standard = new LogGammaLaw(shape);
    return new Law(this, point) {
      @Override
      public double log(Part part, double logTime) {
        double v = logTime - logMean;
        return part == Part.DENSITY ? standard.density(v) : standard.tail(v, part == Part.SURVIVAL);
      }

      @Override
      public List<Bump> bumps() {
        return List.of(new Bump(logMean, Math.min(1, 1 / Math.sqrt(shape))));
      }

      @Override
      public double logMean() {
        return logMean;
      }
    };
  }
}
