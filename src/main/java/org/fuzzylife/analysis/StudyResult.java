package org.fuzzylife.analysis;

import java.util.List;
import org.fuzzylife.Internal;

/**
 * A study's settings and what it found.
 *
 * @param scale the true one, without the rounding error of its logarithm
 */
@Internal
public record StudyResult(Study study, double scale, List<Row> rows) {
  /**
   * One method on one quantity, in one design.
   *
   * @param name the design's in words, less its size
   * @param partition as the user gave it
   */
  public record Row(String name, Design design, String partition, Study.Result result) {}
}
