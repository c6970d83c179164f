package org.fuzzylife.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.SCALE;
import static org.fuzzylife.Fixtures.SHAPE;
import static org.fuzzylife.Fixtures.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzylife.Fixtures;
import org.fuzzylife.data.Observation;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.fuzzylife.reliability.FuzzyModel;
import org.fuzzylife.reliability.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExtensionCutsTest {
  private static final MaximumLikelihood EXTENSION =
      MaximumLikelihood.of(Family.WEIBULL).withExtensionCuts();

  static Stream<JsonNode> references() throws IOException {
    return Fixtures.cases("extension.json");
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesScipy(JsonNode expected) {
    FuzzyModel model = EXTENSION.fit(Fixtures.sample(expected.get("file").asText())).model();
    for (JsonNode level : expected.get("cuts")) {
      assertClose(model.of(SHAPE).cut(level.get("alpha").asDouble()), level.get("shape"), 1e-5);
      assertClose(model.of(SCALE).cut(level.get("alpha").asDouble()), level.get("scale"), 1e-5);
    }
    Fixtures.assertNested(model.reliability(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"WEIBULL", "EXPONENTIAL", "LOGNORMAL", "LOGLOGISTIC", "FRECHET"})
  void noDataSetWithinTheCutsFallsOutside(Family family) {
    Sample sample =
        Fixtures.records(
            "tri(8,10,13)",
            "tri(15,20,22)",
            "trap(24,28,33,40)",
            "tri(30,45,50) S",
            "pq(40,50,55,60,80)",
            "[20,60]",
            "70 S");
    FuzzyModel model = MaximumLikelihood.of(family).withExtensionCuts().fit(sample).model();
    Map<Measure, Interval> cuts =
        Stream.of(SHAPE, SCALE, Measure.life(0.1), Measure.hazard(30))
            .collect(Collectors.toMap(measure -> measure, measure -> model.of(measure).cut(0.2)));
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 300; trial++) {
      List<Observation> placed = Fixtures.observations(sample);
      for (int i = 0; i < 5; i++) {
        Interval cut = placed.get(i).time().cut(0.2);
        double share = trial < 32 ? trial >> i & 1 : random.nextDouble();
        placed.set(
            i,
            new Observation(
                FuzzyNumber.exact(cut.lower() + share * cut.width()),
                placed.get(i).failed(),
                1,
                0));
      }
      Distribution estimate = MaximumLikelihood.of(family).fit(Fixtures.of(placed)).distribution();
      cuts.forEach(
          (measure, cut) ->
              assertThat(measure.of(estimate))
                  .isBetween(cut.lower() * (1 - 1e-4), cut.upper() * (1 + 1e-4)));
    }
  }

  /** With a fixed shape of 1 the estimate is the mean of the times. */
  @Test
  void aFixedShapeGivesTheRangeOfTheMean() {
    assertClose(
        EXTENSION
            .withShape(1)
            .fit(Fixtures.records("tri(1,2,4)", "tri(5,6,10)"))
            .model()
            .of(SCALE)
            .cut(0),
        3,
        7,
        1e-7);
  }

  @Test
  void overlappingCutsLeaveTheShapeUnboundedAndSaySo() {
    Fit fit = EXTENSION.fit(Fixtures.records("tri(1,5,9)", "tri(2,6,10)", "tri(4,8,12)"));
    assertThat(fit.model().of(SHAPE).cut(0.6).upper()).isInfinite();
    assertThat(fit.model().of(SHAPE).cut(0.7).upper()).isFinite();
    assertThat(fit.warnings()).anyMatch(text -> text.contains("the shape is unbounded"));
  }

  @Test
  void aCutThatReachesZeroLeavesTheShapeNoLowerLimit() {
    FuzzyNumber shape =
        EXTENSION
            .fit(Fixtures.records("tri(0,2,3)", "tri(5,6,7)", "tri(9,10,12)", "14"))
            .model()
            .of(SHAPE);
    assertThat(shape.cut(0).lower()).isZero();
    assertThat(shape.cut(0.5).lower()).isGreaterThan(0.5);
  }
}
