package org.fuzzylife.analysis.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Estimate;
import org.fuzzylife.reliability.FailureRate;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to a failure rate alone, beside its prediction.
 *
 * @param typed the rate as it was given, unless it came from a table
 * @param limits under the Hukuhara derivative, when each cut leaves [0, 1]
 */
@Internal
public record RateResult(
    FailureRate law, Derivative derivative, @Nullable Typed typed, List<Limit> limits) {
  /**
   * The closed-interval approximation of a fuzzy number is its cut at this level (Alburaikan et al.
   * 2022).
   */
  static final double CLOSED_LEVEL = 0.5;

  /** How the fuzzy differential equation of the reliability is read. */
  public enum Derivative {
    GENERALIZED,
    HUKUHARA
  }

  /** A rate and its closed-interval approximation. */
  public record Typed(FuzzyNumber rate, Interval closed) {}

  /** The time at which the cut at a level leaves [0, 1]. */
  public record Limit(double alpha, double time) {}

  /** Computes the approximation and the limits. */
  public static RateResult of(
      FailureRate law, Derivative derivative, @Nullable FuzzyNumber rate, Query query) {
    return new RateResult(
        law,
        derivative,
        rate == null ? null : new Typed(rate, rate.cut(CLOSED_LEVEL)),
        derivative == Derivative.HUKUHARA
            ? query.alphas().stream()
                .map(alpha -> new Limit(alpha, law.hukuharaLimit(alpha)))
                .toList()
            : List.of());
  }

  /** Whether the solution is Hukuhara's, which is no reliability. */
  public boolean isHukuhara() {
    return derivative == Derivative.HUKUHARA;
  }

  /**
   * The prediction with the Hukuhara solution for its reliabilities, and without what does not
   * follow from that.
   */
  public Prediction hukuhara(Prediction usual, Query query, Consumer<String> warn) {
    Interval unbounded = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Quantity mttf =
        Quantity.of(
            usual.mttf().estimate(),
            usual.mttf().cuts().stream()
                .map(cut -> diverges(cut.alpha()) ? new Cut(cut.alpha(), unbounded) : cut)
                .toList());
    String times =
        Stream.concat(
                Stream.of(0.0, CLOSED_LEVEL),
                query.alphas().size() == 1 ? query.alphas().stream() : Stream.empty())
            .distinct()
            .filter(this::diverges)
            .map(
                alpha ->
                    "at t = "
                        + Numbers.rounded(law.hukuharaLimit(alpha), 6)
                        + " for alpha = "
                        + Numbers.plain(alpha))
            .collect(Collectors.joining(", and "));
    if (!times.isEmpty()) {
      warn.accept(
          "The Hukuhara solution diverges: it leaves [0,1] "
              + times
              + ". It has no MTTF; use the generalized derivative for decisions.");
    }
    return new Prediction(
        usual.model(),
        usual.source(),
        usual.derivation(),
        usual.level(),
        mttf,
        List.of(),
        usual.rows().stream().map(row -> hukuhara(row, query)).toList(),
        null,
        null);
  }

  private Prediction.Row hukuhara(Prediction.Row usual, Query query) {
    FuzzyNumber reliability = law.hukuharaReliability(usual.time());
    Map<Prediction.AtTime, Quantity> kept = new LinkedHashMap<>(usual.quantities());
    kept.keySet().retainAll(Set.of(Prediction.AtTime.HAZARD));
    kept.put(
        Prediction.AtTime.RELIABILITY,
        Quantity.of(
            new Estimate(reliability.cut(1).midpoint(), Double.NaN, null, reliability), query));
    return new Prediction.Row(usual.time(), kept);
  }

  private boolean diverges(double alpha) {
    return Double.isFinite(law.hukuharaLimit(alpha));
  }
}
