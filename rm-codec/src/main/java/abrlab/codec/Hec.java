package abrlab.codec;

/** Header error control: CRC-8 with polynomial 0x07 over four octets, XOR 0x55. */
final class Hec {
    private static final int[] TABLE = CrcTables.build(8, 0x07, 4);
    private static final int COSET = 0x55;

    private Hec() {}

    static byte of(int header) {
        return (byte) (TABLE[768 + (header >>> 24)]
                ^ TABLE[512 + (header >>> 16 & 0xFF)]
                ^ TABLE[256 + (header >>> 8 & 0xFF)]
                ^ TABLE[header & 0xFF]
                ^ COSET);
    }
}
