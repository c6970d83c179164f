package org.fuzzylife.analysis.result;

import org.fuzzylife.Internal;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.reliability.FuzzyModel;
import org.jspecify.annotations.Nullable;

/** What a fit and a posterior have in common. */
@Internal
public sealed interface Fitted permits FitResult, BayesResult {
  /** Where the cuts come from. */
  enum CutKind {
    CONFIDENCE,
    CALIBRATED,
    EXTENSION,
    NONE,
    CREDIBLE,
    PRIOR
  }

  LifeModel lifeModel();

  /** The method's name in prose. */
  String methodName();

  /** The level of the intervals. */
  double level();

  CutKind cutKind();

  Estimates estimates();

  /** The model for later runs; null if it was not asked for, or cannot be had. */
  @Nullable FuzzyModel saved();

  /** Whether the records give only a bound, and no point estimate. */
  default boolean isBoundOnly() {
    return false;
  }
}
