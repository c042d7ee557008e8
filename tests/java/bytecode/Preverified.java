// @ecj -source 1.3 -target cldc1.1

import java.io.DataInputStream;
import java.io.IOException;

/** Class files for CLDC devices have version 45.3 and a StackMap attribute. */
public class Preverified {
    interface Shape {
        int area();
    }

    private int side = 3;

    class Square implements Shape {
        public int area() {
            return side * side;
        }
    }

    static int measure(Shape shape) {
        try {
            return shape.area();
        } catch (NullPointerException missing) {
            return -1;
        } finally {
            System.out.println("measured");
        }
    }

    public static void main(String[] arguments) throws IOException {
        for (int round = 0; round < 2; round++) {
            System.out.println(measure(round == 0 ? new Preverified().new Square() : null));
        }
        DataInputStream own =
                new DataInputStream(Preverified.class.getResourceAsStream("Preverified.class"));
        own.readInt();
        System.out.println("minor " + own.readShort() + ", major " + own.readShort());
        String rest = new String(own.readAllBytes(), "ISO-8859-1");
        System.out.println(rest.indexOf("Stack".concat("Map")) >= 0);
    }
}
