package org.fuzzylife.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzylife.Fixtures.assertClose;
import static org.fuzzylife.Fixtures.records;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzylife.InputException;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.data.Sample;
import org.fuzzylife.distribution.Distribution;
import org.fuzzylife.distribution.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RankRegressionTest {
  /** NumPy's polyfit through Johnson's ranks 1, 2.2, 3.8 and 5.4, which were worked by hand. */
  @ParameterizedTest
  @CsvSource({
    "MEDIAN,1.36211446587,53.0919979413,1.43667782660,51.6126778884",
    "MEAN,1.16677548521,54.9322417563,1.24891034862,52.8813718743",
    "HAZEN,1.55182594281,51.8875757246,1.61633539621,50.8186874717"
  })
  void matchesNumpy(
      RankRegression.Positions positions,
      double shapeOnY,
      double scaleOnY,
      double shapeOnX,
      double scaleOnX) {
    Sample sample = records("60", "20 S", "30", "10", "40 S", "50");
    Distribution onY =
        RankRegression.onY(Family.WEIBULL).with(positions).fit(sample).distribution();
    Distribution onX =
        RankRegression.onX(Family.WEIBULL).with(positions).fit(sample).distribution();
    assertThat(new double[] {onY.shape(), onY.scale(), onX.shape(), onX.scale()})
        .containsExactly(new double[] {shapeOnY, scaleOnY, shapeOnX, scaleOnX}, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = "WEIBULL3", mode = EnumSource.Mode.EXCLUDE)
  void pointsOnTheLineGiveTheLine(Family family) {
    Distribution truth =
        Distribution.of(family, Double.isNaN(family.ownShape()) ? 1.7 : family.ownShape(), 40);
    Sample sample =
        Sample.ofFailures(
            IntStream.rangeClosed(1, 9).mapToDouble(i -> truth.life(i / 10.0)).toArray());
    RankRegression free = RankRegression.onX(family).with(RankRegression.Positions.MEAN);
    for (RankRegression method : List.of(free, free.withScale(40), free.withShape(truth.shape()))) {
      assertClose(method.fit(sample).distribution().life(0.2), truth.life(0.2), 1e-9);
    }
  }

  @Test
  void recordsWithoutARankAreRefused() {
    assertThatThrownBy(() -> RankRegression.onY(Family.WEIBULL).fit(records("3", "[4,6]", "9")))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> RankRegression.onY(Family.WEIBULL).fit(records("7", "7", "7")))
        .isInstanceOf(NoEstimateException.class);
  }
}
