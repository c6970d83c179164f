package org.fuzzylife.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.rng.UniformRandomProvider;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Partition;
import org.fuzzylife.data.Row;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Lifetime;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.likelihood.ModelLikelihood;
import org.fuzzylife.mle.Fit;
import org.fuzzylife.mle.MaximumLikelihood;
import org.fuzzylife.numeric.Curvature;
import org.fuzzylife.numeric.Field;
import org.fuzzylife.numeric.RandomStreams;
import org.fuzzylife.numeric.Taylor;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.fuzzylife.report.ModelFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every model must do. Expected values are identities, or the parameters that made the data.
 */
class ModelContractTest {
  private static final Map<String, Double> TYPICAL =
      Map.of(
          "shape",
          2.0,
          "scale",
          100.0,
          "shape1",
          0.9,
          "scale1",
          30.0,
          "shape2",
          5.0,
          "scale2",
          200.0,
          "fraction",
          0.35,
          "mu",
          4.5,
          "sigma",
          0.6,
          "q",
          0.4);

  @TempDir private Path folder;

  /** A location has tests of its own, since it needs records that show one. */
  static Stream<LifeModel> models() {
    return LifeModel.all().stream().filter(model -> !model.hasLocation());
  }

  /** Of two causes, the early one must leave some units for the late one. */
  private static double typical(LifeModel model, String name) {
    return name.equals("scale1") && !model.parameters().contains("fraction")
        ? 400
        : TYPICAL.get(name);
  }

  private static double[] truth(LifeModel model) {
    double[] point =
        model.coordinates().stream()
            .mapToDouble(one -> one.domain().link(typical(model, one.name())))
            .toArray();
    return model.pointOf(model.lifetime(point));
  }

  /** Half the failures lie in a triangular partition, and units are suspended at 260. */
  private static Sample drawn(LifeModel model, int size, double unit) {
    Lifetime life = model.lifetime(truth(model));
    UniformRandomProvider random = RandomStreams.of(7, size);
    Partition partition =
        new Partition(IntStream.range(0, 15).mapToDouble(i -> 20 * i * unit).toArray());
    Sample.Builder builder = Sample.builder();
    Row row = new Row();
    row.count = 1;
    for (int i = 0; i < size; i++) {
      double age = life.life(RandomStreams.open(random));
      if (i % 2 == 0) {
        partition.report(age * unit, 260 * unit, random, row);
      } else {
        row.setExact(Math.min(age, 260) * unit);
        row.failed = age < 260;
      }
      builder.add(row);
    }
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("models")
  void derivativesMatchDifferences(LifeModel model) {
    Field likelihood = ModelLikelihood.of(model, Fixtures.mixed(5, 27, 1));
    double[] point =
        model.coordinates().stream()
            .mapToDouble(one -> one.domain().link(typical(model, one.name())))
            .toArray();
    Taylor here = likelihood.at(point);
    double step = 1e-4;
    for (int i = 0; i < point.length; i++) {
      double[] offset = new double[point.length];
      offset[i] = step;
      Taylor change = likelihood.at(Curvature.moved(point, 1, offset));
      change.add(-1, likelihood.at(Curvature.moved(point, -1, offset)));
      assertThat(here.gradient[i])
          .isCloseTo(change.value / (2 * step), within(1e-5 * (1 + Math.abs(here.gradient[i]))));
      for (int j = 0; j < point.length; j++) {
        double second = here.hessian[Taylor.at(i, j)];
        assertThat(second)
            .isCloseTo(change.gradient[j] / (2 * step), within(1e-4 * (1 + Math.abs(second))));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theDensityIntegratesToTheOtherParts(LifeModel model) {
    Law law = model.law(truth(model));
    double area = Math.exp(law.log(Law.Part.CUMULATIVE, -3));
    for (double y = -3; y < 7; y += 0.25) {
      area +=
          new IterativeLegendreGaussIntegrator(16, 1e-13, 1e-300)
              .integrate(100_000, x -> Math.exp(law.log(Law.Part.DENSITY, x)), y, y + 0.25);
      assertThat(Math.exp(law.log(Law.Part.CUMULATIVE, y + 0.25))).isCloseTo(area, within(1e-10));
      assertThat(Math.exp(law.log(Law.Part.SURVIVAL, y + 0.25))).isCloseTo(1 - area, within(1e-10));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theTimeUnitChangesOnlyTheScale(LifeModel model) {
    Fit plain = MaximumLikelihood.of(model).fit(drawn(model, 300, 1));
    Fit scaled = MaximumLikelihood.of(model).fit(drawn(model, 300, 1e9));
    Interval expected = plain.estimate(Measure.life(0.1)).interval().orElseThrow();
    assertClose(
        scaled.estimate(Measure.life(0.1)).interval().orElseThrow(),
        1e9 * expected.lower(),
        1e9 * expected.upper(),
        1e-5);
    assertClose(scaled.lifetime().reliability(80e9), plain.lifetime().reliability(80), 1e-8);
  }

  @ParameterizedTest
  @MethodSource("models")
  void countsEqualRepeatedRows(LifeModel model) {
    List<Observation> rows = Fixtures.observations(Fixtures.mixed(2, 18, 1));
    Sample repeated =
        Fixtures.of(
            rows.stream()
                .flatMap(
                    one ->
                        Stream.generate(
                                () -> new Observation(one.time(), one.failed(), 1, one.entry()))
                            .limit(one.count()))
                .toList());
    assertClose(
        ModelLikelihood.serial(model, repeated).at(truth(model)).value,
        ModelLikelihood.of(model, Fixtures.of(rows)).at(truth(model)).value,
        1e-12);
  }

  @ParameterizedTest
  @MethodSource("models")
  void knownParametersAreRecovered(LifeModel model) {
    Fit fit = MaximumLikelihood.of(model).fit(drawn(model, 12_000, 1));
    for (String name : fit.estimatedParameters()) {
      Measure parameter = Measure.parameter(name);
      double expected = parameter.at(model.lifetime(truth(model)));
      assertThat(parameter.at(fit.lifetime()))
          .as(name)
          .isCloseTo(
              expected,
              within(
                  Math.min(0.3 * expected, 4 * Math.sqrt(fit.covariance(parameter, parameter)))));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aSavedModelGivesTheDirectProfile(LifeModel model) {
    Fit fit = MaximumLikelihood.of(model).fit(drawn(model, 300, 1));
    ModelFile.write(fit, folder.resolve("model.json"));
    FuzzyModel opened = ModelFile.read(folder.resolve("model.json"));
    for (Measure measure : List.of(Measure.reliability(33), Measure.hazard(150))) {
      Interval direct = fit.model().of(measure).cut(0.07);
      assertClose(opened.of(measure).cut(0.07), direct.lower(), direct.upper(), 1e-9);
    }
  }
}
