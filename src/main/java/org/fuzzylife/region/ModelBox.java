package org.fuzzylife.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Region;
import org.fuzzylife.model.LifeModel;
import org.fuzzylife.model.Parameter;
import org.fuzzylife.numeric.Peak;

/** Typed parameters of any model: the region at each level is the box of their cuts. */
@Internal
public record ModelBox(LifeModel model, List<FuzzyNumber> values, boolean cornersOnly)
    implements Uncertainty {
  private static final int STEPS = 6;
  private static final int MAX_SWEEPS = 20;
  private static final double SETTLED = 1e-10;

  /** Checks that every value is possible, and bounded. */
  public ModelBox {
    for (int i = 0; i < values.size(); i++) {
      Parameter parameter = model.coordinates().get(i);
      parameter.domain().check(parameter.name(), values.get(i).workingCut(0).lower());
      parameter.domain().check(parameter.name(), values.get(i).workingCut(0).upper());
    }
  }

  private double[] point(ToDoubleFunction<FuzzyNumber> choice) {
    return IntStream.range(0, values.size())
        .mapToDouble(
            i -> model.coordinates().get(i).domain().link(choice.applyAsDouble(values.get(i))))
        .toArray();
  }

  @Override
  public Lifetime centre() {
    return model.lifetime(point(FuzzyNumber::typical));
  }

  @Override
  public Uncertainty corners() {
    return new ModelBox(model, values, true);
  }

  @Override
  public Region<Lifetime> region(double alpha) {
    double[] lower = point(value -> value.workingCut(alpha).lower());
    double[] upper = point(value -> value.workingCut(alpha).upper());
    return Arrays.equals(lower, upper)
        ? new Region.Point<>(model.lifetime(lower))
        : new Region.Searched<>(
            f ->
                model.lifetime(
                    best(lower, upper, point -> f.applyAsDouble(model.lifetime(point)))));
  }

  /** From the best corner and from the middle, each coordinate in turn goes to its best place. */
  private double[] best(double[] lower, double[] upper, ToDoubleFunction<double[]> measure) {
    Comparator<double[]> order =
        Comparator.comparingDouble(
            point -> {
              double value = measure.applyAsDouble(point);
              return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
            });
    double[] corner =
        IntStream.range(0, 1 << lower.length)
            .mapToObj(
                bits ->
                    IntStream.range(0, lower.length)
                        .mapToDouble(i -> (bits >> i & 1) == 0 ? lower[i] : upper[i])
                        .toArray())
            .max(order)
            .orElseThrow();
    return cornersOnly
        ? corner
        : Stream.of(corner, point(FuzzyNumber::typical))
            .map(start -> improved(start, lower, upper, measure))
            .max(order)
            .orElseThrow();
  }

  private static double[] improved(
      double[] start, double[] lower, double[] upper, ToDoubleFunction<double[]> measure) {
    double[] point = start.clone();
    double value = measure.applyAsDouble(point);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double before = value;
      for (int i = 0; i < point.length; i++) {
        int index = i;
        double[] trial = point.clone();
        Peak peak =
            Peak.of(
                link -> {
                  trial[index] = link;
                  return measure.applyAsDouble(trial);
                },
                lower[i],
                upper[i],
                STEPS);
        if (peak.value() > value) {
          point[i] = peak.at();
          value = peak.value();
        }
      }
      if (!(value > before + SETTLED)) {
        break;
      }
    }
    return point;
  }
}
