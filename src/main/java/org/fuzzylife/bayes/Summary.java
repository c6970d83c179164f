package org.fuzzylife.bayes;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.Marginal;
import org.fuzzylife.reliability.Measure;

/** What the posterior says of one measure. Immutable. */
public final class Summary {
  /** A moment that owes more than this to the edge of what was explored cannot be vouched for. */
  private static final double EDGE_SHARE = 1e-3;

  private final Measure measure;
  private final Marginal marginal;
  private final Moments moments;
  private final Bayes settings;
  private final double median;

  Summary(Measure measure, Marginal marginal, Moments moments, Bayes settings) {
    this.measure = measure;
    this.marginal = marginal;
    this.moments = moments;
    this.settings = settings;
    median = measure.fromLink(marginal.quantile(0.5));
  }

  /** The posterior median, which always exists. */
  public double median() {
    return median;
  }

  /** The estimate under a loss; empty where the moment it needs does not exist. */
  public OptionalDouble under(Loss loss) {
    return whyMissing(loss).isPresent() ? OptionalDouble.empty() : OptionalDouble.of(value(loss));
  }

  /** Why {@link #under} is empty for this loss. */
  public Optional<String> whyMissing(Loss loss) {
    return moments
        .obstacle(measure, loss)
        .or(
            () -> {
              boolean bounded =
                  measure.kind() == Measure.Kind.RELIABILITY
                      && loss.order() > 0
                      && !loss.isExponential();
              return Double.isFinite(value(loss))
                      && (bounded || !(marginal.edgeShare(moment(loss)) > EDGE_SHARE))
                  ? Optional.empty()
                  : Optional.of("this moment is dominated by the far tail of the posterior");
            });
  }

  private double typical() {
    return measure.kind() == Measure.Kind.RELIABILITY ? Math.max(median, 1e-100) : median;
  }

  private DoubleUnaryOperator moment(Loss loss) {
    return link -> loss.moment(measure.fromLink(link), typical());
  }

  private double value(Loss loss) {
    return loss.fromMoment(marginal.mean(moment(loss)), typical());
  }

  /** The estimate under the chosen loss, or else the median. */
  double point() {
    return under(settings.loss()).orElse(median);
  }

  /**
   * The estimate under the chosen loss, or the median where that does not exist; the posterior
   * standard deviation; the equal-tailed interval; and the credible cuts.
   */
  public Estimate estimate() {
    OptionalDouble mean = under(Loss.squaredError());
    double deviation =
        mean.isEmpty() || under(Loss.precautionary()).isEmpty()
            ? Double.NaN
            : Math.sqrt(
                marginal.mean(link -> Math.pow(measure.fromLink(link) - mean.getAsDouble(), 2)));
    return new Estimate(
        point(),
        deviation,
        credible(1 - settings.level()),
        FuzzyNumber.ofCuts(alpha -> credible(Math.max(alpha, FuzzyNumber.LOWEST_LEVEL))));
  }

  private Interval credible(double alpha) {
    return measure.fromLink(marginal.interval(alpha));
  }
}
