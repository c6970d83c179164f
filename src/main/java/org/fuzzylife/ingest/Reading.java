package org.fuzzylife.ingest;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;

/** The records of a file, and how it was understood. Immutable. */
public final class Reading {
  /** How the file was read, for the JSON. */
  @Internal
  public record Details(
      Map<String, String> columns,
      List<String> ignored,
      List<String> failureCodes,
      Map<String, Long> kinds,
      long skipped) {}

  private final Sample sample;
  private final Map<String, Sample> groups;
  private final Details details;
  private final String summary;
  private final List<String> warnings;

  Reading(Sample sample, Map<String, Sample> groups, Details details, Notes notes) {
    this.sample = sample;
    this.groups = Collections.unmodifiableMap(groups);
    this.details = details;
    summary = String.join("; ", notes.said) + ".";
    warnings = List.copyOf(notes.warnings);
  }

  /** All the records. */
  public Sample sample() {
    return sample;
  }

  /** The records of each group or failure mode, if the options asked for any. */
  public Map<String, Sample> groups() {
    return groups;
  }

  /** The columns used and ignored, the codes, and the rows of each kind, in a sentence. */
  public String summary() {
    return summary;
  }

  /** What a user should check, and the rows that were skipped. */
  public List<String> warnings() {
    return warnings;
  }

  /** The summary's facts, one by one. */
  @Internal
  public Details details() {
    return details;
  }
}
