package abrlab.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another implementation checks the cells that the codec writes. */
class TsharkTest {
    private static final int LINK_TYPE_EXPORTED_PDU = 252;
    private static final int CELLS = 200;

    @TempDir
    Path folder;

    @Test
    void confirmsHecAndCrc10AndNoticesDamage() throws Exception {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(dir -> Files.isExecutable(Path.of(dir, "tshark")));
        assumeTrue(installed || Boolean.getBoolean("abrlab.requireTools"), "tshark is not installed");
        Random random = new Random(5);
        List<byte[]> cells = new ArrayList<>();
        for (int index = 0; index < CELLS + 2; index++) {
            cells.add(new byte[Cell.BYTES]);
            new RmCell()
                    .wrap(cells.get(index), 0)
                    .reset(Cell.circuit(random.nextInt(4096), 32 + random.nextInt(65_000)))
                    .extend()
                    .setStampedRate(random.nextLong(Rates.MAX))
                    .setUBit(random.nextBoolean())
                    .setBackward(random.nextBoolean())
                    .setSentAt(random.nextLong())
                    .seal();
        }
        cells.get(CELLS)[4] ^= 0x03;
        cells.get(CELLS + 1)[30] ^= 0x01;

        List<String> frames = List.of(dissect(cells).split("(?m)^(?=Frame \\d+:)"));
        assertThat(frames).hasSize(CELLS + 2);
        assertThat(frames.subList(0, CELLS))
                .allSatisfy(frame -> assertThat(frame)
                        .containsPattern("Header Error Check.*\\(correct\\)")
                        .containsPattern("CRC-10.*\\(correct\\)"));
        assertThat(frames.get(CELLS))
                .contains("Header Error Check")
                .doesNotContainPattern("Header Error Check.*\\(correct\\)");
        assertThat(frames.get(CELLS + 1)).containsPattern("CRC-10.*\\(incorrect\\)");
    }

    private String dissect(List<byte[]> cells) throws Exception {
        byte[] dissector = "atm_oam_cell".getBytes(UTF_8);
        int length = 4 + dissector.length + 4 + Cell.BYTES;
        ByteBuffer pcap = ByteBuffer.allocate(24 + cells.size() * (16 + length));
        pcap.putInt(0xA1B2C3D4)
                .putShort((short) 2)
                .putShort((short) 4)
                .putLong(0)
                .putInt(65_535)
                .putInt(LINK_TYPE_EXPORTED_PDU);
        for (byte[] cell : cells) {
            pcap.putLong(0).putInt(length).putInt(length);
            pcap.putShort((short) 12)
                    .putShort((short) dissector.length)
                    .put(dissector)
                    .putInt(0)
                    .put(cell);
        }
        Path file = Files.write(folder.resolve("cells.pcap"), pcap.array());
        Process tshark = new ProcessBuilder("tshark", "-n", "-V", "-r", file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(tshark.getInputStream().readAllBytes(), UTF_8);
        assertThat(tshark.waitFor()).isZero();
        return output;
    }
}
