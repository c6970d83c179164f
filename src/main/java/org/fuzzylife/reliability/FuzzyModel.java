package org.fuzzylife.reliability;

import java.util.function.DoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Lazy;

/**
 * A lifetime distribution with fuzzy parameters. Each result is a fuzzy number, whose cut at a
 * level is the least and greatest value over that level's joint region of parameters. Immutable.
 */
public final class FuzzyModel {
  private final Uncertainty uncertainty;

  /** The model over these regions. */
  @Internal
  public FuzzyModel(Uncertainty uncertainty) {
    this.uncertainty = uncertainty;
  }

  /** The regions behind the model. */
  @Internal
  public Uncertainty uncertainty() {
    return uncertainty;
  }

  /** Any measure, as a fuzzy number. */
  public FuzzyNumber of(Measure measure) {
    Lazy<DoubleFunction<Interval>> cuts = new Lazy<>(() -> uncertainty.cuts(measure));
    return FuzzyNumber.ofCuts(
        alpha -> measure.fromLink(cuts.get().apply(Math.max(alpha, uncertainty.lowestLevel()))));
  }

  /** R(t), as a fuzzy number. */
  public FuzzyNumber reliability(double time) {
    return of(Measure.reliability(time));
  }

  /**
   * The measure at the point estimate; for a posterior, its median; for typed parameters, at the
   * middle of their cores.
   */
  public double estimate(Measure measure) {
    return measure.fromLink(uncertainty.estimate(measure));
  }
}
