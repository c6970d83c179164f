package org.fuzzylife.analysis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.gof.Empirical;

/** The empirical reliability beside the fit's and the posterior mean's. Immutable. */
public final class Comparison {
  /**
   * With more steps than this in the empirical reliability, the table takes this many, evenly
   * spaced in rank.
   */
  private static final int MAX_ROWS = 1000;

  /**
   * The three reliabilities at one time; NaN where a method gave none.
   *
   * @param time the age
   * @param empirical the records' own estimate
   * @param mle the fit's
   * @param bayes the posterior mean
   */
  public record Line(double time, double empirical, double mle, double bayes) {}

  private final Empirical empirical;
  private final List<Line> lines;

  Comparison(Empirical empirical, Lifetime fitted, DoubleUnaryOperator bayes, List<Double> chosen) {
    this.empirical = empirical;
    double[] steps = empirical.fairTimes();
    int rows = Math.min(MAX_ROWS, steps.length);
    List<Double> times =
        !chosen.isEmpty()
            ? chosen
            : IntStream.range(0, rows)
                .mapToObj(
                    i -> steps[rows == 1 ? 0 : (int) ((long) i * (steps.length - 1) / (rows - 1))])
                .toList();
    double start = empirical.conditionalOn();
    DoubleUnaryOperator posterior = empirical.conditioned(bayes);
    // Hazards keep their digits where the reliability at the earliest entry would underflow.
    DoubleUnaryOperator fit =
        empirical.conditioned(
            time -> Math.exp(fitted.cumulativeHazard(start) - fitted.cumulativeHazard(time)));
    lines =
        times.stream()
            .map(
                time ->
                    new Line(
                        time,
                        empirical.reliability(time),
                        fit.applyAsDouble(time),
                        posterior.applyAsDouble(time)))
            .toList();
  }

  /**
   * The empirical reliability. When every unit entered late, all three columns are conditional as
   * it is.
   */
  public Empirical empirical() {
    return empirical;
  }

  /** The table's rows. */
  public List<Line> lines() {
    return lines;
  }

  /**
   * The root-mean-square distance of a column, such as {@code Line::mle}, from the empirical
   * values.
   */
  public double rmsDistance(ToDoubleFunction<Line> column) {
    return Math.sqrt(
        lines.stream()
            .filter(line -> !Double.isNaN(line.empirical()))
            .mapToDouble(line -> Math.pow(column.applyAsDouble(line) - line.empirical(), 2))
            .average()
            .orElse(Double.NaN));
  }
}
