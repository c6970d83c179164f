package org.fuzzylife.ingest;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.Literals;

/**
 * What a file does not say of itself. The defaults read any file that is not ambiguous. Immutable.
 */
public final class ReadOptions {
  /** Each is named like its command-line option. */
  enum Setting {
    SHEET,
    DECIMAL,
    FAILURE_CODE,
    DATE_ORDER,
    AS_OF,
    UNIT,
    SPREAD,
    SKIP_INVALID,
    BY,
    FAILURE_MODE
  }

  private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
  private final Map<Role, String> columns = new EnumMap<>(Role.class);

  private ReadOptions() {}

  /** Everything is taken from the file. */
  public static ReadOptions withDefaults() {
    return new ReadOptions();
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.settings.putAll(settings);
    copy.columns.putAll(columns);
    return copy;
  }

  private ReadOptions with(Setting setting, String value) {
    ReadOptions copy = copy();
    copy.settings.put(setting, value.strip());
    return copy;
  }

  private ReadOptions withChoice(Setting setting, String value, Collection<String> choices) {
    if (!choices.contains(value.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "--"
              + setting.name().toLowerCase(Locale.ROOT).replace('_', '-')
              + " is "
              + Literals.quote(value)
              + "; choose from "
              + String.join(", ", choices)
              + ".");
    }
    return with(setting, value.toLowerCase(Locale.ROOT));
  }

  /**
   * Gives a role, such as {@code time} or {@code status}, to a column: by its header, by its number
   * from 1, or {@code none}.
   */
  public ReadOptions withColumn(String role, String column) {
    ReadOptions copy = copy();
    copy.columns.put(Role.of(role.strip().toLowerCase(Locale.ROOT)), column.strip());
    return copy;
  }

  /** Picks a workbook's sheet, by its name or its number from 1. */
  public ReadOptions withSheet(String sheet) {
    return with(Setting.SHEET, sheet);
  }

  /** Sets the decimal mark: {@code point} or {@code comma}. */
  public ReadOptions withDecimal(String mark) {
    return withChoice(Setting.DECIMAL, mark, List.of("point", "comma"));
  }

  /** Sets the status codes that mean failure, separated by commas; the others are suspensions. */
  public ReadOptions withFailureCode(String codes) {
    return with(Setting.FAILURE_CODE, codes);
  }

  /** Sets how a date such as 03/04/2020 is read: {@code dmy} or {@code mdy}. */
  public ReadOptions withDateOrder(String order) {
    return withChoice(Setting.DATE_ORDER, order, List.of("dmy", "mdy"));
  }

  /** Sets the date up to which units without a failure date have run, as in {@code 2024-06-30}. */
  public ReadOptions withAsOf(String date) {
    return with(Setting.AS_OF, date);
  }

  /**
   * Sets the unit of ages taken from dates: minutes, hours, days (the default), weeks, months or
   * years.
   */
  public ReadOptions withUnit(String unit) {
    return withChoice(
        Setting.UNIT,
        unit.toLowerCase(Locale.ROOT).endsWith("s") ? unit : unit + "s",
        DateAges.UNITS);
  }

  /** Makes every exact time a triangle of this half-width, such as {@code 50} or {@code 10%}. */
  public ReadOptions withSpread(String spread) {
    if (Literals.spread(1, spread.strip(), Literals::number).cut(0).lower() < 0
        && spread.strip().endsWith("%")) {
      throw new InputException("the spread " + Literals.quote(spread) + " is more than 100%.");
    }
    return with(Setting.SPREAD, spread);
  }

  /** Goes on past bad rows. The reading's warnings list them. */
  public ReadOptions withInvalidSkipped() {
    return with(Setting.SKIP_INVALID, "yes");
  }

  /** Divides the records into groups by this column. */
  public ReadOptions withGroups(String column) {
    return with(Setting.BY, column);
  }

  /**
   * Makes a group of each failure mode in this column, in which failures of the other modes are
   * suspensions.
   */
  public ReadOptions withFailureModes(String column) {
    return with(Setting.FAILURE_MODE, column);
  }

  /** The setting, or an empty string. */
  String get(Setting setting) {
    return settings.getOrDefault(setting, "");
  }

  boolean has(Setting setting) {
    return !get(setting).isEmpty();
  }

  Map<Role, String> columns() {
    return columns;
  }
}
