package org.fuzzylife.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.fuzzy.FuzzyNumber.parse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.fuzzylife.Fixtures;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.fuzzylife.fuzzy.FuzzyNumber;
import org.fuzzylife.fuzzy.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzyModelTest {
  private static final FuzzyModel HUSNIAH = typed("tri(1.25,1.55,1.85)", "1");
  private static final String BALOUI_SCALE = "trap(1.5,1.52,1.54,1.56)";

  private static FuzzyModel typed(String shape, String scale) {
    return FuzzyModel.of(Family.WEIBULL, parse(shape), parse(scale));
  }

  private static List<Measure> measures(double time) {
    return List.of(
        Measure.reliability(time),
        Measure.unreliability(time),
        Measure.density(time),
        Measure.hazard(time),
        Measure.failures(time),
        Measure.failureBetween(time, 2 * time),
        Measure.mttf(),
        Measure.life(0.1));
  }

  static Stream<JsonNode> references() throws IOException {
    return Fixtures.cases("predict.json");
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesScipy(JsonNode expected) {
    FuzzyModel model = typed(expected.get("shape").asText(), expected.get("scale").asText());
    double time = expected.get("time").asDouble();
    Map.of(
            "reliability",
            Measure.reliability(time),
            "hazard",
            Measure.hazard(time),
            "failures",
            Measure.failures(time),
            "mttf",
            Measure.mttf())
        .forEach(
            (name, measure) ->
                assertClose(
                    model.of(measure).cut(expected.get("alpha").asDouble()),
                    expected.get(name),
                    1e-7));
  }

  /** Husniah and Supriatna 2021, Table 1, whose "crisp" column is the GMVD at n = 4. */
  @ParameterizedTest
  @CsvSource({
    "0,0,0,0,0",
    "1,1,1,1,1",
    "2,2.378414230,2.928171392,3.605001850,2.949350275",
    "3,3.948222039,5.489565165,7.632631956,5.589852442",
    "4,5.656854248,8.574187700,12.99603834,8.824940564",
    "5,7.476743905,12.11723434,19.63787576,12.59725950",
    "6,9.390507480,16.07438767,27.51565232,16.86728508",
    "7,11.38603593,20.41277093,36.59581083,21.60548840",
    "8,13.45434265,25.10669114,46.85074227,26.78864158",
    "9,15.58845727,30.13532570,58.25707056,32.39780510",
    "10,17.78279410,35.48133892,70.79457844,38.41712138"
  })
  void husniahTableOne(double time, double lowest, double mode, double highest, double crisp) {
    for (FuzzyNumber failures :
        List.of(HUSNIAH.pointwise(Measure.failures(time)), HUSNIAH.of(Measure.failures(time)))) {
      assertClose(failures.cut(0), lowest, highest, 1e-9);
      assertClose(failures.cut(1), mode, mode, 1e-9);
      assertClose(failures.generalizedMean(4), crisp, 1e-9);
    }
  }

  /** Husniah and Supriatna 2021, Table 2, whose last row is n = 1,000,000. */
  @ParameterizedTest
  @CsvSource({
    "0,44.28868627",
    "1,41.35290382",
    "2,39.88501260",
    "3,39.00427786",
    "4,38.41712137",
    "5,37.99772388",
    "6,37.68317576",
    "7,37.43852722",
    "8,37.24280839",
    "9,37.08267480",
    "10,36.94923015",
    "1e6,35.48135653"
  })
  void husniahTableTwo(double weight, double expected) {
    assertClose(HUSNIAH.pointwise(Measure.failures(10)).generalizedMean(weight), expected, 1e-9);
  }

  @Test
  void pointwiseSidesAreStraightAndExactOnesCurve() {
    assertClose(
        HUSNIAH.pointwise(Measure.failures(10)).cut(0.5),
        (17.78279410 + 35.48133892) / 2,
        (70.79457844 + 35.48133892) / 2,
        1e-9);
    assertClose(
        HUSNIAH.of(Measure.failures(10)).cut(0.5), Math.pow(10, 1.4), Math.pow(10, 1.7), 1e-12);
  }

  /** Baloui Jamkhaneh 2014, the numerical example. */
  @Test
  void balouiExample() {
    FuzzyModel part = typed("2", BALOUI_SCALE);
    assertClose(part.reliability(0.5).cut(0), 0.894839, 0.902372, 6e-7);
    assertClose(
        part.atLeast(3, 3).reliability(0.5).cut(0),
        0.716531,
        Math.exp(-3 * Math.pow(0.5 / 1.56, 2)),
        7e-7);
    assertClose(part.atLeast(1, 3).reliability(0.5).cut(0), 0.998837, 0.999069, 6e-7);
    assertClose(typed("2.166", BALOUI_SCALE).of(Measure.mttf()).cut(0), 1.3284, 1.3815, 4e-5);
    assertClose(
        FuzzyModel.of(Family.WEIBULL, parse("2.166"), parse(BALOUI_SCALE), parse("1"))
            .of(Measure.mttf())
            .cut(1),
        2.3461,
        2.3638,
        3e-5);
  }

  /**
   * The classical values come from Commons Math 3, in the range where its 1 - exp(-x) keeps nine
   * digits.
   */
  @Property(tries = 40, seed = "1")
  void exactParametersGiveTheClassicalValues(
      @ForAll @DoubleRange(min = 0.3, max = 4) double shape,
      @ForAll @DoubleRange(min = 0.5, max = 1.3) double time) {
    FuzzyModel model = typed("" + shape, "1");
    WeibullDistribution classical = new WeibullDistribution(null, shape, 1);
    double survival = 1 - classical.cumulativeProbability(time);
    double[] expected = {
      survival,
      1 - survival,
      classical.density(time),
      classical.density(time) / survival,
      -Math.log(survival),
      classical.probability(time, 2 * time),
      classical.getNumericalMean(),
      classical.inverseCumulativeProbability(0.1)
    };
    for (int i = 0; i < expected.length; i++) {
      assertClose(model.of(measures(time).get(i)).cut(0.3), expected[i], expected[i], 1e-9);
    }
    assertClose(
        model.atLeast(3, 7).estimate(Measure.unreliability(time)),
        new BinomialDistribution(null, 7, survival).cumulativeProbability(2),
        1e-8);
    assertClose(
        model.aged(0.1).estimate(Measure.reliability(time - 0.1)),
        survival / (1 - classical.cumulativeProbability(0.1)),
        1e-9);
  }

  @Property(tries = 40, seed = "2")
  void cutsAreNestedAndHoldEveryPointOfTheRegion(
      @ForAll Family family,
      @ForAll @DoubleRange(min = 0.05, max = 4) double time,
      @ForAll long seed) {
    FuzzyNumber shape =
        Double.isNaN(family.ownShape())
            ? parse("tri(0.6,2,5)")
            : FuzzyNumber.exact(family.ownShape());
    FuzzyModel model =
        FuzzyModel.of(family, shape, parse("trap(1,1.5,2,3)"), parse("tri(0,0.1,0.3)"));
    SplittableRandom random = new SplittableRandom(seed);
    for (Measure measure : measures(time)) {
      Fixtures.assertNested(model.of(measure));
      Interval cut = model.of(measure).cut(0);
      for (int i = 0; i < 50; i++) {
        Distribution point =
            Distribution.ofLogScale(
                family,
                shape.cut(0).lower() + random.nextDouble() * shape.cut(0).width(),
                Math.log(random.nextDouble(1, 3)),
                random.nextDouble(0.3));
        assertThat(measure.of(point)).isBetween(cut.lower() * (1 - 1e-9), cut.upper() * (1 + 1e-9));
      }
    }
    assertThat(model.reliability(time).cut(0).lower()).isNotNegative();
    assertThat(model.reliability(time).cut(0).upper()).isLessThanOrEqualTo(1);
  }

  /** Sums of exponential stages give each mean. */
  @Test
  void systemsOfExponentialPartsHaveTheirKnownMeans() {
    FuzzyModel part = typed("1", "tri(1,2,4)");
    assertClose(part.atLeast(2, 3).of(Measure.mttf()).cut(0), 5 / 6.0, 4 * 5 / 6.0, 1e-8);
    assertClose(part.aged(7).of(Measure.mttf()).cut(0), 1, 4, 1e-8);
    assertClose(
        FuzzyModel.atLeast(1, List.of(part, typed("1", "[2,3]"))).of(Measure.mttf()).cut(0),
        1 + 2 - 2 / 3.0,
        4 + 3 - 12 / 7.0,
        1e-8);
  }
}
