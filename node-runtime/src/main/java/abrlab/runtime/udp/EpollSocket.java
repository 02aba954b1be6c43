package abrlab.runtime.udp;

import abrlab.codec.Cell;
import io.netty.channel.IoRegistration;
import io.netty.channel.epoll.LinuxSocket;
import io.netty.channel.unix.Errors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A socket on Netty's native transport. Offload changes the number of system calls, never the datagrams. */
final class EpollSocket implements CellSocket {
    private static final Logger LOG = LoggerFactory.getLogger(EpollSocket.class);

    // From Linux's headers.
    private static final int SOL_SOCKET = 1;
    private static final int SO_MEMINFO = 55;
    private static final int SK_MEMINFO_DROPS = 8;
    private static final int SOL_UDP = 17;
    private static final int UDP_SEGMENT = 103;
    private static final int UDP_GRO = 104;
    private static final int MAX_SEGMENTS = 64;
    private static final int MAX_MESSAGE_BYTES = 65_507;

    /** EIO, EINVAL and EMSGSIZE: how a route or device says that it cannot segment. */
    private static final Set<Integer> OFFLOAD_REFUSALS = Set.of(-5, -22, -90);

    // A flood is more than one and a half messages for each time that the socket is found empty, kept up for a while.
    private static final int PRESSURE_PER_MESSAGE = 2;
    private static final int RELIEF_WHEN_DRAINED = 3;
    private static final int FLOOD_PRESSURE = 64;
    private static final int MOST_PRESSURE = 96;

    private final LinuxSocket socket;
    private final IoRegistration registration;
    private final Iovecs iovecs;
    private final NativeMessage[] in = new NativeMessage[Buffers.IN_SLOTS];
    private final Object[] inArray;
    private final boolean joins;
    private int slotsUsed = Buffers.IN_SLOTS;
    private int pressure;
    private boolean batched;
    private boolean drained;
    private final NativeMessage[] out = new NativeMessage[Iovecs.OUT_COUNT];
    private final Object[] outArray;
    private byte[] peerAddress = {};
    private int peerPort;
    private boolean offload;

    EpollSocket(LinuxSocket socket, IoRegistration registration, Iovecs iovecs, boolean wantsOffload) {
        this.socket = socket;
        this.registration = registration;
        this.iovecs = iovecs;
        Arrays.setAll(out, unused -> new NativeMessage());
        outArray = NativeMessage.arrayOf(out);
        offload = wantsOffload && enableOffload(socket);
        joins = offload;
        Arrays.setAll(in, unused -> new NativeMessage());
        inArray = NativeMessage.arrayOf(in);
    }

    private static boolean enableOffload(LinuxSocket socket) {
        try {
            socket.setIntOpt(SOL_UDP, UDP_SEGMENT, 0);
            socket.setIntOpt(SOL_UDP, UDP_GRO, 1);
            return true;
        } catch (IOException | io.netty.channel.ChannelException e) {
            LOG.debug("The kernel has no UDP offload", e);
            return false;
        }
    }

    @Override
    public InetSocketAddress localAddress() {
        return socket.localAddress();
    }

    @Override
    public void setPeer(InetSocketAddress peer) {
        peerAddress = peer.getAddress().getAddress();
        peerPort = peer.getPort();
        for (int index = 0; index < out.length; index++) {
            out[index].init(iovecs.out(index), peer);
        }
    }

    /**
     * Netty's batched read does not say where joined datagrams end. So a socket on which the kernel may join them reads
     * one message at a time, except in a flood.
     */
    @Override
    public int receive() throws IOException {
        for (int slot = 0; slot < slotsUsed; slot++) {
            in[slot].init(iovecs.in(slot), null);
        }
        batched = !joins || pressure >= FLOOD_PRESSURE;
        slotsUsed = batched ? NativeMessage.receive(socket, inArray) : in[0].receive(socket) ? 1 : 0;
        drained = slotsUsed < (batched ? in.length : 1);
        pressure += PRESSURE_PER_MESSAGE * slotsUsed - (drained ? RELIEF_WHEN_DRAINED : 0);
        pressure = Math.max(0, Math.min(MOST_PRESSURE, pressure));
        return slotsUsed;
    }

    @Override
    public boolean isDrained() {
        return drained;
    }

    @Override
    public int receivedBytes(int slot) {
        return in[slot].length();
    }

    @Override
    public boolean receivedFromPeer(int slot) {
        return in[slot].isFrom(peerAddress, peerPort);
    }

    @Override
    public int receivedDatagramBytes(int slot) {
        int length = in[slot].length();
        // A long message of whole cells in a batch may have been joined, so it gets the benefit of the doubt.
        if (batched && joins && length % Cell.BYTES == 0) {
            return Math.min(length, MAX_DATAGRAM_BYTES);
        }
        return in[slot].segmentBytes() == 0 ? length : in[slot].segmentBytes();
    }

    @Override
    public int send(int bytes, int datagramBytes) throws IOException {
        int messageBytes =
                offload ? Math.min(MAX_SEGMENTS, MAX_MESSAGE_BYTES / datagramBytes) * datagramBytes : datagramBytes;
        int count = 0;
        for (int offset = 0; offset < bytes && count < out.length; offset += messageBytes) {
            int length = Math.min(messageBytes, bytes - offset);
            iovecs.pointOut(count, offset, length);
            out[count++].setSegmentBytes(length > datagramBytes ? datagramBytes : 0);
        }
        try {
            return Math.min(bytes, NativeMessage.send(socket, outArray, count) * messageBytes);
        } catch (Errors.NativeIoException e) {
            if (!offload || bytes <= datagramBytes || !OFFLOAD_REFUSALS.contains(e.expectedErr())) {
                throw e;
            }
            LOG.info("The route from {} cannot segment datagrams; sending them one by one", localAddress());
            offload = false;
            return send(bytes, datagramBytes);
        }
    }

    @Override
    public int mostDatagramsPerSend() {
        return offload ? out.length * MAX_SEGMENTS : out.length;
    }

    @Override
    public boolean offloads() {
        return offload;
    }

    @Override
    public String transport() {
        return "epoll";
    }

    @Override
    public OptionalLong kernelDrops() {
        ByteBuffer counters =
                ByteBuffer.allocate((SK_MEMINFO_DROPS + 1) * Integer.BYTES).order(ByteOrder.nativeOrder());
        try {
            socket.getRawOpt(SOL_SOCKET, SO_MEMINFO, counters);
            return OptionalLong.of(Integer.toUnsignedLong(counters.getInt(SK_MEMINFO_DROPS * Integer.BYTES)));
        } catch (IOException | io.netty.channel.ChannelException e) {
            return OptionalLong.empty();
        }
    }

    @Override
    public void close() {
        registration.cancel();
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
