package org.fuzzylife.mle;

import java.util.List;
import java.util.Map;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Sample;
import org.fuzzylife.likelihood.ModelLikelihood;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.model.Sketch;
import org.fuzzylife.numeric.Ascent;

/** How much a second part adds to the Weibull's likelihood: the statistic of a bootstrap test. */
@Internal
public final class SecondPart {
  /** The same quick search serves the records and the replicates, so the test keeps its level. */
  private static final double LAST_GAIN = 3e-3;

  private SecondPart() {}

  /** Twice the gain of the best model of several parts over a fit of one. */
  public static double ratio(Sample records, Fit single) {
    Sample sample = Reductions.merged(records);
    Sketch sketch = StartingPoint.sketch(sample);
    double best = single.logLikelihood();
    for (LifeModel model : LifeModel.all()) {
      if (model.parts() > 1) {
        ModelLikelihood likelihood = ModelLikelihood.serial(model, sample);
        List<double[]> starts = model.starts(sketch);
        for (Ascent.Top top :
            ModelMaximum.climbs(
                likelihood,
                likelihood.bounds(Map.of()),
                starts.subList(0, Math.max(1, starts.size() / 3)),
                LAST_GAIN)) {
          best = Math.max(best, top.value());
        }
      }
    }
    return 2 * (best - single.logLikelihood());
  }
}
