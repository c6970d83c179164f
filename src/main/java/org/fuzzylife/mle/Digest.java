package org.fuzzylife.mle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Parametric;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.likelihood.ModelLikelihood;
import org.fuzzylife.model.Domain;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Bounds;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Normal;
import org.fuzzylife.numeric.Taylor;
import org.fuzzylife.region.Landscape;

/**
 * A likelihood that is small enough to profile quickly and to save. Up to {@value #WHOLE} distinct
 * records it is exact. Beyond that it rests on an even selection of them, with a quadratic term
 * that gives it the whole sample's slope and curvature at the estimate.
 */
@Internal
public final class Digest implements Landscape {
  static final int WHOLE = 1000;

  /** The link of a fraction beyond which the likelihood hardly changes. */
  private static final double PLATEAU = 6;

  private static final int MOST = 16_000;

  /**
   * An error in log-likelihood that moves a 95% limit by 0.03% of its distance from the estimate.
   */
  private static final double TOLERANCE = 1e-3;

  private final ModelLikelihood likelihood;
  private final Bounds bounds;
  private final List<double[]> peaks;
  private final Taylor correction;
  private final double error;

  /**
   * A digest from its parts.
   *
   * @param correction what is added to the records' log-likelihood, around the first peak
   * @param error the greatest error in log-likelihood that was found at the edge of the widest
   *     region
   */
  public Digest(
      LifeModel model,
      Sample records,
      Bounds bounds,
      List<double[]> peaks,
      Taylor correction,
      double error) {
    likelihood = ModelLikelihood.serial(model, records);
    this.bounds = bounds;
    this.peaks = peaks;
    this.correction = correction;
    this.error = error;
  }

  /** The digest of a likelihood, around the first of these points. */
  public static Digest of(ModelLikelihood whole, Bounds bounds, List<double[]> peaks) {
    // An order by time evens out the selection, but does little once covariates scatter the times.
    Sample sorted =
        whole.sample().hasTerms() && whole.sample().size() > MOST
            ? whole.sample()
            : Reductions.canonical(whole.sample());
    double[] peak = peaks.get(0);
    Digest exact =
        new Digest(
            whole.model(),
            sorted.size() > MOST ? Sample.builder().build() : sorted,
            bounds,
            peaks,
            new Taylor(peak.length),
            0);
    if (sorted.size() <= WHOLE) {
      return exact;
    }
    Taylor top = whole.at(peak);
    Curvature curvature = new Curvature(top, bounds.free());
    double radius = Normal.radius(FuzzyNumber.LOWEST_LEVEL);
    List<double[]> probes =
        IntStream.range(0, 2 * curvature.size())
            .mapToObj(
                i ->
                    bounds.clamp(
                        Curvature.moved(
                            peak, i % 2 == 0 ? radius : -radius, curvature.axis(i / 2, 1))))
            .toList();
    double[] values = probes.stream().mapToDouble(probe -> whole.value(probe)).toArray();
    Sample pool = sorted.size() > 8 * MOST ? Reductions.thinned(sorted, 2 * MOST) : sorted;
    for (int size = WHOLE / 4; 2 * size < sorted.size() || sorted.size() > MOST; size *= 2) {
      Sample thinned = Reductions.thinned(pool, size);
      Taylor correction = top.copy();
      correction.add(-1, ModelLikelihood.of(whole.model(), thinned).at(peak));
      Digest trial = new Digest(whole.model(), thinned, bounds, peaks, correction, 0);
      // Far below the peak an error matters only in proportion.
      double error =
          IntStream.range(0, values.length)
              .mapToDouble(
                  i ->
                      Math.abs(trial.value(probes.get(i)) - values[i])
                          / Math.max(1, (top.value - values[i]) / 4))
              .max()
              .orElse(0);
      if (error <= TOLERANCE || 2 * size >= MOST) {
        return new Digest(whole.model(), thinned, bounds, peaks, correction, error);
      }
    }
    return exact;
  }

  public LifeModel model() {
    return likelihood.model();
  }

  public Sample records() {
    return likelihood.sample();
  }

  public Taylor correction() {
    return correction.copy();
  }

  public double error() {
    return error;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public List<double[]> peaks() {
    return peaks;
  }

  @Override
  public double[] foothold(double[] point) {
    double[] near = point.clone();
    Arrays.setAll(
        near,
        i ->
            model().coordinates().get(i).domain() == Domain.FRACTION
                ? Math.min(PLATEAU, point[i])
                : point[i]);
    return near;
  }

  @Override
  public boolean hasBranches() {
    return model().parts() > 1;
  }

  @Override
  public double[] ordered(double[] point) {
    return model().ordered(point);
  }

  @Override
  public Parametric lifetime(double[] point) {
    return model().lifetime(point);
  }

  @Override
  public Taylor at(double[] point) {
    Taylor sum = correctionAt(point);
    sum.add(1, likelihood.at(point));
    return sum;
  }

  @Override
  public double value(double[] point) {
    return correctionAt(point).value + likelihood.value(point);
  }

  private Taylor correctionAt(double[] point) {
    Taylor sum = correction.copy();
    double[] offset = Curvature.moved(point, -1, peaks.get(0));
    for (int i = 0; i < offset.length; i++) {
      double bend = 0;
      for (int j = 0; j < offset.length; j++) {
        bend += correction.hessian[Taylor.at(i, j)] * offset[j];
      }
      sum.gradient[i] += bend;
      sum.value += (correction.gradient[i] + 0.5 * bend) * offset[i];
    }
    return sum;
  }
}
