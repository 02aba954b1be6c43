package abrlab.runtime.udp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.OptionalLong;

/** An unconnected UDP socket that talks to one peer, through buffers that all of a thread's sockets share. */
interface CellSocket extends AutoCloseable {
    int NOTHING = -1;

    /** Asked of the kernel, which may give less. It rides out a stall of the reading thread. */
    int KERNEL_BUFFER_BYTES = 4 << 20;

    InetSocketAddress localAddress();

    void setPeer(InetSocketAddress peer);

    /** Reads one message into {@link Buffers#in}. Returns its length, or {@link #NOTHING}. */
    int receive() throws IOException;

    boolean receivedFromPeer();

    /** Where the kernel joined several datagrams into the last message, the length of each; otherwise zero. */
    int receivedSegmentBytes();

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
