/** Call sites that have seen one receiver class stay right as more classes load. */
public class LateOverride {
    interface Shape {
        int corners();
    }

    static class Point implements Shape {
        int count = 1;

        @Override
        public int corners() {
            return count;
        }
    }

    static class Line extends Point {
        @Override
        public int corners() {
            return 2;
        }
    }

    static class Dot extends Point {}

    static class Triangle extends Dot {
        @Override
        public int corners() {
            return super.corners() + 2;
        }
    }

    /** The overriding class loads while the loop that calls the method is running. */
    static long sum(String lateClass) throws ReflectiveOperationException {
        Point point = new Point();
        long total = 0;
        for (int i = 0; i < 200; i++) {
            if (i == 100) {
                point = (Point) Class.forName(lateClass).getDeclaredConstructor().newInstance();
            }
            Shape shape = point;
            total += point.corners() + 1000 * shape.corners();
        }
        return total;
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        for (String name : new String[] {"Dot", "Triangle", "Line", "Point", "Triangle"}) {
            Show.numbers(sum("LateOverride$" + name));
        }
    }
}
