package abrlab.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A CSV file in UTF-8 that a spreadsheet can open without running anything. */
final class CsvFile implements Closeable {
    private static final String FORMULA_STARTS = "=+-@";

    private final CSVPrinter printer;

    CsvFile(Path file, String... headings) throws IOException {
        printer = CSVFormat.RFC4180
                .builder()
                .setHeader(headings)
                .setRecordSeparator('\n')
                .get()
                .print(file, UTF_8);
    }

    /** A name that a spreadsheet would take for a formula gets a leading apostrophe. */
    static String text(String name) {
        return FORMULA_STARTS.indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
    }

    /** To thousandths, with no exponent; empty where there is no value. */
    static String number(@Nullable Double value) {
        return value == null
                ? ""
                : BigDecimal.valueOf(Math.round(value * 1000), 3)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    void add(Object... fields) throws IOException {
        printer.printRecord(fields);
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }
}
