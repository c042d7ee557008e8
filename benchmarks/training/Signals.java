package training;

/** Audio, control and coding. */
final class Signals {
    private static final int[] CRC_TABLE = new int[256];
    private static long state = 88172645463325252L;

    private Signals() {}

    private static long next() {
        state ^= state << 13;
        state ^= state >>> 7;
        state ^= state << 17;
        return state;
    }

    public static double fourier() {
        int n = 1024;
        double[] re = new double[n];
        double[] im = new double[n];
        for (int round = 0; round < 80; round++) {
            for (int i = 0; i < n; i++) {
                re[Integer.reverse(i) >>> 22] = (next() >>> 40) / 1e7;
                im[i] = 0;
            }
            for (int half = 1; half < n; half <<= 1) {
                for (int k = 0; k < half; k++) {
                    double wr = Math.cos(Math.PI * k / half);
                    double wi = -Math.sin(Math.PI * k / half);
                    for (int i = k; i < n; i += 2 * half) {
                        int j = i + half;
                        double tr = wr * re[j] - wi * im[j];
                        double ti = wr * im[j] + wi * re[j];
                        re[j] = re[i] - tr;
                        im[j] = im[i] - ti;
                        re[i] += tr;
                        im[i] += ti;
                    }
                }
            }
        }
        return re[1];
    }

    private static final class Biquad {
        private final float gain;
        private final float feedback;
        private float z1;
        private float z2;

        Biquad(float gain, float feedback) {
            this.gain = gain;
            this.feedback = feedback;
        }

        float filter(float in) {
            float out = gain * in + z1;
            z1 = 2 * gain * in - feedback * out + z2;
            z2 = gain * in - 0.2f * out;
            return out > 1f ? 1f : out < -1f ? -1f : out;
        }
    }

    public static double audio() {
        Biquad[] stages = {new Biquad(0.2f, -0.4f), new Biquad(0.3f, 0.1f)};
        float[] taps = {0.05f, 0.1f, 0.2f, 0.3f, 0.2f, 0.1f, 0.05f};
        float[] block = new float[512];
        short[] pcm = new short[block.length];
        for (int round = 0; round < 300; round++) {
            for (int i = 0; i < block.length; i++) {
                float sample = pcm[i] / 32768f + (i & 31) * 0.01f;
                for (Biquad stage : stages) {
                    sample = stage.filter(sample);
                }
                block[i] = sample;
            }
            for (int i = taps.length; i < block.length; i++) {
                float sum = 0;
                for (int k = 0; k < taps.length; k++) {
                    sum += taps[k] * block[i - k];
                }
                pcm[i] = (short) (sum * 16000);
            }
        }
        return pcm[100];
    }

    public static double checksums() {
        for (int i = 0; i < 256; i++) {
            int c = i;
            for (int bit = 0; bit < 8; bit++) {
                c = (c & 1) != 0 ? 0xEDB88320 ^ (c >>> 1) : c >>> 1;
            }
            CRC_TABLE[i] = c;
        }
        byte[] data = new byte[4096];
        int crc = -1;
        int low = 1;
        int high = 0;
        long fnv = 0xCBF29CE484222325L;
        for (int round = 0; round < 120; round++) {
            for (int i = 0; i < data.length; i++) {
                data[i] = (byte) (data[i] * 31 + i);
                crc = CRC_TABLE[(crc ^ data[i]) & 0xFF] ^ (crc >>> 8);
            }
            for (byte b : data) {
                low = (low + (b & 0xFF)) % 65521;
                high = (high + low) % 65521;
                fnv = (fnv ^ (b & 0xFF)) * 0x100000001B3L;
            }
        }
        return crc + high + fnv;
    }

    private static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public static double longBits() {
        long[] words = new long[256];
        long sum = 0;
        long seed = 1;
        for (int i = 0; i < 300000; i++) {
            seed = seed * 6364136223846793005L + 1442695040888963407L;
            int bit = (int) (mix(seed) >>> 50);
            words[bit >> 6] ^= 1L << bit;
            if ((words[i & 255] & (1L << (i & 63))) != 0) {
                sum += Long.bitCount(words[i & 255]) + Long.numberOfTrailingZeros(seed);
            }
            sum = (sum * 31 + (next() & 0xFFFF | Long.rotateLeft(seed, 7) & 0xF0000)) % 1000000007L;
        }
        return sum;
    }

    public static double blur() {
        int width = 128;
        int[] image = new int[width * width];
        int[] out = new int[image.length];
        for (int round = 0; round < 10; round++) {
            for (int y = 1; y < width - 1; y++) {
                for (int x = 1; x < width - 1; x++) {
                    int red = 0;
                    int green = x;
                    for (int dy = -1; dy <= 1; dy++) {
                        for (int dx = -1; dx <= 1; dx++) {
                            int pixel = image[(y + dy) * width + x + dx];
                            red += (pixel >> 16) & 0xFF;
                            green += (pixel >> 8) & 0xFF;
                        }
                    }
                    out[y * width + x] = Math.min(255, red / 9 + y) << 16 | green / 9 << 8;
                }
            }
            System.arraycopy(out, 0, image, 0, out.length);
        }
        return image[5000];
    }
}
