package probe;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Prints what the launcher gave it. Each argument is a question; any other is echoed. */
public class Probe {
    public static void main(String[] args) throws Exception {
        for (String argument : args) {
            int colon = argument.indexOf(':');
            String subject = argument.substring(colon + 1);
            System.out.println(switch (argument.substring(0, colon + 1)) {
                case "property:" -> System.getProperty(subject);
                case "resource:" -> resource(subject);
                case "url:" -> Probe.class.getResource(subject);
                case "source:" -> Probe.class.getProtectionDomain().getCodeSource().getLocation();
                case "version:" -> Probe.class.getPackage().getImplementationVersion();
                case "assertions:" -> Probe.class.desiredAssertionStatus();
                case "class:" -> Class.forName(subject);
                case "input:" -> readBesideAnotherThread();
                case "flood:" -> flood();
                case "exit:" -> exit(Integer.parseInt(subject));
                default -> "[" + argument + "]";
            });
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name)) {
            return in == null ? null : new String(in.readAllBytes());
        }
    }

    private static int readBesideAnotherThread() throws IOException {
        Thread reader = Thread.currentThread();
        new Thread(() -> {
            while (!reader.getStackTrace()[0].getMethodName().startsWith("readBytes")) {
                Thread.yield();
            }
            System.out.println("running");
        }).start();
        return System.in.read();
    }

    /** Writes until standard output fails, and then says how on standard error. */
    private static String flood() {
        while (!System.out.checkError()) {
            System.out.println("a line");
        }
        try {
            new FileOutputStream(FileDescriptor.out).write(1);
        } catch (IOException expected) {
            System.err.println(expected.getMessage());
        }
        return "";
    }

    private static String exit(int code) {
        System.exit(code);
        return "";
    }

    /** A main method that the launcher must refuse. */
    static class NotStatic {
        public void main(String[] args) {}
    }
}
