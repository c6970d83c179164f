package org.fuzzylife.report;

import com.fasterxml.jackson.databind.JsonNode;
import org.fuzzylife.numeric.Numbers;

/** Lays out a whole document, section by section. */
final class Pages {
  /** The rows of a long table that one screen has room for. */
  static final int SCREEN_ROWS = 4;

  private Pages() {}

  /** The page, with long tables cut to about so many rows. */
  static Page of(JsonNode document, int mostRows) {
    Page page = new Page();
    addInput(page, document);
    GroupsSection.layOut(page, document);
    FitPage.add(page, document);
    TestsPage.addTests(page, document);
    if (!document.has("fit") || mostRows > SCREEN_ROWS) {
      RankingSection.layOut(page, document);
    }
    TestsPage.addComparison(page, document, mostRows);
    PredictionPage.add(page, document.path("prediction"));
    PossibilitySection.layOut(page, document.path("possibility"));
    PlanSection.layOut(page, document.path("plan"));
    StudySection.layOut(page, document);
    return page;
  }

  private static void addInput(Page page, JsonNode document) {
    JsonNode data = document.path("data");
    if (data.isObject()) {
      page.say(
          document.at("/input/file").asText()
              + ": "
              + Numbers.counted(data.get("records").asLong(), "record")
              + ", "
              + Numbers.counted(data.get("units").asLong(), "unit")
              + " ("
              + data.get("failures").asLong()
              + " failed, "
              + data.get("suspensions").asLong()
              + " suspended)");
    }
    page.say(document.at("/input/reading/summary").asText());
  }
}
