package abrlab.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Aal5Test {
    private final Aal5Reassembler reassembler = new Aal5Reassembler();

    private static List<byte[]> cellsOf(byte[] data) {
        byte[] frame = Arrays.copyOf(data, Aal5.cellsFor(data.length) * Cell.PAYLOAD_BYTES);
        int count = Aal5.seal(frame, data.length);
        List<byte[]> cells = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            cells.add(new byte[Cell.BYTES]);
            Aal5.segment(frame, index, count, Cell.circuit(1, 32), cells.get(index), 0);
        }
        return cells;
    }

    private static byte[] data(int length) {
        byte[] data = new byte[length];
        new Random(length).nextBytes(data);
        return data;
    }

    private int feed(List<byte[]> cells) {
        return cells.stream()
                .mapToInt(cell -> reassembler.accept(cell, 0))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Test
    void writesThePublishedTrailer() {
        assertThat(HexFormat.of().formatHex(cellsOf(new byte[40]).get(0))).endsWith("00000028864d7f99");
    }

    @ParameterizedTest
    @CsvSource({"1,1", "40,1", "41,2", "88,2", "89,3", "1500,32", "65535,1366"})
    void aFrameComesOutWhole(int length, int cells) {
        assertThat(cellsOf(data(length))).hasSize(cells);
        assertThat(feed(cellsOf(data(length)))).isEqualTo(length);
        assertThat(reassembler.frame()).startsWith(data(length));
    }

    @Test
    void aLostSwappedOrChangedCellDamagesOnlyItsOwnFrame() {
        List<Consumer<List<byte[]>>> faults = List.of(
                cells -> cells.remove(1), cells -> Collections.swap(cells, 0, 1), cells -> cells.get(2)[9] ^= 1);
        for (Consumer<List<byte[]>> fault : faults) {
            List<byte[]> cells = cellsOf(data(200));
            fault.accept(cells);
            assertThat(feed(cells)).isEqualTo(Aal5Reassembler.DAMAGED);
            assertThat(feed(cellsOf(data(200)))).isEqualTo(200);
        }
    }

    @Test
    void aFrameThatNeverEndsIsDamagedWhenItDoes() {
        List<byte[]> cells = cellsOf(data(60));
        assertThat(feed(Collections.nCopies(5000, cells.get(0)))).isEqualTo(Aal5Reassembler.INCOMPLETE);
        assertThat(feed(cells)).isEqualTo(Aal5Reassembler.DAMAGED);
        assertThat(feed(cells)).isEqualTo(60);
    }
}
