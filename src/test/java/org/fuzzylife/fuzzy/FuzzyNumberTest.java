package org.fuzzylife.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fuzzylife.Fixtures;
import org.fuzzylife.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One contract for every form. Expected values are worked from the definitions in docs/input.md.
 */
class FuzzyNumberTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "12.5",
        "[10,15]",
        "<15",
        ">10",
        "tri(10,12,15)",
        "tri(0,0,4)",
        "trap(10,11,13,15)",
        "trap(5,7,inf,inf)",
        "pq(1,2,3,5,6)",
        "gauss(12,1.5)"
      })
  void cutsAreNestedAndAgreeWithMembership(String literal) {
    FuzzyNumber number = FuzzyNumber.parse(literal);
    Fixtures.assertNested(number);
    assertThat(FuzzyNumber.parse(number.toString())).isEqualTo(number);
    for (double alpha : new double[] {0.1, 0.5, 0.8, 1}) {
      double lower = number.cut(alpha).lower();
      assertThat(number.membership(lower)).isGreaterThan(alpha - 1e-12);
      assertThat(number.membership(lower - 1e-3)).isLessThan(alpha);
      assertThat(FuzzyNumber.ofCuts(number::cut).membership(lower))
          .isCloseTo(number.membership(lower), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(10;12;15)|tri(10,12,15)",
        "(10/12/15)|tri(10,12,15)",
        "12±2|tri(10,12,14)",
        "12 +/- 2|tri(10,12,14)",
        "10±10%|tri(9,10,11)",
        "TRI( 1 , 2 , 3 )|tri(1,2,3)",
        "<15|[0,15]",
        "[3,inf]|>3",
        "tri(2,2,2)|2",
        "trap(1,1,4,4)|[1,4]",
        "1e3|1000"
      })
  void spellingsAgree(String spelling, String plain) {
    assertThat(FuzzyNumber.parse(spelling)).hasToString(plain);
  }

  @Test
  void piecewiseQuadraticHasItsDefiningValues() {
    FuzzyNumber number = FuzzyNumber.parse("pq(1,2,3,5,6)");
    assertThat(DoubleStream.of(1, 1.5, 2, 2.5, 3, 4, 5, 6).map(number::membership).toArray())
        .containsExactly(0, 0.125, 0.5, 0.875, 1, 0.875, 0.5, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tri(12,10,15)|out of order",
        "[5,2]|out of order",
        "NaN|not a number",
        "inf|not a finite",
        "1d|not a number",
        "0x10|not a number",
        "tri(1,2)|needs 3",
        "gauss(1,-1)|not negative",
        "tri(1,2,inf)|finite points",
        "1e999|too large",
        "5±-1|negative",
        "cone(1,2)|not a number"
      })
  void badLiteralsSayWhy(String literal, String cause) {
    assertThatThrownBy(() -> FuzzyNumber.parse(literal))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "3")
  void shortDecimalsMatchTheJdk(
      @ForAll @IntRange(max = 99_999_999) int whole,
      @ForAll @IntRange(max = 9_999_999) int fraction) {
    assertThat(Literals.number(whole + "." + fraction))
        .isEqualTo(Double.parseDouble(whole + "." + fraction));
  }
}
