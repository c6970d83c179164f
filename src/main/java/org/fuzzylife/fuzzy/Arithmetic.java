package org.fuzzylife.fuzzy;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.numeric.Peak;

/** Arithmetic on fuzzy numbers, cut by cut. */
public final class Arithmetic {
  /** Whether a difference exists is judged at this many even steps of level. */
  private static final int LEVELS = 512;

  private static final double ROUNDING = 1e-12;

  private Arithmetic() {}

  /** Every sum of a possible value of each. */
  public static FuzzyNumber sum(FuzzyNumber a, FuzzyNumber b) {
    return FuzzyNumber.ofCuts(
        alpha ->
            new Interval(
                a.cut(alpha).lower() + b.cut(alpha).lower(),
                a.cut(alpha).upper() + b.cut(alpha).upper()));
  }

  /** Every difference of a possible value of each; the widths add up, so a - a is not 0. */
  public static FuzzyNumber difference(FuzzyNumber a, FuzzyNumber b) {
    return sum(a, scaled(b, -1));
  }

  /** Every product of a possible value of each. */
  public static FuzzyNumber product(FuzzyNumber a, FuzzyNumber b) {
    return FuzzyNumber.ofCuts(
        alpha ->
            times(a.cut(alpha), b.cut(alpha).lower())
                .hull(times(a.cut(alpha), b.cut(alpha).upper())));
  }

  /** The number times a finite factor. */
  public static FuzzyNumber scaled(FuzzyNumber a, double factor) {
    return product(a, FuzzyNumber.exact(factor));
  }

  private static Interval times(Interval cut, double factor) {
    // Zero times an unbounded end is zero.
    return Interval.spanning(
        factor == 0 || cut.lower() == 0 ? 0 : cut.lower() * factor,
        factor == 0 || cut.upper() == 0 ? 0 : cut.upper() * factor);
  }

  /**
   * The Hukuhara difference: the c with b + c = a. Empty if there is none, as when b is wider than
   * a, or if an end is open.
   */
  public static Optional<FuzzyNumber> hukuharaDifference(FuzzyNumber a, FuzzyNumber b) {
    // Endless tails have no ends to subtract at level 0, so the level just above stands in.
    double floor = hasTails(a, b) ? ROUNDING : 0;
    DoubleUnaryOperator lower =
        alpha -> a.cut(Math.max(floor, alpha)).lower() - b.cut(Math.max(floor, alpha)).lower();
    DoubleUnaryOperator upper =
        alpha -> a.cut(Math.max(floor, alpha)).upper() - b.cut(Math.max(floor, alpha)).upper();
    double slack =
        ROUNDING
            * Stream.of(a.cut(floor), b.cut(floor))
                .mapToDouble(cut -> Math.abs(cut.lower()) + Math.abs(cut.upper()))
                .sum();
    boolean nested =
        Double.isFinite(slack)
            && lower.applyAsDouble(1) <= upper.applyAsDouble(1) + slack
            && IntStream.range(0, LEVELS)
                .allMatch(
                    i ->
                        lower.applyAsDouble((double) i / LEVELS)
                                <= lower.applyAsDouble((i + 1.0) / LEVELS) + slack
                            && upper.applyAsDouble((double) i / LEVELS)
                                >= upper.applyAsDouble((i + 1.0) / LEVELS) - slack);
    return nested
        ? Optional.of(
            FuzzyNumber.ofCuts(
                alpha -> Interval.spanning(lower.applyAsDouble(alpha), upper.applyAsDouble(alpha))))
        : Optional.empty();
  }

  /**
   * The generalised Hukuhara difference: the c with b + c = a, or with a - c = b. Empty if there is
   * neither.
   */
  public static Optional<FuzzyNumber> generalizedHukuharaDifference(FuzzyNumber a, FuzzyNumber b) {
    return hukuharaDifference(a, b).or(() -> hukuharaDifference(b, a).map(c -> scaled(c, -1)));
  }

  /**
   * The greatest distance between matching ends of their cuts, over all levels (the supremum of the
   * Hausdorff distances); from 0.01 up if one is Gaussian.
   */
  public static double distance(FuzzyNumber a, FuzzyNumber b) {
    return Peak.of(
            alpha ->
                Math.max(
                    gap(a.cut(alpha).lower(), b.cut(alpha).lower()),
                    gap(a.cut(alpha).upper(), b.cut(alpha).upper())),
            hasTails(a, b) ? FuzzyNumber.LOWEST_LEVEL : 0,
            1,
            LEVELS / 8)
        .value();
  }

  private static double gap(double one, double other) {
    return one == other ? 0 : Math.abs(one - other);
  }

  private static boolean hasTails(FuzzyNumber a, FuzzyNumber b) {
    return Double.isInfinite(a.cut(0).lower() + b.cut(0).lower());
  }
}
