package org.fuzzylife.mle;

import java.util.List;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.likelihood.Axes;
import org.fuzzylife.likelihood.Likelihood;
import org.fuzzylife.numeric.Newton;
import org.fuzzylife.numeric.Surface;

/** The parameters that are held fixed; NaN marks a free one. */
record Constraint(double shape, double scale) {

  boolean fixesShape() {
    return !Double.isNaN(shape);
  }

  boolean fixesScale() {
    return !Double.isNaN(scale);
  }

  int freeParameters() {
    return (fixesShape() ? 0 : 1) + (fixesScale() ? 0 : 1);
  }

  /** The names of a family's parameters that are left to estimate. */
  List<String> estimated(Family family) {
    return family.parameters().stream()
        .filter(
            name ->
                switch (name) {
                  case "shape", "sigma" -> !fixesShape();
                  case "scale", "mu" -> !fixesScale();
                  default -> true;
                })
        .toList();
  }

  Newton.Free free() {
    return fixesShape() ? Newton.Free.X : fixesScale() ? Newton.Free.Y : Newton.Free.BOTH;
  }

  /**
   * The likelihood as the climb sees it. With a fixed scale the intercept follows the shape, and x
   * is ignored.
   */
  Surface surface(Likelihood likelihood) {
    return surface(likelihood, likelihood.axes());
  }

  Surface surface(Surface likelihood, Axes axes) {
    if (!fixesScale()) {
      return likelihood;
    }
    return (x, y, jet) -> {
      double intercept = intercept(axes, x, y);
      likelihood.evaluate(intercept, y, jet);
      jet.dyy += intercept * (jet.dx + 2 * jet.dxy + intercept * jet.dxx);
      jet.dy += intercept * jet.dx;
      jet.dx = jet.dxy = 0;
      jet.dxx = -1;
    };
  }

  /** The intercept at a point of {@link #surface}. */
  double intercept(Axes axes, double x, double y) {
    return fixesScale() ? Math.exp(y) * (Math.log(scale) - axes.centre()) : x;
  }

  /** The distribution at a point of {@link #surface}, with fixed values kept to the last digit. */
  Distribution distribution(Axes axes, double x, double y) {
    Distribution at = axes.at(x, y);
    return Distribution.ofLogScale(
        axes.family(),
        fixesShape() ? shape : at.shape(),
        fixesScale() ? Math.log(scale) : at.logScale(),
        0);
  }
}
