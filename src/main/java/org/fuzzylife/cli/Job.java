package org.fuzzylife.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.fuzzylife.NoEstimateException;
import org.fuzzylife.Progress;
import org.fuzzylife.data.Sample;
import org.fuzzylife.ingest.Reading;
import org.fuzzylife.numeric.Parallel;
import org.fuzzylife.report.FitSections;
import org.fuzzylife.report.GroupsSection;
import org.fuzzylife.report.Json;
import org.fuzzylife.report.Query;

/** The work on one sample. */
interface Job {
  void run(Sample sample, ObjectNode target, Query query, Progress progress);

  /** Reads the records, and works on them whole or group by group. */
  default void runOn(Reading reading, ObjectNode document, Query query, Run run) {
    FitSections.data(document, reading.sample(), query);
    if (!document.has("grouping")) {
      run(reading.sample(), document, query, run);
      return;
    }
    List<Map.Entry<String, Sample>> groups = List.copyOf(reading.groups().entrySet());
    Query shared = GroupsSection.query(document, query, groups.size());
    GroupsSection.add(
        document,
        Parallel.map(
            groups.size(),
            "groups",
            run,
            i -> {
              ObjectNode target = Json.object().put("group", groups.get(i).getKey());
              FitSections.data(target, groups.get(i).getValue(), shared);
              if (document.at("/grouping/failure_modes").asBoolean() && shared.saved()) {
                // A unit that failed by another mode is suspended for this one, but no longer runs.
                target.withObjectProperty("data").set("running", document.at("/data/running"));
              }
              try {
                run(groups.get(i).getValue(), target, shared, Progress.NONE);
                return target;
              } catch (NoEstimateException e) {
                return target.retain("group", "data").put("error", e.getMessage());
              }
            }),
        query.orTimesOf(reading.sample()));
  }
}
