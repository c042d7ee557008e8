/** Small objects and floating point: renders reflecting spheres with immutable vectors. */
public final class RayTracer extends Benchmark {
    private static final int PIXELS = 48;
    private static final Vector LIGHT = new Vector(1, 2, -1).unit();

    record Vector(double x, double y, double z) {
        Vector plus(Vector other) {
            return new Vector(x + other.x, y + other.y, z + other.z);
        }

        Vector minus(Vector other) {
            return new Vector(x - other.x, y - other.y, z - other.z);
        }

        Vector times(double factor) {
            return new Vector(x * factor, y * factor, z * factor);
        }

        double dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        Vector unit() {
            return times(1 / Math.sqrt(dot(this)));
        }
    }

    record Ray(Vector origin, Vector direction) {}

    record Sphere(Vector centre, double radius, double shine) {
        double distanceAlong(Ray ray) {
            Vector toCentre = centre.minus(ray.origin());
            double along = toCentre.dot(ray.direction());
            double square = radius * radius - toCentre.dot(toCentre) + along * along;
            return square < 0 ? -1 : along - Math.sqrt(square);
        }
    }

    private final Sphere[] scene = new Sphere[12];

    private double brightness(Ray ray, int bounces) {
        Sphere nearest = null;
        double distance = Double.MAX_VALUE;
        for (Sphere sphere : scene) {
            double candidate = sphere.distanceAlong(ray);
            if (candidate > 1e-6 && candidate < distance) {
                distance = candidate;
                nearest = sphere;
            }
        }
        if (nearest == null) {
            return 0.1;
        }
        Vector point = ray.origin().plus(ray.direction().times(distance));
        Vector normal = point.minus(nearest.centre()).unit();
        double diffuse = Math.max(0, normal.dot(LIGHT));
        if (bounces == 0) {
            return diffuse;
        }
        Vector mirrored = ray.direction().minus(normal.times(2 * normal.dot(ray.direction())));
        return diffuse + nearest.shine() * brightness(new Ray(point, mirrored), bounces - 1);
    }

    @Override
    long round() {
        for (int i = 0; i < scene.length; i++) {
            Vector centre = new Vector(random(9) - 4, random(9) - 4, 8 + random(6));
            scene[i] = new Sphere(centre, 1 + random(10) / 10.0, random(10) / 10.0);
        }
        Vector eye = new Vector(0, 0, 0);
        long total = 0;
        for (int row = -PIXELS / 2; row < PIXELS / 2; row++) {
            for (int column = -PIXELS / 2; column < PIXELS / 2; column++) {
                Ray ray = new Ray(eye, new Vector(column, row, PIXELS).unit());
                total += (int) (255 * brightness(ray, 3));
            }
        }
        return total;
    }

    public static void main(String[] args) {
        new RayTracer().run(args, 30);
    }
}
