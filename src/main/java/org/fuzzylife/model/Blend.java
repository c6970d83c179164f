package org.fuzzylife.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.numeric.LogSpace;
import org.fuzzylife.numeric.Taylor;
import org.jspecify.annotations.Nullable;

/**
 * A law made of Weibull parts. Each of its functions is a sum of terms, and each term a product of
 * a weight and of the parts' own functions. Part i has the coordinates 2i and 2i + 1, and a
 * fraction comes last.
 */
class Blend extends Law {
  /** The weight of a term. */
  enum Weight {
    ONE,
    FRACTION,
    REST
  }

  /** A weight, times one function of each part; null stands for 1. */
  record Product(Weight weight, @Nullable Part first, @Nullable Part second) {
    @Nullable Part of(int part) {
      return part == 0 ? first : second;
    }
  }

  /** The terms of each function. */
  record Terms(List<Product> density, List<Product> survival, List<Product> cumulative) {
    /** Those of parts that divide the units between them. */
    static Terms each(Function<Part, List<Product>> terms) {
      return new Terms(
          terms.apply(Part.DENSITY), terms.apply(Part.SURVIVAL), terms.apply(Part.CUMULATIVE));
    }

    List<Product> of(Part part) {
      return part == Part.DENSITY ? density : part == Part.SURVIVAL ? survival : cumulative;
    }
  }

  /** From this link on, a fraction rounds to 1. */
  private static final double ALL = 37;

  private static final LifeModel WEIBULL = new KernelModel(Family.WEIBULL);

  private final Terms terms;
  private final double[] point;
  private final Law[] parts;
  private final int size;
  private final double logFraction;
  private final double logRest;

  Blend(LifeModel model, double[] point, Terms terms) {
    super(model, point);
    this.terms = terms;
    size = point.length;
    this.point = point;
    parts = new Law[size / 2];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = WEIBULL.law(ofPart(point, i));
    }
    double link = point[size - 1];
    logFraction = -LogSpace.add(0, -link);
    logRest = link >= ALL ? Double.NEGATIVE_INFINITY : -LogSpace.add(0, link);
  }

  private static double[] ofPart(double[] point, int index) {
    return new double[] {point[2 * index], point[2 * index + 1]};
  }

  /** The point with its two parts exchanged. */
  static double[] swapped(double[] point) {
    double[] swapped = point.clone();
    Arrays.setAll(swapped, i -> i < 4 ? point[(i + 2) % 4] : -point[i]);
    return swapped;
  }

  /** Each point, and then the same with its parts exchanged. */
  static List<double[]> bothNamings(double[]... points) {
    return Arrays.stream(points).flatMap(point -> Stream.of(point, swapped(point))).toList();
  }

  final double logWeight(Weight weight) {
    return weight == Weight.ONE ? 0 : weight == Weight.FRACTION ? logFraction : logRest;
  }

  final Lifetime part(int index) {
    return WEIBULL.lifetime(ofPart(point, index));
  }

  private double log(Product term, double logTime) {
    double log = logWeight(term.weight);
    for (int i = 0; i < parts.length; i++) {
      Part own = term.of(i);
      log += own == null ? 0 : parts[i].log(own, logTime);
    }
    return log;
  }

  @Override
  public final double log(Part part, double logTime) {
    List<Product> sum = terms.of(part);
    double first = log(sum.get(0), logTime);
    return sum.size() == 1 ? first : LogSpace.add(first, log(sum.get(1), logTime));
  }

  @Override
  public final List<Bump> bumps() {
    List<Bump> bumps = new ArrayList<>();
    for (Law part : parts) {
      bumps.addAll(part.bumps());
    }
    return bumps;
  }

  @Override
  public final List<Component> components() {
    return IntStream.range(0, parts.length)
        .mapToObj(
            i -> {
              Product term = terms.density.get(i);
              return new Component(
                  Math.exp(logWeight(term.weight)),
                  part(i),
                  y -> Math.exp(log(term, y) - log(Part.DENSITY, y)));
            })
        .toList();
  }

  @Override
  public final Expansion expansion() {
    Expansion[] own = Arrays.stream(parts).map(Law::expansion).toArray(Expansion[]::new);
    Product[][] table =
        Arrays.stream(Part.values())
            .map(part -> terms.of(part).toArray(Product[]::new))
            .toArray(Product[][]::new);
    Taylor[] products = {new Taylor(size), new Taylor(size)};
    Taylor factor = new Taylor(2);
    double[] gap = new double[size];
    double fraction = Math.exp(logFraction);
    double rest = Math.exp(logRest);
    return (part, logTime, out) -> {
      Product[] sum = table[part == Part.DENSITY ? 0 : part == Part.SURVIVAL ? 1 : 2];
      for (int k = 0; k < sum.length; k++) {
        Taylor product = sum.length == 1 ? out : products[k];
        product.set(logWeight(sum[k].weight));
        if (sum[k].weight != Weight.ONE) {
          product.gradient[size - 1] = sum[k].weight == Weight.FRACTION ? rest : -fraction;
          product.hessian[product.hessian.length - 1] = -fraction * rest;
        }
        for (int i = 0; i < own.length; i++) {
          Part which = sum[k].of(i);
          if (which != null) {
            own[i].expand(which, logTime, factor);
            product.place(factor, 2 * i);
          }
        }
      }
      if (sum.length > 1) {
        logOfSum(products[0], products[1], gap, out);
      }
    };
  }

  private static void logOfSum(Taylor one, Taylor other, double[] gap, Taylor out) {
    Taylor larger = other.value > one.value ? other : one;
    Taylor smaller = other.value > one.value ? one : other;
    double ratio = Math.exp(smaller.value - larger.value);
    out.set(larger);
    // A term of no weight may have infinite derivatives.
    if (ratio > 0) {
      double share = ratio / (1 + ratio);
      for (int i = 0; i < gap.length; i++) {
        gap[i] = smaller.gradient[i] - larger.gradient[i];
        out.gradient[i] += share * gap[i];
      }
      for (int i = 0; i < out.hessian.length; i++) {
        out.hessian[i] += share * (smaller.hessian[i] - larger.hessian[i]);
      }
      out.addOuter(share * (1 - share), gap);
      out.value += LogSpace.log1p(ratio);
    }
  }

  @Override
  public final DoubleStream landmarks() {
    return bumps().stream()
        .flatMapToDouble(
            bump ->
                DoubleStream.of(-9, -6, -4, -3, -2, -1, 0, 0.7, 1.4, 2.2)
                    .map(z -> bump.centre() + z * bump.width()));
  }
}
