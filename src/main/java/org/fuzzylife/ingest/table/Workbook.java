package org.fuzzylife.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fuzzylife.InputException;
import org.fuzzylife.fuzzy.Literals;
import org.fuzzylife.numeric.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An .xlsx workbook, whose sheets are tables. Numbers and dates become text that reads one way
 * only.
 */
final class Workbook {
  /** A full sheet of twenty columns inflates to about 800 MB. */
  private static final long MAX_INFLATED = 1L << 30;

  /** The shared strings and the styles are held in memory. */
  private static final long MAX_SHARED = 64L << 20;

  private static final Pattern FORMAT_TEXT =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+\\])[^\\]]*\\]|[\\\\_*].|general");

  /** A formula that sums up the column above it. */
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?:_xlfn\\.)?(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|STDEV[.A-Z]*|COUNTA?|MIN|MAX)\\((?:\\d+,)?\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+\\)");

  private final Source source;

  private Workbook(Source source) {
    this.source = source;
  }

  static boolean isWorkbook(Source source) {
    return Arrays.equals(source.head(4), new byte[] {'P', 'K', 3, 4});
  }

  /** The chosen sheet, or else all that are visible. */
  static List<Table> sheets(Source source, String wanted) {
    Workbook book = new Workbook(source);
    book.checkSize();
    List<Sheet> sheets = book.read(open -> open.getSheets().toList());
    List<Sheet> chosen =
        sheets.stream()
            .filter(
                sheet ->
                    wanted.isEmpty()
                        ? sheet.getVisibility() == null
                            || sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(wanted))
            .toList();
    chosen =
        !chosen.isEmpty()
            ? chosen
            : sheets.stream()
                .filter(sheet -> wanted.equals(String.valueOf(sheet.getIndex() + 1)))
                .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          source.name()
              + ": there is no sheet "
              + Literals.quote(wanted)
              + "; choose with --sheet from "
              + Literals.listed(sheets.stream().map(Sheet::getName).toList())
              + ".");
    }
    return chosen.stream()
        .<Table>map(sheet -> book.new SheetTable(sheet.getIndex(), sheet.getName()))
        .toList();
  }

  /** The sizes that an archive declares need not be true, so it is inflated once, into nothing. */
  private void checkSize() {
    try (ZipFile zip = new ZipFile(source.asFile().toFile())) {
      byte[] block = new byte[1 << 16];
      long total = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        long most =
            Math.min(
                MAX_INFLATED - total,
                entry.getName().contains("worksheets/") ? MAX_INFLATED : MAX_SHARED);
        long size = 0;
        long sinceTag = 0;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int length = in.read(block); length >= 0; length = in.read(block)) {
            size += length;
            for (int i = 0; i < length; i++) {
              sinceTag = block[i] == '<' ? 0 : sinceTag + 1;
            }
            if (Math.max(size, entry.getSize()) > most || sinceTag > Table.MAX_LINE) {
              throw new InputException(
                  source.name()
                      + ": the workbook inflates beyond the limit of "
                      + (MAX_INFLATED >> 20)
                      + " MB in all, "
                      + (MAX_SHARED >> 20)
                      + " MB of shared text, or "
                      + Table.MAX_CELL
                      + " characters in a cell. Save the records as CSV.");
            }
          }
        }
        total += size;
      }
    } catch (IOException | IllegalArgumentException e) {
      throw e instanceof InputException own ? own : damaged();
    }
  }

  private InputException damaged() {
    return new InputException(
        source.name()
            + ": this is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.");
  }

  private interface Work<T> {
    T on(ReadableWorkbook open) throws IOException;
  }

  private <T> T read(Work<T> work) {
    try (ReadableWorkbook open =
        new ReadableWorkbook(source.asFile().toFile(), new ReadingOptions(true, true))) {
      return work.on(open);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets damage with whatever exception its parser happens to throw.
      throw damaged();
    }
  }

  private static String text(@Nullable Cell cell, boolean from1904) {
    if (cell != null && cell.getFormula() != null && SUMMARY.matcher(cell.getFormula()).matches()) {
      return "Total";
    }
    if (cell == null || cell.getValue() == null) {
      return cell == null
          ? ""
          : cell.getFormula() != null
              ? "=" + cell.getFormula()
              : Objects.requireNonNullElse(cell.getRawValue(), "");
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Line.trimmed(cell.getText(), 0, cell.getText().length());
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        id == 0
            ? ""
            : FORMAT_TEXT
                .matcher(
                    Objects.requireNonNullElse(
                            cell.getDataFormatString(), id >= 14 && id <= 22 ? "ymd" : "")
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
    double value = number.doubleValue();
    if (format.contains("y") || format.contains("d")) {
      LocalDateTime date =
          (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
              .atStartOfDay()
              .plusSeconds(Math.round(value * 86_400));
      // A spreadsheet stores "March 2020" as its first day, and only the format remembers.
      return !format.contains("d")
          ? YearMonth.from(date).toString()
          : value == Math.rint(value) ? date.toLocalDate().toString() : date.toString();
    }
    if (format.contains(":")) {
      return "h:mm duration; multiply by 24 and format as a number";
    }
    String plain = Numbers.plain(value);
    return plain.length() - plain.indexOf('.') == 4 && plain.contains(".") && !plain.contains("e")
        ? plain + "0"
        : plain;
  }

  /** One sheet. */
  private final class SheetTable implements Table {
    private final int index;
    private final String name;

    SheetTable(int index, String name) {
      this.index = index;
      this.name = name;
    }

    @Override
    public void forEach(Predicate<Line> visitor) {
      read(
          open -> {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows =
                open.getSheet(index).orElseThrow().openStream()) {
              return rows.map(
                      row ->
                          new Line(
                              row.getRowNum(),
                              row.stream().map(cell -> text(cell, open.isDate1904())).toList()))
                  .filter(line -> !line.cells().isEmpty())
                  .allMatch(visitor);
            }
          });
    }

    @Override
    public String describe() {
      return "sheet " + Literals.quote(name);
    }

    @Override
    public char separator() {
      return 0;
    }
  }
}
