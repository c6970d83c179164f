package org.fuzzylife.bayes;

import java.util.Optional;
import org.fuzzylife.model.Domain;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.model.Parameter;
import org.fuzzylife.numeric.Field;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Taylor;
import org.fuzzylife.reliability.Measure;

/**
 * Proper, weak, independent priors for any model. A scale's is centred on the failures' own typical
 * age, so none depends on the time unit.
 *
 * @param centre the log of that age
 * @param shape a gamma prior to take the place of each shape's own, if it is proper
 */
record WeakPriors(LifeModel model, double centre, Priors shape) implements Field, Obstacles {
  /** Standard deviations of normal priors on the links: 95% within factors of 50 and of 2,500. */
  static final double SHAPE_DEVIATION = 2;

  static final double SCALE_DEVIATION = 4;

  /** Only what is bounded, or held by its prior, has a mean that draws can be trusted to find. */
  @Override
  public Optional<String> obstacle(Measure measure, Loss loss) {
    return measure.kind() == Measure.Kind.SHAPE
            || (measure.kind() == Measure.Kind.RELIABILITY
                && (loss.isExponential() || loss.order() > 0))
        ? Optional.empty()
        : Optional.of(
            "under this model the moment may be infinite, or rest on the far tail of the prior");
  }

  @Override
  public Taylor at(double[] point) {
    Taylor log = new Taylor(point.length);
    for (int i = 0; i < point.length; i++) {
      Parameter parameter = model.coordinates().get(i);
      int own = Taylor.at(i, i);
      if (parameter.domain() == Domain.FRACTION) {
        double share = Domain.FRACTION.value(point[i]);
        log.value += point[i] - 2 * LogSpace.add(0, point[i]);
        log.gradient[i] = 1 - 2 * share;
        log.hessian[own] = -2 * share * (1 - share);
      } else if (parameter.name().startsWith("shape") && shape.d() > 0) {
        double pull = shape.d() * Math.exp(point[i]);
        log.value += shape.c() * point[i] - pull;
        log.gradient[i] = shape.c() - pull;
        log.hessian[own] = -pull;
      } else {
        boolean age = parameter.domain().followsTime();
        double precision = Math.pow(age ? SCALE_DEVIATION : SHAPE_DEVIATION, -2);
        double offset = point[i] - (age ? centre : 0);
        log.value -= 0.5 * precision * offset * offset;
        log.gradient[i] = -precision * offset;
        log.hessian[own] = -precision;
      }
    }
    return log;
  }
}
