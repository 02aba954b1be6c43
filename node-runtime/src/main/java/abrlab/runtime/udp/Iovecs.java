package abrlab.runtime.udp;

import io.netty.channel.unix.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The {@code iovec} structures of a 64-bit system that point into one thread's buffers: one in, and many out. */
final class Iovecs {
    static final int OUT_COUNT = 64;

    private static final int BYTES = 2 * Long.BYTES;

    private final ByteBuffer table =
            ByteBuffer.allocateDirect((OUT_COUNT + 1) * BYTES).order(ByteOrder.nativeOrder());
    private final long tableAddress = Buffer.memoryAddress(table);
    private final long outAddress;

    /** The caller keeps the buffers alive for as long as it uses these. */
    Iovecs(Buffers buffers) {
        outAddress = Buffer.memoryAddress(buffers.out());
        set(OUT_COUNT, Buffer.memoryAddress(buffers.in()), Buffers.IN_BYTES);
    }

    long in() {
        return out(OUT_COUNT);
    }

    long out(int index) {
        return tableAddress + (long) index * BYTES;
    }

    void pointOut(int index, int offset, int length) {
        set(index, outAddress + offset, length);
    }

    private void set(int index, long address, long length) {
        table.putLong(index * BYTES, address).putLong(index * BYTES + Long.BYTES, length);
    }
}
