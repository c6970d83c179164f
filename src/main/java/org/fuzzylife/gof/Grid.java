package org.fuzzylife.gof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.fuzzy.Interval;

/**
 * Cells that share their edges: the gaps between fixed inspections, or the members of a fuzzy
 * partition. An edge is the ramp on which one cell's membership falls as the next one's rises; an
 * inspection is a ramp of no width.
 */
final class Grid {
  private static final int MOST_ADDED = 500;

  /** Edges this close, relative to their age, differ only by rounding. */
  private static final double SAME = 1e-9;

  private final Form form;
  private final List<Interval> edges;

  private Grid(Form form, List<Interval> edges) {
    this.form = form;
    this.edges = edges;
  }

  /** The ramp on which a record's membership rises, whatever its entry age. */
  static Interval rise(Row row) {
    return new Interval(row.form.lower(row.points, 0), row.form.lower(row.points, 1));
  }

  /** The ramp on which a bounded record's membership falls. */
  static Interval fall(Row row) {
    return new Interval(row.form.upper(row.points, 1), row.form.upper(row.points, 0));
  }

  /** Whether the record says only that the unit had failed by some age. */
  static boolean isLeftCensored(Row row) {
    return row.isFailure()
        && (row.form == Form.INTERVAL || row.form == Form.TRAPEZOID)
        && row.form.lower(row.points, 1) <= row.entry;
  }

  /**
   * The grid whose cells are the failures of this form, continued as far as the horizon; empty if
   * they lie on none.
   */
  static Optional<Grid> of(Sample sample, Form form, double horizon) {
    List<Interval[]> cells = new ArrayList<>();
    sample.forEach(
        row -> {
          if (row.form == form && row.isFailure()) {
            cells.add(
                isLeftCensored(row)
                    ? new Interval[] {fall(row)}
                    : new Interval[] {rise(row), fall(row)});
          }
        });
    List<Interval> edges = new ArrayList<>();
    for (Interval edge :
        cells.stream()
            .flatMap(Arrays::stream)
            .sorted(Comparator.comparingDouble(Interval::midpoint))
            .toList()) {
      Interval last = edges.isEmpty() ? new Interval(-1, -1) : edges.get(edges.size() - 1);
      if (edge.midpoint() > last.midpoint() * (1 + SAME)
          || Math.abs(edge.width() - last.width()) > SAME * edge.upper()) {
        if (edge.lower() < last.upper() * (1 - SAME)) {
          return Optional.empty();
        }
        edges.add(edge);
      }
    }
    Grid grid = new Grid(form, edges);
    int[] sides = new int[edges.size()];
    for (Interval[] cell : cells) {
      int end = grid.cell(cell[cell.length - 1].midpoint() * (1 - 2 * SAME), 0.5);
      sides[end] |= 1;
      if (cell.length == 2) {
        if (end == 0 || cell[0].midpoint() < edges.get(end - 1).midpoint() * (1 - 2 * SAME)) {
          return Optional.empty();
        }
        sides[end - 1] |= 2;
      }
    }
    // Narrow records that merely happen not to overlap have no edges in common.
    long shared = Arrays.stream(sides).filter(side -> side == 3).count();
    boolean loneInspection =
        edges.size() == 2
            && sides[0] == 2
            && form == Form.INTERVAL
            && sample.anyMatch(row -> row.form == form && row.isFailure() && row.count > 2);
    return loneInspection || (shared > 0 && 4 * shared >= edges.size() - 2)
        ? Optional.of(new Grid(form, filled(edges, sides, horizon)))
        : Optional.empty();
  }

  /**
   * Cells in which nothing failed leave no edges, so gaps are divided like the cell next to them.
   */
  private static List<Interval> filled(List<Interval> edges, int[] sides, double horizon) {
    List<Interval> all = new ArrayList<>();
    int known =
        IntStream.range(0, sides.length).filter(i -> sides[i] > 1).findFirst().orElseThrow();
    double step = edges.get(known + 1).midpoint() - edges.get(known).midpoint();
    Interval first = edges.get(0);
    for (int k = sides[0] == 2 ? (int) Math.min(MOST_ADDED, first.lower() / step + 1e-6) : 0;
        k > 0;
        k--) {
      if (first.upper() - k * step > 1e-6 * step) {
        all.add(moved(first, -k * step));
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      Interval edge = edges.get(i);
      all.add(edge);
      double gap = (i + 1 < edges.size() ? edges.get(i + 1).midpoint() : horizon) - edge.midpoint();
      step = sides[i] > 1 ? gap : step;
      double parts =
          i + 1 < edges.size()
              ? Math.min(MOST_ADDED, Math.rint(gap / step))
              : Math.min(MOST_ADDED, Math.max(2, gap / step + 1));
      for (int k = 1; k < parts; k++) {
        Interval added =
            i + 1 < edges.size() ? edge.toward(edges.get(i + 1), k / parts) : moved(edge, k * step);
        boolean fits =
            added.lower() >= all.get(all.size() - 1).upper() * (1 - SAME)
                && (i + 1 == edges.size()
                    || added.upper() <= edges.get(i + 1).lower() * (1 + SAME));
        if (fits) {
          all.add(added);
        }
      }
    }
    return all;
  }

  /** The middles of the edges, from 0. */
  double[] days() {
    return DoubleStream.concat(DoubleStream.of(0), edges.stream().mapToDouble(Interval::midpoint))
        .distinct()
        .toArray();
  }

  private static Interval moved(Interval edge, double by) {
    return new Interval(Math.max(0, edge.lower() + by), edge.upper() + by);
  }

  /** The number of edges below an age, when each is placed this share of the way along its ramp. */
  private int cell(double age, double share) {
    int low = 0;
    int high = edges.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edges.get(middle).lower() + share * edges.get(middle).width() < age) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Sets the row to the cell that is reported for an age, given a uniform draw. */
  void report(double age, double share, Row row) {
    int cell = cell(age, share);
    Interval rise = cell == 0 ? new Interval(0, 0) : edges.get(cell - 1);
    boolean open = cell == edges.size();
    double shoulder = open ? Double.POSITIVE_INFINITY : edges.get(cell).lower();
    row.form = form;
    row.points[0] = rise.lower();
    row.points[1] = form == Form.INTERVAL ? shoulder : Math.min(shoulder, rise.upper());
    row.points[2] = shoulder;
    row.points[3] = open ? shoulder : edges.get(cell).upper();
  }
}
