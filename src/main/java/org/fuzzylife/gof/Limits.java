package org.fuzzylife.gof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fuzzylife.data.Row;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Ordering;
import org.fuzzylife.numeric.RandomStreams;
import org.jspecify.annotations.Nullable;

/**
 * The product-limit estimate of when observation ends, from which a unit that failed first is given
 * the end it would have met. With ages negated, it does the same for the first check of units that
 * were not left-censored.
 */
final class Limits {
  /** A unit's time under observation, and the record that ended it if a limit did. */
  record Spell(double from, double to, double count, @Nullable Row limit) {}

  private final double[] ages;

  /** The cumulative hazard of meeting a limit, up to and with each one. */
  private final double[] hazards;

  private final List<Row> limits = new ArrayList<>();

  Limits(List<Spell> spells) {
    List<Spell> byEnd =
        spells.stream()
            .sorted(
                Comparator.comparingDouble(Spell::to).thenComparing(spell -> spell.limit != null))
            .toList();
    List<Spell> byStart = spells.stream().sorted(Comparator.comparingDouble(Spell::from)).toList();
    DoubleStream.Builder ends = DoubleStream.builder();
    DoubleStream.Builder sums = DoubleStream.builder();
    double watched = 0;
    double hazard = 0;
    int started = 0;
    for (Spell spell : byEnd) {
      for (; started < byStart.size() && byStart.get(started).from <= spell.to; started++) {
        watched += byStart.get(started).count;
      }
      if (spell.limit != null) {
        // The last unit under observation makes the limit certain; 50 is as good, and later sums
        // stay finite.
        hazard += Math.min(50, -LogSpace.log1p(-spell.count / watched));
        ends.add(spell.to);
        sums.add(hazard);
        limits.add(spell.limit);
      }
      watched -= spell.count;
    }
    ages = ends.build().toArray();
    hazards = sums.build().toArray();
  }

  /** A limit at or after the age; null if the unit would have met none. */
  @Nullable Row draw(double age, UniformRandomProvider random) {
    int first = Ordering.countBelow(ages, age);
    if (first == ages.length) {
      return null;
    }
    int index =
        Ordering.countBelow(
            hazards, (first == 0 ? 0 : hazards[first - 1]) - Math.log(RandomStreams.open(random)));
    return index < ages.length ? limits.get(index) : null;
  }
}
