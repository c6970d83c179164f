package org.fuzzylife.gof;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.fuzzylife.data.Row;
import org.fuzzylife.fuzzy.Form;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * An age at which exact times give way to inspections, or inspections to exact times.
 *
 * @param early the failure records up to that age, one for each unit
 */
record Handover(double age, List<Row> early, List<Row> late) {
  /** Two kinds of record must be less likely than this to fall apart by chance. */
  private static final double CHANCE = 0.05;

  static Optional<Handover> of(List<Row> failures) {
    List<Row> exact = failures.stream().filter(row -> row.form == Form.EXACT).toList();
    List<Row> found = failures.stream().filter(row -> row.form == Form.INTERVAL).toList();
    if (exact.size() + found.size() < failures.size()
        || CombinatoricsUtils.binomialCoefficientLog(failures.size(), exact.size())
            < -Math.log(CHANCE)) {
      return Optional.empty();
    }
    if (last(exact) <= first(found)) {
      return Optional.of(new Handover(first(found), exact, found));
    }
    return last(found) <= first(exact)
        ? Optional.of(new Handover(last(found), found, exact))
        : Optional.empty();
  }

  private static double first(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.lower(0)).min().orElseThrow();
  }

  private static double last(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.upper(0)).max().orElseThrow();
  }

  /** A record of the kind kept at a failure age: the unit's own, if it is of that kind. */
  Row modelAt(double failure, Row own, UniformRandomProvider random) {
    List<Row> kind = failure <= age ? early : late;
    return own.form == kind.get(0).form ? own : kind.get(random.nextInt(kind.size()));
  }
}
