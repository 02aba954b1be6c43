package abrlab.runtime.udp;

import java.nio.ByteBuffer;

/** One thread's buffers, which all of its sockets share. */
final class Buffers {
    /** The most messages that one call reads. */
    static final int IN_SLOTS = 64;

    /** Holds the longest UDP message. It is no power of two, so that the slots do not fight over cache lines. */
    static final int SLOT_BYTES = (1 << 16) + 1472;

    static final int OUT_BYTES = 1 << 17;

    private final ByteBuffer in = ByteBuffer.allocateDirect(IN_SLOTS * SLOT_BYTES);
    private final ByteBuffer out = ByteBuffer.allocateDirect(OUT_BYTES);
    private final byte[] cells = new byte[SLOT_BYTES];

    ByteBuffer in() {
        return in;
    }

    ByteBuffer out() {
        return out;
    }

    /** A copy of a received message on the heap, where nodes read and change it. Valid until the next call. */
    byte[] cells(int slot, int length) {
        in.get(slot * SLOT_BYTES, cells, 0, length);
        return cells;
    }
}
