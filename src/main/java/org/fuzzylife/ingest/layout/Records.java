package org.fuzzylife.ingest.layout;

import org.fuzzylife.model.Covariate;
import java.util.List;
import java.util.Map;
import org.fuzzylife.Internal;
import org.fuzzylife.data.Sample;

/**
 * A table's records, and the account of how they were read.
 *
 * @param columns the header of each role's column
 * @param kinds the number of rows of each kind
 * @param unit of the ages; empty if nothing names it
 * @param skipped the number of bad rows that were passed over
 */
@Internal
public record Records(
    Sample sample,
    Map<String, Sample> groups,
    Map<String, String> columns,
    List<String> ignored,
    List<String> failureCodes,
    Map<String, Long> kinds,
    long skipped,
    String unit,
    List<Covariate> covariates,
    String summary,
    List<String> warnings) {}
