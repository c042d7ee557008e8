/** Floating point in fields and arrays: integrates a star cluster and filters one star's track. */
public final class Orbits extends Benchmark {
    private static final double STEP = 0.01;
    private static final float[] FILTER = {0.05f, 0.1f, 0.2f, 0.3f, 0.2f, 0.1f, 0.05f};

    static final class Star {
        double x;
        double y;
        double z;
        double speedX;
        double speedY;
        double speedZ;
        double mass;

        void fallToward(Star other) {
            double dx = other.x - x;
            double dy = other.y - y;
            double dz = other.z - z;
            double square = dx * dx + dy * dy + dz * dz + 0.5;
            double pull = STEP * other.mass / (square * Math.sqrt(square));
            speedX += dx * pull;
            speedY += dy * pull;
            speedZ += dz * pull;
        }

        void drift() {
            x += STEP * speedX;
            y += STEP * speedY;
            z += STEP * speedZ;
        }
    }

    private static float smoothedSum(float[] track) {
        float total = 0;
        for (int i = 0; i + FILTER.length <= track.length; i++) {
            for (int tap = 0; tap < FILTER.length; tap++) {
                total += FILTER[tap] * track[i + tap];
            }
        }
        return total;
    }

    @Override
    long round() {
        Star[] stars = new Star[10];
        for (int i = 0; i < stars.length; i++) {
            stars[i] = new Star();
            stars[i].x = random(200) / 10.0;
            stars[i].y = random(200) / 10.0;
            stars[i].z = random(200) / 10.0;
            stars[i].mass = 1 + random(50);
        }
        float[] track = new float[500];
        for (int time = 0; time < track.length; time++) {
            for (Star star : stars) {
                for (Star other : stars) {
                    star.fallToward(other);
                }
            }
            for (Star star : stars) {
                star.drift();
            }
            track[time] = (float) stars[0].x;
        }
        return Float.floatToIntBits(smoothedSum(track));
    }

    public static void main(String[] args) {
        new Orbits().run(args, 200);
    }
}
