package org.fuzzylife.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fuzzylife.InputException;
import org.fuzzylife.bayes.GammaPrior;
import org.fuzzylife.bayes.Loss;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Literals;
import picocli.CommandLine;

/** Reads the values of options. */
final class Converters {
  static final String DISTRIBUTIONS =
      "weibull (default), weibull3, exponential, rayleigh, lognormal, loglogistic, frechet, gamma,"
          + " gengamma, weibull-limited, weibull-mixture or weibull-competing.";

  private Converters() {}

  /** A converter whose complaints reach the user as they were written. */
  static <T> CommandLine.ITypeConverter<T> of(Function<String, T> reader) {
    return text -> {
      try {
        return reader.apply(text);
      } catch (InputException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  static Double finite(String text) {
    FuzzyNumber number = FuzzyNumber.parse(text);
    if (number.cut(0).width() > 0) {
      throw new InputException(
          Literals.quote(text) + " is fuzzy, and this option takes an exact number.");
    }
    return number.cut(1).lower();
  }

  /** {@code C,D} with either a literal, or the 95% range {@code LOW..HIGH}. */
  static GammaPrior prior(String text) {
    int dots = text.indexOf("..");
    if (dots >= 0) {
      return GammaPrior.between(finite(text.substring(0, dots)), finite(text.substring(dots + 2)));
    }
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ',' && depth == 0) {
        return new GammaPrior(
            FuzzyNumber.parse(text.substring(0, i)), FuzzyNumber.parse(text.substring(i + 1)));
      }
    }
    throw new InputException(
        Literals.quote(text)
            + " is not a prior; give the gamma's two numbers, as in 2,1, or a 95% range, as in"
            + " 1.5..3.");
  }

  static Loss loss(String text) {
    int colon = text.indexOf(':');
    String name = (colon < 0 ? text : text.substring(0, colon + 1)).toLowerCase(Locale.ROOT);
    return switch (name) {
      case "squared", "squared-error" -> Loss.squaredError();
      case "precautionary" -> Loss.precautionary();
      case "linex:" -> Loss.linex(finite(text.substring(colon + 1)));
      case "entropy:", "general-entropy:" -> Loss.generalEntropy(finite(text.substring(colon + 1)));
      default ->
          throw new InputException(
              Literals.quote(text)
                  + " is not a loss; choose squared, precautionary, linex:C or entropy:C, with a"
                  + " number for C.");
    };
  }

  static ToDoubleFunction<FuzzyNumber> defuzzifier(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (name.equals("centroid")) {
      return FuzzyNumber::centroid;
    }
    double weight =
        name.equals("gmvd")
            ? 4
            : name.startsWith("gmvd:") ? finite(name.substring("gmvd:".length())) : -1;
    if (weight < 0) {
      throw new InputException(
          "--defuzzify is "
              + Literals.quote(text)
              + "; choose centroid, or gmvd:N with a weight from 0 up, as in gmvd:4.");
    }
    return number -> number.generalizedMean(weight);
  }

  /** Returns the value of an option if it is one of the choices. */
  static String choice(String option, String value, String... choices) {
    String lower = value.toLowerCase(Locale.ROOT);
    if (!Arrays.asList(choices).contains(lower)) {
      throw new InputException(
          option
              + " is "
              + Literals.quote(value)
              + "; choose from "
              + String.join(", ", choices)
              + ".");
    }
    return lower;
  }

  /** Returns the values of an option if there are two. */
  static List<Double> pair(String option, List<Double> values) {
    if (values.size() != 2) {
      throw new InputException(option + " takes two times, as in " + option + " 100,500.");
    }
    return values;
  }
}
