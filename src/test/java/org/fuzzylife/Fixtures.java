package org.fuzzylife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.ingest.ReadOptions;
import org.fuzzylife.ingest.Samples;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.reliability.Measure;

/** Samples and reference values for the tests; reference/README.md names the values' sources. */
public final class Fixtures {
  public static final Measure SHAPE = Measure.parameter("shape");
  public static final Measure SCALE = Measure.parameter("scale");

  private Fixtures() {}

  public static Path path(String file) {
    return file.startsWith("datasets/") ? Path.of(file) : Path.of("src/test/resources", file);
  }

  public static Sample sample(String file) {
    return Samples.read(path(file));
  }

  public static Sample csv(String text) {
    return Samples.read(
            new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
            "test.csv",
            ReadOptions.withDefaults())
        .sample();
  }

  /** One record for each literal; a trailing S marks a suspension. */
  public static Sample records(String... literals) {
    Sample.Builder builder = Sample.builder();
    for (String literal : literals) {
      builder.add(
          new Observation(
              FuzzyNumber.parse(literal.replace(" S", "")), !literal.endsWith(" S"), 1, 0));
    }
    return builder.build();
  }

  public static List<Observation> observations(Sample sample) {
    return IntStream.range(0, sample.size()).mapToObj(sample::get).collect(Collectors.toList());
  }

  public static Sample of(List<Observation> observations) {
    Sample.Builder builder = Sample.builder();
    observations.forEach(builder::add);
    return builder.build();
  }

  public static Fit weibull(Sample sample) {
    return MaximumLikelihood.of(Family.WEIBULL).fit(sample);
  }

  public static Stream<JsonNode> cases(String table) throws IOException {
    return new ObjectMapper().readTree(path("reference/" + table).toFile()).valueStream();
  }

  /** Every kind of record, around Weibull(2, 100) lifetimes, in the given time unit. */
  public static Sample mixed(long seed, int size, double unit) {
    SplittableRandom random = new SplittableRandom(seed);
    Sample.Builder builder = Sample.builder();
    for (int i = 0; i < size; i++) {
      double t = unit * 100 * Math.sqrt(-Math.log(random.nextDouble()));
      double s = random.nextDouble(0.02, 0.4);
      FuzzyNumber time =
          switch (i % 9) {
            case 0, 1 -> FuzzyNumber.exact(t);
            case 2 -> FuzzyNumber.triangular(t * (1 - s), t, t * (1 + 2 * s));
            case 3 -> FuzzyNumber.trapezoidal(t * (1 - s), t, t * (1 + s), t * (1 + 2 * s));
            case 4 -> FuzzyNumber.interval(t * (1 - s), t * (1 + s));
            case 5 -> FuzzyNumber.gaussian(t, t * s / 2);
            case 6 ->
                FuzzyNumber.piecewiseQuadratic(
                    t * (1 - 2 * s), t * (1 - s), t, t * (1 + s / 2), t * (1 + s));
            case 7 -> FuzzyNumber.triangular(0, t, 2 * t);
            default ->
                FuzzyNumber.trapezoidal(
                    t * (1 - s), t, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
          };
      builder.add(
          new Observation(
              time,
              i < 5 || random.nextInt(4) > 0,
              1 + random.nextInt(3),
              random.nextInt(5) == 0 ? t * random.nextDouble(0.1, 0.95) : 0));
    }
    return builder.build();
  }

  public static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  public static void assertClose(Interval actual, double lower, double upper, double relative) {
    assertClose(actual.lower(), lower, relative);
    assertClose(actual.upper(), upper, relative);
  }

  public static void assertClose(Interval actual, JsonNode expected, double relative) {
    assertClose(actual, expected.get(0).asDouble(), expected.get(1).asDouble(), relative);
  }

  public static void assertNested(FuzzyNumber number) {
    for (int i = 0; i < 10; i++) {
      Interval outer = number.cut(i / 10.0);
      Interval inner = number.cut((i + 1) / 10.0);
      assertThat(outer.lower())
          .isLessThanOrEqualTo(inner.lower() + 1e-12 * Math.abs(inner.lower()));
      assertThat(outer.upper())
          .isGreaterThanOrEqualTo(inner.upper() * (1 - 1e-12 * Math.signum(inner.upper())));
    }
  }
}
