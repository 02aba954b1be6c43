package abrlab.runtime;

import abrlab.codec.Cell;
import java.nio.ByteBuffer;

/** A queue of cells, each with a number beside it. It grows on demand, so an idle port costs almost no memory. */
public final class CellRing {
    private static final int FIRST_CAPACITY = 4;

    private byte[] cells = new byte[FIRST_CAPACITY * Cell.BYTES];
    private long[] tags = new long[FIRST_CAPACITY];
    private int head;
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(byte[] cell, int offset, long tag) {
        if (size == tags.length) {
            grow();
        }
        int slot = slot(size++);
        Cell.copy(cell, offset, cells, slot * Cell.BYTES);
        tags[slot] = tag;
    }

    /** The array that holds the cells, until the next {@link #add}. */
    public byte[] bytes() {
        return cells;
    }

    public int headOffset() {
        return head * Cell.BYTES;
    }

    public long headTag() {
        return tags[head];
    }

    public long tag(int index) {
        return tags[slot(index)];
    }

    public void remove(int count) {
        head = slot(count);
        size -= count;
    }

    /** Copies the first {@code count} cells to the start of {@code into}. */
    public void copyTo(ByteBuffer into, int count) {
        int beforeWrap = Math.min(count, tags.length - head) * Cell.BYTES;
        into.put(0, cells, headOffset(), beforeWrap).put(beforeWrap, cells, 0, count * Cell.BYTES - beforeWrap);
    }

    private int slot(int index) {
        return (head + index) & (tags.length - 1);
    }

    private void grow() {
        byte[] moreCells = new byte[2 * cells.length];
        long[] moreTags = new long[2 * size];
        copyTo(ByteBuffer.wrap(moreCells), size);
        for (int index = 0; index < size; index++) {
            moreTags[index] = tag(index);
        }
        cells = moreCells;
        tags = moreTags;
        head = 0;
    }
}
