package org.fuzzylife.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Parametric;
import org.fuzzylife.likelihood.ModelLikelihood;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Ascent;
import org.fuzzylife.numeric.Bounds;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.numeric.Taylor;
import org.jspecify.annotations.Nullable;

/**
 * The highest real maximum of any model's likelihood, from the model's own starts.
 *
 * @param peaks the estimate, and then any others that are nearly as high
 * @param top the log-likelihood at the estimate
 */
record ModelMaximum(ModelLikelihood likelihood, Bounds bounds, List<double[]> peaks, Taylor top) {
  /** After this gain, one more Newton step leaves an error near rounding. */
  private static final double LAST_GAIN = 1e-11;

  /** An edge that comes within this of a peak's log-likelihood is as good as it. */
  private static final double TIE = 1e-7;

  /** A peak further below the best than this lies outside every region that is reported. */
  private static final double RIVAL = 3.4;

  /** Above this many records, the starts are tried on a thinned sample. */
  private static final int LARGE = 4000;

  /** A link with a standard error above this is not determined at all. */
  private static final double UNDETERMINED = 1e3;

  /** Searches from every start, or only from the given one. */
  static ModelMaximum find(
      ModelLikelihood likelihood, Map<String, Double> held, double @Nullable [] start) {
    LifeModel model = likelihood.model();
    Sample sample = likelihood.sample();
    Bounds bounds = likelihood.bounds(held);
    if (bounds.free().length == 0) {
      double[] point = bounds.clamp(new double[bounds.size()]);
      return new ModelMaximum(likelihood, bounds, List.of(point), likelihood.at(point));
    }
    if (!sample.anyMatch(Row::isFailure)) {
      throw new NoEstimateException(
          "No unit is known to have failed, so the data cannot place the distribution.");
    }
    List<double[]> starts =
        start == null ? model.starts(StartingPoint.sketch(sample)) : List.of(start);
    if (sample.size() > LARGE && start == null) {
      ModelLikelihood thinned = ModelLikelihood.of(model, Reductions.thinned(sample, LARGE / 4));
      List<Ascent.Top> rough = distinct(climbs(thinned, bounds, starts));
      starts = rough.isEmpty() ? starts : rough.stream().limit(3).map(Ascent.Top::point).toList();
    }
    List<Ascent.Top> tops = climbs(likelihood, bounds, starts);
    List<Ascent.Top> peaks = distinct(tops);
    if (peaks.isEmpty() || tops.get(0).value() > peaks.get(0).value() + TIE) {
      throw noPeak(model, bounds, tops.get(0), starts.get(0));
    }
    Ascent.Top best = peaks.get(0);
    checkDetermined(model, new Curvature(best.taylor(), bounds.free()));
    return new ModelMaximum(
        likelihood,
        bounds,
        peaks.stream()
            .filter(peak -> peak.value() > best.value() - RIVAL)
            .map(peak -> Curvature.moved(peak.point(), 1, peak.step()))
            .toList(),
        best.taylor());
  }

  /** The ends of the climbs, highest first. */
  private static List<Ascent.Top> climbs(
      ModelLikelihood likelihood, Bounds bounds, List<double[]> starts) {
    return Parallel.map(
            starts.size(), i -> Ascent.climb(likelihood, bounds, starts.get(i), LAST_GAIN))
        .stream()
        .sorted(
            Comparator.comparingDouble(
                top -> Double.isNaN(top.value()) ? Double.POSITIVE_INFINITY : -top.value()))
        .toList();
  }

  private static List<Ascent.Top> distinct(List<Ascent.Top> tops) {
    List<Ascent.Top> peaks = new ArrayList<>();
    for (Ascent.Top top : tops) {
      if (top.end() == Ascent.End.PEAK
          && (peaks.isEmpty() || top.value() < peaks.get(peaks.size() - 1).value() - 100 * TIE)) {
        peaks.add(top);
      }
    }
    return peaks;
  }

  private static NoEstimateException noPeak(
      LifeModel model, Bounds bounds, Ascent.Top top, double[] start) {
    double[] drift = Curvature.moved(top.point(), -1, bounds.clamp(start));
    int index = bounds.reached(top.point()) >= 0 ? bounds.reached(top.point()) : largest(drift);
    return new NoEstimateException(
        "The likelihood of the "
            + model.title()
            + " has no maximum: it keeps rising as the "
            + model.coordinates().get(index).name()
            + (drift[index] > 0 ? " grows" : " falls")
            + ". More failures at clearly different ages, or a simpler distribution, would help.");
  }

  private static void checkDetermined(LifeModel model, Curvature curvature) {
    for (int k = 0; k < curvature.size(); k++) {
      double[] axis = curvature.axis(k, 2 * UNDETERMINED);
      if (Curvature.longest(axis) > UNDETERMINED) {
        throw new NoEstimateException(
            "These records cannot determine the "
                + model.coordinates().get(largest(axis)).name()
                + " of the "
                + model.title()
                + ": many values fit them equally well. A simpler distribution would help.");
      }
    }
  }

  private static int largest(double[] vector) {
    return IntStream.range(0, vector.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(vector[i])))
        .orElseThrow();
  }

  Parametric lifetime() {
    return likelihood.model().lifetime(peaks.get(0));
  }

  Covariance covariance() {
    int[] free = bounds.free();
    double[][] whole = top.information();
    return new Covariance(
        Arrays.stream(free)
            .mapToObj(i -> Arrays.stream(free).mapToDouble(j -> whole[i][j]).toArray())
            .toArray(double[][]::new),
        offset -> {
          double[] point = peaks.get(0).clone();
          IntStream.range(0, free.length).forEach(i -> point[free[i]] += offset[i]);
          return likelihood.model().lifetime(point);
        });
  }
}
