package abrlab.codec;

/** Look-up tables for CRCs that shift towards the high bit, as all of ATM's do. */
final class CrcTables {
    private CrcTables() {}

    /**
     * Entry {@code 256 * z + b} is the remainder of the byte b followed by z zero bytes. A CRC is linear, so the bytes
     * of a word can be looked up side by side and XORed.
     *
     * @param polynomial without its highest term
     */
    static int[] build(int width, int polynomial, int slices) {
        int aligned = polynomial << (32 - width);
        int[] table = new int[256 * slices];
        for (int value = 0; value < 256; value++) {
            int remainder = value << 24;
            for (int slice = 0; slice < slices; slice++) {
                for (int bit = 0; bit < 8; bit++) {
                    remainder = remainder << 1 ^ (remainder < 0 ? aligned : 0);
                }
                table[256 * slice + value] = remainder >>> (32 - width);
            }
        }
        return table;
    }
}
