import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jdk.net.ExtendedSocketOptions;

/** Blocking TCP on the loopback interface. */
public class TcpSockets {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    public static void main(String[] args) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 5, LOOPBACK)) {
            echo(server);
            endings(server);
            Show.value("in use", () -> new ServerSocket(server.getLocalPort(), 5, LOOPBACK));
            server.setSoTimeout(1);
            Show.value("accept timeout", server::accept);
        }
        ServerSocket closed = new ServerSocket(0, 5, LOOPBACK);
        Background.during("closed in accept", () -> classOfFailure(closed::accept), thread -> closed.close());
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(LOOPBACK, 0));
            Show.value("refused", () -> new Socket(LOOPBACK, deaf.getLocalPort()));
        }
    }

    static String classOfFailure(java.util.concurrent.Callable<?> call) throws Exception {
        try {
            return "gave " + call.call();
        } catch (IOException expected) {
            return expected.getClass().getName();
        }
    }

    /** The data is larger than the kernel's buffers, so the writer blocks too. */
    static void echo(ServerSocket server) throws Exception {
        byte[] data = new byte[8_000_000];
        Random random = new Random(5);
        for (int i = 0; i < data.length; i += 997) {
            data[i] = (byte) random.nextInt();
        }
        Background.during("received", () -> {
            try (Socket peer = server.accept()) {
                boolean same = Arrays.equals(peer.getInputStream().readAllBytes(), data);
                peer.getOutputStream().write(1);
                return same + " from " + peer.getInetAddress();
            }
        }, thread -> {
            try (Socket client = new Socket(LOOPBACK, server.getLocalPort())) {
                client.getOutputStream().write(data);
                client.shutdownOutput();
                client.getInputStream().read();
            }
        });
    }

    static void endings(ServerSocket server) throws Exception {
        try (Socket client = new Socket()) {
            client.connect(server.getLocalSocketAddress(), 5000);
            Socket peer = server.accept();
            peer.setTcpNoDelay(true);
            peer.setSoLinger(true, 0);
            peer.setReceiveBufferSize(16_384);
            peer.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 30);
            Show.numbers(peer.getOption(ExtendedSocketOptions.TCP_KEEPIDLE));
            System.out.println(List.of(peer.getTcpNoDelay(), peer.getKeepAlive(), peer.getSoLinger(),
                    peer.getReceiveBufferSize(), peer.getPort() == client.getLocalPort()));
            peer.getOutputStream().write(new byte[] {1, 2, 3});
            Show.numbers(client.getInputStream().read(), client.getInputStream().available(), client.getInputStream().skip(2));
            client.setSoTimeout(1);
            Show.value("read timeout", () -> client.getInputStream().read());
            Background.during("closed in read", () -> classOfFailure(() -> peer.getInputStream().read()), thread -> peer.close());
            client.setSoTimeout(0);
            Show.value("reset", () -> client.getInputStream().read());
            Show.thrown("broken", () -> client.getOutputStream().write(1));
        }
    }
}
