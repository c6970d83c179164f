package org.fuzzylife.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.fuzzylife.gof.Watch;
import org.fuzzylife.numeric.Numbers;

/** The forms of record, each as a row for a life drawn from a Weibull of shape 2 and scale 100. */
enum Forms {
  EXACT("%s", 1),
  INTERVAL("[%s,%s]", 0.8, 1.2),
  TRIANGLE("tri(%s,%s,%s)", 0.8, 1, 1.2),
  TRAPEZOID("trap(%s,%s,%s,%s)", 0.8, 0.95, 1.05, 1.2),
  FROM_ZERO("tri(%s,%s,%s)", 0, 1, 1.5),
  GAUSSIAN("gauss(%s,%s)", 1, 0.15),
  QUADRATIC("pq(%s,%s,%s,%s,%s)", 0.8, 0.9, 1, 1.1, 1.2),
  /** Every third unit is known only to have outlived a vague age. */
  RAMP("trap(%s,%s,inf,inf)", 0.5, 0.8),
  /** Every third unit is suspended at a vague age. */
  VAGUE_SUSPENSION("tri(%s,%s,%s)", 0.5, 0.65, 0.8);

  private final String pattern;

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] factors;

  Forms(String pattern, double... factors) {
    this.pattern = pattern;
    this.factors = factors;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Path file(int size) {
    return file(size, false);
  }

  /** The covariates, a load and a maker, have no effect. */
  Path file(int size, boolean covariates) {
    return Data.file(
        (covariates ? "form-covariates-" : "form-") + key(),
        size,
        covariates ? "time,status,load,maker" : "time,status",
        (i, random) -> {
          boolean running = this == RAMP || this == VAGUE_SUSPENSION;
          double life = Watch.weibull(random);
          Forms form = running && i % 3 > 0 ? TRIANGLE : this;
          return "\""
              + form.pattern.formatted(
                  Arrays.stream(form.factors)
                      .mapToObj(factor -> Numbers.rounded(factor * life, 8))
                      .toArray())
              + (form == VAGUE_SUSPENSION ? "\",S" : "\",F")
              + (covariates ? "," + random.nextInt(10, 30) + (i % 2 == 0 ? ",A" : ",B") : "");
        });
  }
}
