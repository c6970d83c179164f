package org.fuzzylife.analysis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.fuzzylife.bayes.Posterior;
import org.fuzzylife.gof.Tests;
import org.fuzzylife.mle.Fit;

/** The three pipelines' results on one sample. */
public final class Analysis {
  private final Fit fit;
  private final Optional<Posterior> posterior;
  private final Optional<Tests> tests;
  private final Optional<Comparison> comparison;
  private final Map<String, String> omitted;

  Analysis(
      Fit fit,
      Optional<Posterior> posterior,
      Optional<Tests> tests,
      Optional<Comparison> comparison,
      Map<String, String> omitted) {
    this.fit = fit;
    this.posterior = posterior;
    this.tests = tests;
    this.comparison = comparison;
    this.omitted = Collections.unmodifiableMap(omitted);
  }

  /** The fit. */
  public Fit fit() {
    return fit;
  }

  /** The posterior, unless it was left out. */
  public Optional<Posterior> posterior() {
    return posterior;
  }

  /** The tests, unless they were left out. */
  public Optional<Tests> tests() {
    return tests;
  }

  /** The comparison table, unless it was left out. */
  public Optional<Comparison> comparison() {
    return comparison;
  }

  /**
   * Why each missing part was left out, under the keys {@code bayes}, {@code gof} and {@code
   * comparison}.
   */
  public Map<String, String> omitted() {
    return omitted;
  }
}
