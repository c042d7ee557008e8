package javax.realtime;

/** {@link RawMemoryAccess} with floats and doubles too. */
public class RawMemoryFloatAccess extends RawMemoryAccess {
    /** Takes any free range of that type and size. */
    public RawMemoryFloatAccess(Object type, long size) {
        super(type, size);
    }

    /** Takes the range at a base address. */
    public RawMemoryFloatAccess(Object type, long base, long size) {
        super(type, base, size);
    }

    /** Reads the float at an offset from the base. */
    public float getFloat(long offset) {
        return Float.intBitsToFloat(getInt(offset));
    }

    /** Writes the float at an offset from the base. */
    public void setFloat(long offset, float value) {
        setInt(offset, Float.floatToRawIntBits(value));
    }

    /** Reads {@code number} values into the array from index {@code low}, one access each. */
    public void getFloats(long offset, float[] values, int low, int number) {
        checkBulk(offset, Float.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            values[low + i] = getFloat(offset + (long) i * Float.BYTES);
        }
    }

    /** Writes {@code number} values of the array from index {@code low}, one access each. */
    public void setFloats(long offset, float[] values, int low, int number) {
        checkBulk(offset, Float.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            setFloat(offset + (long) i * Float.BYTES, values[low + i]);
        }
    }

    /** Reads the double at an offset from the base. */
    public double getDouble(long offset) {
        return Double.longBitsToDouble(getLong(offset));
    }

    /** Writes the double at an offset from the base. */
    public void setDouble(long offset, double value) {
        setLong(offset, Double.doubleToRawLongBits(value));
    }

    /** Reads {@code number} values into the array from index {@code low}, one access each. */
    public void getDoubles(long offset, double[] values, int low, int number) {
        checkBulk(offset, Double.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            values[low + i] = getDouble(offset + (long) i * Double.BYTES);
        }
    }

    /** Writes {@code number} values of the array from index {@code low}, one access each. */
    public void setDoubles(long offset, double[] values, int low, int number) {
        checkBulk(offset, Double.BYTES, values, low, number);
        for (int i = 0; i < number; i++) {
            setDouble(offset + (long) i * Double.BYTES, values[low + i]);
        }
    }
}
