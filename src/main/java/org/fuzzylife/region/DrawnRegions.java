package org.fuzzylife.region;

import java.util.List;
import java.util.function.DoubleFunction;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.distribution.Parametric;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.fuzzy.Region;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.numeric.Ordering;

/**
 * A posterior held as draws. A measure's cut is its equal-tailed interval, and its core the median.
 */
@Internal
public final class DrawnRegions implements Uncertainty {
  private final LifeModel model;
  private final List<double[]> points;
  private final List<Parametric> lives;

  /** From draws of the model's point. */
  public DrawnRegions(LifeModel model, List<double[]> points) {
    this.model = model;
    this.points = points;
    lives = points.stream().map(model::lifetime).toList();
  }

  public LifeModel model() {
    return model;
  }

  public List<double[]> points() {
    return points;
  }

  /**
   * The draw that lies nearest to the others in rank, since separate medians can lie off a curve.
   */
  @Override
  public Lifetime centre() {
    double[] distances = new double[points.size()];
    for (int index = 0; index < points.get(0).length; index++) {
      int coordinate = index;
      int[] order = Ordering.of(points.stream().mapToDouble(point -> point[coordinate]).toArray());
      for (int rank = 0; rank < order.length; rank++) {
        distances[order[rank]] += Math.pow(rank - order.length / 2.0, 2);
      }
    }
    return lives.get(Ordering.of(distances)[0]);
  }

  /** A function is taken to be greatest at the draw that gives the upper end of its interval. */
  @Override
  public Region<Lifetime> region(double alpha) {
    return new Region.Searched<>(
        f -> lives.get(Ordering.of(lives.stream().mapToDouble(f).toArray())[rank(1 - alpha / 2)]));
  }

  private int rank(double probability) {
    return (int) Math.round(probability * (points.size() - 1));
  }

  @Override
  public DoubleFunction<Interval> cuts(Linked measure) {
    double[] sorted = lives.stream().mapToDouble(measure::link).sorted().toArray();
    return alpha -> new Interval(sorted[rank(alpha / 2)], sorted[rank(1 - alpha / 2)]);
  }

  @Override
  public double estimate(Linked measure) {
    return cuts(measure).apply(1).lower();
  }

  @Override
  public double lowestLevel() {
    return FuzzyNumber.LOWEST_LEVEL;
  }
}
