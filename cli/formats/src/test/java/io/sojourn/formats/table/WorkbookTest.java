package io.sojourn.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sojourn.error.ModelException;
import io.sojourn.formats.DataFile;
import io.sojourn.solver.Monitor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String SHEET =
      """
      <worksheet><sheetData>
      <row r="2"><c r="B2" t="inlineStr"><is><t>at</t></is></c><c r="C2" t="inlineStr"><is><t>talk</t></is></c><c r="D2" t="inlineStr"><is><t>x</t></is></c></row>
      <row r="3"><c r="B3" s="1"><v>45719.375</v></c><c r="C3" s="2"><v>1.9212962962962964E-3</v></c><c r="D3"><v>1.234</v></c></row>
      <row r="5"><c r="B5" s="1"><v>45720</v></c><c r="D5"><f>D3*2</f><v>2.468</v></c></row>
      </sheetData></worksheet>""";

  @TempDir Path folder;

  private Path workbook(int megabytesOfText) throws IOException {
    return workbook(megabytesOfText, true, SHEET);
  }

  private Path workbook(int megabytesOfText, boolean styled, String sheet) throws IOException {
    Path file = folder.resolve("book.xlsx");
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                + type
                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
                + type
                + "styles+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + RELATIONS
                + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Calls' sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm:ss'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/worksheets/a.xml",
            "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>Read me</t></is></c></row></sheetData></worksheet>",
            "xl/worksheets/b.xml",
            sheet);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        if (styled || !part.getKey().contains("styles")) {
          zip.putNextEntry(new ZipEntry(part.getKey()));
          zip.write(
              (styled ? part.getValue() : part.getValue().replaceAll("<[^<]*styles[^>]*>", ""))
                  .getBytes(StandardCharsets.UTF_8));
        }
      }
      zip.putNextEntry(new ZipEntry("xl/other.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < megabytesOfText; i++) {
        zip.write(megabyte);
      }
    }
    return file;
  }

  @Test
  void readsAWorkbookWithoutStyles() throws IOException {
    assertThat(
            DataFile.of(workbook(0, false, SHEET))
                .with("sheet", "Calls")
                .column("x", warning -> {}))
        .containsExactly(1.234, 2.468);
  }

  @Test
  void refusesACellThatNoSpreadsheetCouldHold() {
    for (String sheet :
        List.of(SHEET.replace("D3\"", "ZZZZZZ3\""), SHEET.replace("talk", "x".repeat(1_200_000)))) {
      assertThatThrownBy(() -> Table.open(workbook(0, true, sheet)))
          .hasMessageContaining("than a spreadsheet allows");
    }
  }

  @Test
  void refusesACellWhoseSharedTextIsMissing() {
    String sheet = SHEET.replace("<c r=\"D3\"><v>1.234", "<c r=\"D3\" t=\"s\"><v>2147483647");
    assertThatThrownBy(() -> Table.open(workbook(0, true, sheet)))
        .hasMessageContaining("a text that it lacks");
  }

  @Test
  void readsDatesDurationsAndFormulasOfASheet() throws IOException {
    Table table = Table.open(workbook(0), "book.xlsx", TableFormat.DETECTED.with("sheet", "calls"));
    List<Cells> columns = Stream.of("at", "talk", "x").map(table::column).toList();
    List<Double> values = new ArrayList<>();
    table.forEach(
        Monitor.NONE, row -> columns.forEach(cells -> values.add(cells.amount(row).number())));
    assertThat(values).containsExactly(9 * 3600.0, 166.0, 1.234, 86_400.0, Double.NaN, 2.468);
    assertThat(table.firstDay().orElseThrow()).hasToString("2025-03-03");
  }

  @Test
  void pointsToTheOtherSheets() {
    assertThatThrownBy(() -> Table.open(workbook(0)).column("talk"))
        .hasMessageContaining("Notes, Calls")
        .hasMessageContaining("--sheet");
  }

  @Test
  void refusesAWorkbookThatWouldFillTheMemory() {
    assertThatThrownBy(() -> Table.open(workbook(129)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("128 MB");
  }

  @Test
  void refusesAWorkbookThatWasCutOff() throws IOException {
    Path file = workbook(0);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
    assertThatThrownBy(() -> Table.open(file))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("cannot be read");
  }
}
