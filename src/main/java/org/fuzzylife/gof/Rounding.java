package org.fuzzylife.gof;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.fuzzylife.InputException;
import org.fuzzylife.Internal;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Reductions;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.Form;
import org.fuzzylife.mle.MaximumLikelihood;
import org.jspecify.annotations.Nullable;

/** The rounding that shows in failure times which are written as exact. Immutable. */
@Internal
public final class Rounding {
  // What rounding adds to the Anderson-Darling statistic, which rejects near 0.75.
  private static final double NEGLIGIBLE = 0.01;
  private static final double COARSE = 0.1;

  /** Rounding to nearest is the commoner, so upward must gain this much in log-likelihood. */
  private static final double UPWARD_EVIDENCE = 0.5;

  private static final double CLEAR_EVIDENCE = 3;
  private static final int MOST_WEIGHED = 5000;

  private final Ruler ruler;
  private final @Nullable Ruler rival;
  private final boolean coarse;
  private final boolean suspensionsRounded;

  /** The age at which all the remaining units were suspended; infinite if there is none. */
  private final double stop;

  private Rounding(Sample sample, Ruler ruler, @Nullable Ruler rival, boolean coarse) {
    this.rival = rival;
    this.ruler = ruler;
    this.coarse = coarse;
    suspensionsRounded =
        !sample.anyMatch(row -> isExactSuspension(row) && !ruler.isMark(row.points[0]));
    double latest = sample.latest();
    double[] stopped = {0};
    sample.forEach(
        row -> stopped[0] += isExactSuspension(row) && row.points[0] == latest ? row.count : 0);
    stop = stopped[0] > 1 ? latest : Double.POSITIVE_INFINITY;
  }

  /** Empty if the times show no rounding, or one too fine to affect a test. */
  public static Optional<Rounding> of(Sample sample) {
    return ofCanonical(Reductions.canonical(sample));
  }

  static Optional<Rounding> ofCanonical(Sample sample) {
    Ties ties = new Ties(sample);
    if (ties.repeats() == 0 || ties.times().length < 3) {
      return Optional.empty();
    }
    Optional<Ruler> step = Ruler.ofStep(ties.times());
    return Ruler.ofDigits(ties.times())
        .filter(digits -> step.isEmpty() || ties.logWidth(digits) > ties.logWidth(step.get()) + 0.1)
        .or(() -> step)
        .filter(ruler -> ties.areExplainedBy(ruler) && ties.distortion(ruler) > NEGLIGIBLE)
        .map(ruler -> directed(sample, ties, ruler));
  }

  private static Rounding directed(Sample sample, Ties ties, Ruler ruler) {
    boolean coarse = ties.repeats() > 2 && ties.distortion(ruler) > COARSE;
    if (ruler.way() == Ruler.Way.DIGITS || ties.times()[0] == 0) {
      return new Rounding(sample, ruler, null, coarse);
    }
    Ruler upward = new Ruler(Ruler.Way.UP, ruler.size());
    double gain = gain(Reductions.scaledDown(sample, MOST_WEIGHED), ruler, upward);
    boolean clear = Math.abs(gain) > CLEAR_EVIDENCE;
    return gain > UPWARD_EVIDENCE
        ? new Rounding(sample, upward, clear ? null : ruler, coarse)
        : new Rounding(sample, ruler, clear ? null : upward, coarse);
  }

  /**
   * Only the earliest failures tell the direction: rounding to nearest would have made some of them
   * 0. A Weibull weighs that, whichever model is tested, so that a sample has one rounding.
   */
  private static double gain(Sample sample, Ruler nearest, Ruler upward) {
    try {
      return logLikelihood(sample, upward) - logLikelihood(sample, nearest);
    } catch (NoEstimateException | InputException undecided) {
      return 0;
    }
  }

  private static double logLikelihood(Sample sample, Ruler ruler) {
    Sample undone = new Rounding(sample, ruler, null, false).undo(sample, false);
    return MaximumLikelihood.of(Family.WEIBULL).fit(undone).logLikelihood();
  }

  /** The value of {@code --rounded} that undoes it: {@code 1}, {@code up:1}, {@code digits:2}. */
  public String option() {
    return ruler.option();
  }

  /** The option for the other direction, where the records do not settle it, as is usual. */
  public Optional<String> otherOption() {
    return Optional.ofNullable(rival).map(Ruler::option);
  }

  /** Whether the times are so coarse that taking them as exact misleads. */
  public boolean isCoarse() {
    return coarse;
  }

  /** In words, such as "times rounded to the nearest 10". */
  public String describe() {
    return ruler.describe();
  }

  /** The time written for a failure. It lies after the entry, and so is never 0. */
  double round(double age, double entry) {
    return Math.max(ruler.round(age), ruler.after(entry));
  }

  /** The middle of the ages that an exact failure record stands for. */
  double middle(Row failure) {
    return Math.max(failure.entry, middle(failure.points[0]));
  }

  private double middle(double mark) {
    return ruler.way() == Ruler.Way.UP ? mark - ruler.size() / 2 : mark;
  }

  /** An age at which a unit with this exact suspension record may really have left. */
  double withdrawal(Row suspension, UniformRandomProvider random) {
    double time = suspension.points[0];
    return isRoundedSuspension(suspension)
        ? ruler.lower(time) + random.nextDouble() * (ruler.upper(time) - ruler.lower(time))
        : time;
  }

  /** A bound on {@link #withdrawal}; 0 for a record that was not rounded. */
  double latestWithdrawal(Row row) {
    return isRoundedSuspension(row) ? ruler.upper(row.points[0]) : 0;
  }

  private static boolean isExactSuspension(Row row) {
    return !row.failed && row.form == Form.EXACT;
  }

  private boolean isRoundedSuspension(Row row) {
    return suspensionsRounded
        && isExactSuspension(row)
        && row.points[0] > row.entry
        && row.points[0] < stop;
  }

  /** The sample with each exact failure widened to the ages that {@link #round} writes so. */
  Sample undo(Sample sample) {
    return undo(sample, true);
  }

  private Sample undo(Sample sample, boolean firstMarkFromEntry) {
    return Reductions.merged(
        sample.rewritten(
            row -> {
              if (isRoundedSuspension(row)) {
                row.points[0] = Math.max(row.entry, middle(row.points[0]));
              } else if (row.failed && row.form == Form.EXACT) {
                widen(row, firstMarkFromEntry);
              }
              return true;
            }));
  }

  private void widen(Row row, boolean firstMarkFromEntry) {
    double first = ruler.after(row.entry);
    double mark = Math.max(first, ruler.nearest(row.points[0]));
    double lower = firstMarkFromEntry && mark == first ? row.entry : ruler.lower(mark);
    row.form = Form.INTERVAL;
    row.points[0] = lower;
    row.points[1] =
        Math.min(ruler.upper(mark), stop > Math.max(lower, row.entry) ? stop : Double.MAX_VALUE);
  }
}
