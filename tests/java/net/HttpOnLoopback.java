import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;

/** HttpURLConnection against a server in the same program. */
public class HttpOnLoopback {
    static final String RESPONSE = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\nConnection: close\r\n\r\n"
            + "2\r\n42\r\n0\r\n\r\n";

    public static void main(String[] args) throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            URL url = new URL("http", server.getInetAddress().getHostAddress(), server.getLocalPort(), "/sensor?id=1");
            Background.during("response", () -> {
                HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
                return connection.getResponseCode() + " " + new String(connection.getInputStream().readAllBytes());
            }, thread -> {
                try (Socket peer = server.accept()) {
                    BufferedReader request = new BufferedReader(new InputStreamReader(peer.getInputStream()));
                    System.out.println(request.lines().takeWhile(line -> !line.isEmpty()).toList().get(0));
                    peer.getOutputStream().write(RESPONSE.getBytes());
                }
            });
        }
    }
}
