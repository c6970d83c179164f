package org.fuzzylife.ingest.layout;

import java.util.regex.Pattern;

/** The normalised headers, and the cells, that hint at a role without settling it. */
final class Hints {
  static final Pattern STATUS_NAME =
      Pattern.compile(
          ".*(status|cens|suspen|fail|event|dead|death|died|surviv|alive|running|broke|remov|retire|scrap|replac|outcome).*|flag|indicator|active|working|ok");
  static final Pattern MODE_NAME =
      Pattern.compile(
          ".*\\b(modes?|causes?|reasons?|mechanism|fault|defect|failure|failure type|type of"
              + " failure)");
  static final Pattern REMOVAL =
      Pattern.compile(
          "(?i).*(prevent|schedul|planned|remov|retire|withdr|\\bsold|\\blost|end of"
              + " (test|study)|test end|\\bpm\\b).*");
  static final Pattern COUNT_NAME =
      Pattern.compile(
          "weights?|wts?|w|number|num|no|nr|amount|counts?|(unit|item|part|piece|sample|case|obs|record|row|total|fail|event|susp|cens)\\w*"
              + " count|.* (qty|quantity|freq)|(count|qty|quantity|freq|frequency)"
              + " .*|(n|no|nr|num|number)( of)? (fail|event|susp|cens).*");
  static final Pattern TALLY_NAME =
      Pattern.compile("(n|no|nr|num|number)( of)? .*|.*(units|items|pieces| count)");
  static final Pattern ENTRY_NAME =
      Pattern.compile(
          ".*(trunc|entry|\\benter|delayed).*|(start|starting|initial|prior|previous|first)"
              + " (age|time|hours|cycles|miles|km)|(age|time|hours|cycles|miles|km)"
              + " (at|when|before)"
              + " (start|install|purchase|acqui|first|obs|monitor|enrol).*|(obs|monitor|stud)\\w*"
              + " (start|from|begin).*");

  static final Pattern COVARIATE_NAME =
      Pattern.compile(
          ".+ (id|no|nr|number|ref|by|load|stress|speed|cost|price|temp|temperature|pressure|voltage|current|rate|size|site|location)");
  static final Pattern SURVIVAL =
      Pattern.compile(
          "(?i)still (running|working|in service)|not failed|no failure|suspended|censored");

  private Hints() {}
}
