package abrlab.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checksums and the rate format, against published values and values that tshark confirmed. */
class KnownAnswersTest {
    private static final HexFormat HEX = HexFormat.of();

    private static Stream<Arguments> vectors(String prefix) throws IOException {
        try (InputStream in = KnownAnswersTest.class.getResourceAsStream("/atm-vectors.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.matches(prefix + ".*"))
                    .map(line -> line.split("\t"))
                    .map(row -> Arguments.of(row[0], HEX.parseHex(row[1]), Long.parseLong(row[2], 16)));
        }
    }

    static Stream<Arguments> hec() throws IOException {
        return vectors("hec_");
    }

    static Stream<Arguments> crc10() throws IOException {
        return vectors("crc10_(oam|frm|brm)");
    }

    static Stream<Arguments> crc32() throws IOException {
        return vectors("crc32_|aal5_(zeros|ones|count)");
    }

    static Stream<Arguments> rate() throws IOException {
        return vectors("rate_");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void hec(String name, byte[] header, long expected) {
        byte[] cell = new byte[Cell.BYTES];
        Cell.writeHeader(cell, 0, ByteBuffer.wrap(header).getInt());
        assertThat(cell).startsWith(header);
        assertThat(cell[4]).isEqualTo((byte) expected);
        assertThat(Cell.hasValidHec(cell, 0)).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void crc10(String name, byte[] payload, long expected) {
        byte[] cell = new byte[Cell.BYTES];
        System.arraycopy(payload, 0, cell, Cell.PAYLOAD_OFFSET, Cell.PAYLOAD_BYTES);
        Crc10.seal(cell, 0);
        assertThat(ByteBuffer.wrap(cell).getShort(51)).isEqualTo((short) expected);
        assertThat(Crc10.isValid(cell, 0)).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void crc32(String name, byte[] covered, long expected) {
        assertThat(Aal5.crc32(covered, covered.length)).isEqualTo((int) expected);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void rate(String name, byte[] cps, long expected) {
        long rate = Integer.toUnsignedLong(ByteBuffer.wrap(cps).getInt()) * Rates.ONE_CPS;
        assertThat(Rates.encode(rate)).isEqualTo((int) expected);
    }
}
