package org.fuzzylife.report.fields;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzylife.analysis.result.Effects;
import org.fuzzylife.analysis.result.RatioTest;
import org.fuzzylife.analysis.result.Wording;

/** Names the fields of a regression's effects, and of likelihood-ratio tests. */
final class EffectFields {
  private final Fields out;
  private final QuantityFields quantities;

  EffectFields(Fields out) {
    this.out = out;
    quantities = new QuantityFields(out);
  }

  void effects(Effects effects) {
    out.rows(
        "coefficients",
        List.copyOf(effects.coefficients().entrySet()),
        one -> new Fields.Row("", List.of(one.getKey()), null),
        one -> {
          out.text("name", one.getKey());
          quantities.write(one.getValue());
        });
    out.rows(
        "conditions",
        effects.conditions(),
        at -> new Fields.Row("", List.of(at.condition().toString()), null),
        this::condition);
  }

  private void condition(Effects.AtCondition at) {
    out.object("given", () -> at.condition().given().forEach(out::text));
    at.estimates().parameters().forEach(quantities::named);
    quantities.named("mttf", at.estimates().mttf());
    quantities.list("lives", "fraction", at.estimates().lives());
    quantities.list("reliability", "time", at.estimates().reliability());
    Optional.ofNullable(at.acceleration())
        .ifPresent(factor -> quantities.named("acceleration", factor));
  }

  void tests(List<RatioTest> tests) {
    out.rows(
        "ratio_tests",
        tests,
        test ->
            new Fields.Row(
                "",
                Stream.of(Wording.name(test.kind()), test.name())
                    .filter(name -> !name.isEmpty())
                    .toList(),
                null),
        test -> {
          out.text("kind", Wording.name(test.kind()));
          if (!test.name().isEmpty()) {
            out.text("name", test.name());
          }
          out.number("statistic", test.statistic());
          out.count("degrees_of_freedom", test.freedom());
          out.number("p_value", test.pValue());
        });
  }
}
