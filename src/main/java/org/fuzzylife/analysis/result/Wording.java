package org.fuzzylife.analysis.result;

import java.util.Locale;
import org.fuzzylife.Internal;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.numeric.Numbers;
import org.fuzzylife.reliability.Replacement;
import org.jspecify.annotations.Nullable;

/** Numbers and names as people read them, in findings and tables alike. */
@Internal
public final class Wording {
  private static final int DIGITS = 4;

  private Wording() {}

  /** A number to four digits; a probability near 1 keeps enough of them to differ from 1. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    int nines = value > 0.999 && value < 1 ? (int) Math.min(8, -Math.log10(1 - value) - 2) : 0;
    return Numbers.rounded(value + 0.0, DIGITS + nines);
  }

  /** A point estimate. */
  public static String estimate(@Nullable Quantity quantity) {
    return quantity == null
        ? "-"
        : Double.isFinite(quantity.estimate()) ? number(quantity.estimate()) : "infinite";
  }

  /** An interval, either end of which may be open. */
  public static String interval(@Nullable Interval range) {
    if (range == null) {
      return "-";
    }
    String lower = number(range.lower());
    String upper = number(range.upper());
    if (!Double.isFinite(range.lower())) {
      return Double.isFinite(range.upper()) ? "at most " + upper : "unbounded";
    }
    return !Double.isFinite(range.upper())
        ? "at least " + lower
        : lower.equals(upper) ? lower : lower + " to " + upper;
  }

  /** A share, as a percentage. */
  public static String percent(double share) {
    return Numbers.rounded(100 * share, 6) + "%";
  }

  /** A number that the user gave, or must be able to compare. */
  public static String exact(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value + 0.0, 7) : "-";
  }

  /** The name of the life by which this fraction has failed. */
  public static String lifeName(double fraction) {
    return "B" + Numbers.rounded(100 * fraction, 6) + " life";
  }

  /** The text with its first letter in upper case. */
  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** A constant's name in lower case. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A policy's name, as in the options. */
  public static String policy(Replacement.Policy policy) {
    return name(policy).replace('_', '-');
  }

  /** The name in prose of the method with this key; "given" if it had nothing to estimate. */
  public static String method(String key, boolean given) {
    return given
        ? "given"
        : switch (key) {
          case "mle" -> "MLE";
          case "weibayes" -> "Weibayes";
          case "mle-cores" -> "MLE of cores";
          case "rank-y" -> "rank on Y";
          case "rank-x" -> "rank on X";
          default -> "Bayes";
        };
  }

  /** A sentence to follow another, if times count from an age. */
  public static String ageNote(@Nullable Double age) {
    return age == null
        ? ""
        : " Times count from the age " + exact(age) + ", given survival so far.";
  }
}
