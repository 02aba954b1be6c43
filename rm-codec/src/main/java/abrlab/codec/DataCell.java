package abrlab.codec;

/** The payload of a generated data cell: a 64-bit sequence number, then zeros. */
public final class DataCell {
    private DataCell() {}

    public static void write(byte[] cell, int offset, int circuit, long sequence) {
        Cell.writeHeader(cell, offset, Cell.header(circuit, Cell.PTI_DATA));
        BigEndian.putLong(cell, offset + Cell.PAYLOAD_OFFSET, sequence);
    }

    public static long sequence(byte[] cell, int offset) {
        return BigEndian.getLong(cell, offset + Cell.PAYLOAD_OFFSET);
    }
}
