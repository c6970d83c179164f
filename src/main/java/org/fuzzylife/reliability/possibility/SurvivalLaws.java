package org.fuzzylife.reliability.possibility;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Aged;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.numeric.GaussKronrod;
import org.fuzzylife.reliability.rate.Polyline;

/** The forms that a survival possibility can take. NaN stands for what a table does not say. */
@Internal
public final class SurvivalLaws {
  /** A survival possibility that falls from at most 1. */
  public interface Law {
    double survival(double time);

    double rate(double time);

    default double cumulativeRate(double time) {
      return -Math.log(survival(time));
    }

    /** The integral of the survival from the age on. */
    double areaFrom(double age);
  }

  private SurvivalLaws() {}

  /**
   * Survival at a table's times: level between them in discrete time, and straight in continuous
   * time.
   */
  public record Tabulated(Polyline table, boolean discrete) implements Law {
    private boolean isUnknown(double time) {
      return time > table.times()[table.times().length - 1]
          && table.values()[table.values().length - 1] > 0;
    }

    @Override
    public double survival(double time) {
      int row = table.row(time);
      return row < 0
          ? 1
          : isUnknown(time) ? Double.NaN : discrete ? table.values()[row] : table.at(time);
    }

    private double step(int row) {
      return 1 - table.values()[row] / (row == 0 ? 1 : table.values()[row - 1]);
    }

    @Override
    public double rate(double time) {
      int row = table.row(time);
      if (discrete && row >= 0 && table.times()[row] == time) {
        return step(row);
      }
      return !(survival(time) > 0) || (!discrete && row == table.times().length - 1)
          ? Double.NaN
          : discrete ? 0 : -table.slope(time) / survival(time);
    }

    @Override
    public double cumulativeRate(double time) {
      return !discrete || isUnknown(time)
          ? Law.super.cumulativeRate(time)
          : IntStream.rangeClosed(0, table.row(time))
              .mapToDouble(this::step)
              .filter(Double::isFinite)
              .sum();
    }

    @Override
    public double areaFrom(double age) {
      double area = 0;
      double from = age;
      for (int row = table.row(age) + 1; row < table.times().length; row++) {
        area +=
            (table.times()[row] - from)
                * (discrete || row == 0
                    ? survival(from)
                    : 0.5 * (survival(from) + table.values()[row]));
        from = table.times()[row];
      }
      return isUnknown(Double.POSITIVE_INFINITY) ? Double.NaN : area;
    }
  }

  /** One less the running maximum of a fuzzy time's membership, which is its rising side. */
  public record OfFailureTime(FuzzyNumber failureTime) implements Law {
    @Override
    public double survival(double time) {
      return time >= failureTime.cut(1).lower() ? 0 : 1 - failureTime.membership(time);
    }

    /** A difference of second order that looks ahead, unless the core is in the way. */
    @Override
    public double rate(double time) {
      double core = failureTime.cut(1).lower();
      if (time >= core || time < failureTime.cut(0).lower()) {
        return time >= core ? Double.NaN : 0;
      }
      double step = Math.min(1e-5 * (core - failureTime.workingCut(0).lower()), (core - time) / 2);
      return Math.max(
          0,
          (3 * survival(time) - 4 * survival(time + step) + survival(time + 2 * step))
              / (2 * step * survival(time)));
    }

    @Override
    public double areaFrom(double age) {
      return GaussKronrod.integrate(
          this::survival,
          DoubleStream.concat(
                  DoubleStream.of(age),
                  DoubleStream.of(0, 1e-12, 0.01, 0.5, 1)
                      .map(alpha -> failureTime.cut(alpha).lower())
                      .filter(time -> time > age))
              .distinct()
              .toArray());
    }
  }

  /** The survival that follows from a rate in continuous time. */
  public record OfLifetime(Lifetime life) implements Law {
    @Override
    public double survival(double time) {
      return Math.exp(-cumulativeRate(time));
    }

    @Override
    public double rate(double time) {
      return Math.exp(life.logHazard(time));
    }

    @Override
    public double cumulativeRate(double time) {
      return life.cumulativeHazard(time);
    }

    @Override
    public double areaFrom(double age) {
      return survival(age) * Math.exp(new Aged(life, age).logMean());
    }
  }
}
