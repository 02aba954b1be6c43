package abrlab.runtime.udp;

import java.nio.ByteBuffer;

/**
 * One thread's buffers.
 *
 * @param cells a copy of {@code in} on the heap, where nodes read and change it
 */
@SuppressWarnings("ArrayRecordComponent") // Buffers are shared on purpose, and never compared.
record Buffers(ByteBuffer in, ByteBuffer out, byte[] cells) {
    /** Holds the longest UDP message, so that an oversized datagram is seen for what it is. */
    static final int IN_BYTES = 1 << 16;

    static final int OUT_BYTES = 1 << 17;

    Buffers() {
        this(ByteBuffer.allocateDirect(IN_BYTES), ByteBuffer.allocateDirect(OUT_BYTES), new byte[IN_BYTES]);
    }
}
