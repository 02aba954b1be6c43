package abrlab.runtime.udp;

import abrlab.codec.Cell;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.OptionalLong;

/** An unconnected UDP socket that talks to one peer, through buffers that all of a thread's sockets share. */
interface CellSocket extends AutoCloseable {
    int MAX_DATAGRAM_BYTES = Cell.MAX_PER_DATAGRAM * Cell.BYTES;

    /** Asked of the kernel, which may give less. It rides out a stall of the reading thread. */
    int KERNEL_BUFFER_BYTES = 4 << 20;

    InetSocketAddress localAddress();

    void setPeer(InetSocketAddress peer);

    /** Reads some messages into the slots of {@link Buffers#in}, and returns how many. */
    int receive() throws IOException;

    /** Whether the last call of {@link #receive} left nothing behind. */
    boolean isDrained();

    int receivedBytes(int slot);

    boolean receivedFromPeer(int slot);

    /** The length of each datagram in a message, which is the whole of it unless the kernel joined several. */
    int receivedDatagramBytes(int slot);

    /** Sends the first {@code bytes} of {@link Buffers#out} as datagrams, and returns how many of the bytes went. */
    int send(int bytes, int datagramBytes) throws IOException;

    /** The most that one call of {@link #send} takes. */
    int mostDatagramsPerSend();

    boolean offloads();

    String transport();

    /** Datagrams that the kernel dropped on their way in, if the system says. */
    OptionalLong kernelDrops();

    @Override
    void close();
}
