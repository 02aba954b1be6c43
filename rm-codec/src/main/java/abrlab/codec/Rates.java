package abrlab.codec;

/**
 * The two forms of a rate. Nodes compute on a grid of 1/1024 cell per second, in a {@code long}, because Charny's
 * algorithm compares rates for equality. TM 4.0 fields hold a 16-bit float: 2^e·(1 + m/512) cells per second.
 */
public final class Rates {
    /** One cell per second, on the grid. */
    public static final long ONE_CPS = 1024;

    public static final long UNLIMITED = Long.MAX_VALUE;

    /** The greatest rate that a 16-bit field holds, about 4.29 billion cells per second. */
    public static final long MAX = 1023L << 32;

    private static final int GRID_BITS = 10;
    private static final int MANTISSA_BITS = 9;
    private static final int MANTISSA_MASK = 0x1FF;
    private static final int NON_ZERO = 0x4000;

    private Rates() {}

    /** Rounds down. Infinity becomes {@link #UNLIMITED}. */
    public static long fromCps(double cellsPerSecond) {
        return (long) (cellsPerSecond * ONE_CPS);
    }

    public static double toCps(long rate) {
        return rate == UNLIMITED ? Double.POSITIVE_INFINITY : (double) rate / ONE_CPS;
    }

    /** The 16-bit field for a rate, rounded down. */
    public static int encode(long rate) {
        if (rate < ONE_CPS) {
            return 0;
        }
        long held = Math.min(rate, MAX);
        int highestBit = 63 - Long.numberOfLeadingZeros(held);
        int mantissa = (int) (held >>> (highestBit - MANTISSA_BITS)) & MANTISSA_MASK;
        return NON_ZERO | (highestBit - GRID_BITS) << MANTISSA_BITS | mantissa;
    }

    public static long decode(int field) {
        if ((field & NON_ZERO) == 0) {
            return 0;
        }
        int exponent = field >>> MANTISSA_BITS & 0x1F;
        return (512L + (field & MANTISSA_MASK)) << (exponent + GRID_BITS - MANTISSA_BITS);
    }
}
