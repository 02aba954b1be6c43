package abrlab.codec;

/** The CRC-10 that ends the payload of RM and OAM cells: polynomial 0x233, over the 374 bits before it. */
public final class Crc10 {
    private static final int POLYNOMIAL = 0x233;
    private static final int MASK = 0x3FF;
    private static final int TAIL = Cell.PAYLOAD_BYTES - 2;
    private static final int[] TABLE = CrcTables.build(10, POLYNOMIAL, 8);

    private Crc10() {}

    /** Writes the CRC into the last ten bits of the cell at {@code offset}. */
    public static void seal(byte[] cell, int offset) {
        int payload = offset + Cell.PAYLOAD_OFFSET;
        int tail = BigEndian.getUnsignedShort(cell, payload + TAIL);
        BigEndian.putShort(cell, payload + TAIL, (tail & ~MASK) | compute(cell, payload));
    }

    public static boolean isValid(byte[] cell, int offset) {
        int payload = offset + Cell.PAYLOAD_OFFSET;
        return (BigEndian.getUnsignedShort(cell, payload + TAIL) & MASK) == compute(cell, payload);
    }

    private static int compute(byte[] bytes, int payload) {
        int crc = 0;
        for (int at = 0; at < 40; at += 8) {
            crc = fold(BigEndian.getLong(bytes, payload + at) ^ (long) crc << 54);
        }
        // The last word has 54 covered bits. Leading zeros do not change a remainder, so shift the CRC's own bits out.
        return fold((BigEndian.getLong(bytes, payload + 40) ^ (long) crc << 54) >>> 10);
    }

    private static int fold(long word) {
        return fold((int) word, 0) ^ fold((int) (word >>> 32), 1024);
    }

    private static int fold(int half, int base) {
        return (TABLE[base + (half & 0xFF)] ^ TABLE[base + 256 + (half >>> 8 & 0xFF)])
                ^ (TABLE[base + 512 + (half >>> 16 & 0xFF)] ^ TABLE[base + 768 + (half >>> 24)]);
    }
}
