package org.fuzzylife.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.fuzzylife.Internal;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Chebyshev;

/**
 * Fills a {@link ParameterTable}, adding columns, rows and panels until its error estimate holds.
 */
@Internal
public final class TableBuilder {
  /** What is known at one log shape: its score u, and the intercept at each score v. */
  public record Section(double score, DoubleUnaryOperator intercept) {}

  private static final int MAX_COLUMNS = 65;
  private static final int MAX_ROWS = 17;
  private static final int MAX_DEPTH = 5;

  private final Function<Double, Section> source;
  private final Map<Double, Section> sections = new HashMap<>();
  private final double radius;
  private final double tolerance;
  private final List<ParameterTable.Panel> panels = new ArrayList<>();
  private int columns = 9;
  private double error;

  /** The tolerance is in scores. */
  public TableBuilder(Function<Double, Section> source, double radius, double tolerance) {
    this.source = source;
    this.radius = radius;
    this.tolerance = tolerance;
  }

  /** Tabulates the range of log shapes. With a fixed scale, each row has one intercept. */
  public ParameterTable build(
      Family family, double centre, Interval logShapes, boolean fixedScale) {
    columns = fixedScale ? 1 : columns;
    double[][] ends = {row(logShapes.lower()), row(logShapes.upper())};
    while (columns < MAX_COLUMNS
        && Math.max(
                errorAlong(row(logShapes.midpoint())),
                Math.max(errorAlong(ends[0]), errorAlong(ends[1])))
            > tolerance) {
      columns = 2 * columns - 1;
      ends = new double[][] {row(logShapes.lower()), row(logShapes.upper())};
    }
    if (logShapes.width() == 0) {
      error = errorAlong(ends[0]);
      panels.add(
          new ParameterTable.Panel(logShapes.lower(), logShapes.lower(), new double[][] {ends[0]}));
    } else {
      cover(logShapes.lower(), logShapes.upper(), ends, 0);
    }
    return new ParameterTable(
        family,
        centre,
        radius,
        Double.isNaN(error) ? Double.MAX_VALUE : error,
        List.copyOf(panels));
  }

  private double[] row(double logShape) {
    Section section = sections.computeIfAbsent(logShape, source);
    double[] row = new double[columns + 1];
    row[0] = section.score();
    for (int j = 0; j < columns; j++) {
      row[j + 1] = section.intercept().applyAsDouble(radius * (2 * Chebyshev.node(j, columns) - 1));
    }
    return row;
  }

  private void cover(double from, double to, double[][] ends, int depth) {
    double[][] rows = ends;
    while (rows.length < MAX_ROWS) {
      double[][] finer = new double[2 * rows.length - 1][];
      for (int i = 0; i < finer.length; i++) {
        finer[i] =
            i % 2 == 0 ? rows[i / 2] : row(from + (to - from) * Chebyshev.node(i, finer.length));
      }
      rows = finer;
      double across = rows.length < 9 ? Double.POSITIVE_INFINITY : errorAcross(rows);
      double along = Arrays.stream(rows).mapToDouble(this::errorAlong).max().orElse(0);
      // More rows cannot mend an error that lies in the columns.
      if (across <= Math.max(tolerance, along) || (rows.length == MAX_ROWS && depth == MAX_DEPTH)) {
        error = Math.max(error, Math.max(across, along));
        panels.add(new ParameterTable.Panel(from, to, rows));
        return;
      }
    }
    double middle = 0.5 * (from + to);
    cover(from, middle, new double[][] {rows[0], rows[MAX_ROWS / 2]}, depth + 1);
    cover(middle, to, new double[][] {rows[MAX_ROWS / 2], rows[MAX_ROWS - 1]}, depth + 1);
  }

  private double errorAlong(double[] row) {
    return columns == 1
        ? 0
        : new Chebyshev(Arrays.copyOfRange(row, 1, row.length)).error()
            / unit(row)
            * importance(row);
  }

  private double errorAcross(double[][] rows) {
    double worst = 0;
    double unit = Arrays.stream(rows).mapToDouble(this::unit).min().orElse(1);
    for (int j : new int[] {0, 1, (columns + 1) / 2, columns}) {
      worst =
          Math.max(
              worst,
              new Chebyshev(Arrays.stream(rows).mapToDouble(row -> row[j]).toArray()).error()
                  / (j == 0 ? 1 : unit));
    }
    return worst * Arrays.stream(rows).mapToDouble(TableBuilder::importance).max().orElse(1);
  }

  /** Rows far out in a tail carry little probability, and their errors count for less. */
  private static double importance(double[] row) {
    return Math.exp(-Math.max(0, row[0] * row[0] - 16) / 3);
  }

  /** The change in intercept for one score. */
  private double unit(double[] row) {
    return columns == 1 ? 1e-5 + 0.01 * Math.abs(row[1]) : (row[columns] - row[1]) / (2 * radius);
  }
}
