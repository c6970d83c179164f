package org.fuzzylife.model;

import java.util.Arrays;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Parametric;

/** The lifetime under a regression at some terms, which can be moved to any others. */
@Internal
public final class Regressed implements Parametric {
  private final Regression model;
  private final double[] point;
  private final double shift;
  private final Parametric life;

  Regressed(Regression model, double[] point, double[] terms) {
    this.model = model;
    this.point = point;
    shift = model.shift(point, terms);
    double[] own = Arrays.copyOf(point, point.length - terms.length);
    own[model.scale()] += shift;
    life = model.base().lifetime(own);
  }

  public Regression model() {
    return model;
  }

  double[] point() {
    return point.clone();
  }

  /** How many times as long units live here as at these terms. */
  public double pace(double[] terms) {
    return Math.exp(shift - model.shift(point, terms));
  }

  /** The log scale where every term is 0. */
  public double intercept() {
    return point[model.scale()] + model.shift(point, new double[model.spreads().size()]);
  }

  @Override
  public Regressed given(double[] terms) {
    return terms.length == 0 ? this : new Regressed(model, point, terms);
  }

  @Override
  public double link(String parameter) {
    if (!parameter.startsWith(Regression.COEFFICIENT)) {
      return life.link(parameter);
    }
    int index = model.indexOf(parameter);
    return point[index]
        / model.spreads().get(index - model.base().coordinates().size()).deviation();
  }

  @Override
  public double logCumulativeHazard(double time) {
    return life.logCumulativeHazard(time);
  }

  @Override
  public double logHazard(double time) {
    return life.logHazard(time);
  }

  @Override
  public double logTimeAt(double cumulativeHazard) {
    return life.logTimeAt(cumulativeHazard);
  }

  @Override
  public double logMean() {
    return life.logMean();
  }

  @Override
  public double tailPower() {
    return life.tailPower();
  }

  @Override
  public double hazardPower() {
    return life.hazardPower();
  }
}
