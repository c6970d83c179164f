package org.fuzzylife.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.gof.Watch;
import org.fuzzylife.numeric.Numbers;

/**
 * Seeded files of distinct records around a Weibull of shape 2 and scale 100, which we and the
 * peers both read.
 */
final class Data {
  static final Path FOLDER = Path.of("target/benchmarks/data");
  static final Path DENTAL = Path.of("datasets/dental-ceramics.csv");

  private Data() {}

  /** A quarter of the units are suspended. */
  static Path exact(int size) {
    return file(
        "exact",
        size,
        "time,status",
        (i, random) -> {
          double life = Watch.weibull(random);
          double end = 175 * Math.sqrt(random.nextExponential());
          return digits(Math.min(life, end)) + (life <= end ? ",1" : ",0");
        });
  }

  static Path intervals(int size) {
    return file(
        "intervals",
        size,
        "lower,upper",
        (i, random) -> {
          double life = Watch.weibull(random);
          return digits(life * (1 - random.nextDouble(0.05, 0.3)))
              + ","
              + digits(life * (1 + random.nextDouble(0.05, 0.3)));
        });
  }

  /** Each side's spread is from 5% to 30%. */
  static Path triangles(int size) {
    return file(
        "triangles",
        size,
        "a,b,c",
        (i, random) -> {
          double life = Watch.weibull(random);
          return digits(life * (1 - random.nextDouble(0.05, 0.3)))
              + ","
              + digits(life)
              + ","
              + digits(life * (1 + random.nextDouble(0.05, 0.3)));
        });
  }

  /** Exact and suspended records with five covariates. */
  static Path covariates(int size, boolean vague) {
    return file(
        vague ? "vague-covariates" : "covariates",
        size,
        (vague ? "a,b,c" : "time,status") + ",x1,x2,x3,x4,x5",
        (i, random) -> {
          double[] terms = random.doubles(5).map(term -> Math.rint(1e4 * term) / 1e3).toArray();
          double life =
              Watch.weibull(random) * Math.exp(0.1 * terms[0] - 0.05 * terms[1] + 0.02 * terms[2]);
          double end = 250 * Math.sqrt(random.nextExponential());
          return (vague
                  ? digits(0.8 * life) + "," + digits(life) + "," + digits(1.2 * life)
                  : digits(Math.min(life, end)) + (life <= end ? ",1" : ",0"))
              + Arrays.stream(terms)
                  .mapToObj(term -> "," + digits(term))
                  .collect(Collectors.joining());
        });
  }

  static Path trapezoids(int size) {
    return file(
        "trapezoids",
        size,
        "a,b,c,d",
        (i, random) -> {
          double life = Watch.weibull(random);
          return digits(life * (0.95 - random.nextDouble(0.05, 0.25)))
              + ","
              + digits(0.95 * life)
              + ","
              + digits(1.05 * life)
              + ","
              + digits(life * (1.05 + random.nextDouble(0.05, 0.25)));
        });
  }

  /** Twenty repairs of each asset, and its end. */
  static Path repairs(int size) {
    return file(
        "repairs",
        size / 20 * 21,
        "asset,time,status",
        (i, random) ->
            "A"
                + i / 21
                + ","
                + (i % 21 == 20
                    ? "1000,S"
                    : digits(1000 * Math.pow(random.nextDouble(), 1 / 1.5)) + ",F"));
  }

  /** Groups of 50 exact times. */
  static Path groups(int size) {
    return file(
        "groups", size, "time,group", (i, random) -> digits(Watch.weibull(random)) + "," + i / 50);
  }

  private static String digits(double value) {
    return Numbers.rounded(value, 10);
  }

  static Path file(
      String kind, int size, String header, BiFunction<Integer, SplittableRandom, String> row) {
    Path file = FOLDER.resolve(kind + "-" + size + ".csv");
    SplittableRandom random = new SplittableRandom(1);
    try {
      if (!Files.exists(file)) {
        Stream<String> lines =
            Stream.concat(
                Stream.of(header), IntStream.range(0, size).mapToObj(i -> row.apply(i, random)));
        Files.move(
            Files.write(
                Files.createDirectories(FOLDER).resolve("partial"),
                (Iterable<String>) lines::iterator),
            file);
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
