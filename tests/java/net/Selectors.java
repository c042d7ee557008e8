import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.concurrent.Future;

/** Selectors over TCP and Unix-domain sockets, and asynchronous channels. */
public class Selectors {
    static final SocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    public static void main(String[] args) throws Exception {
        try (Selector selector = Selector.open()) {
            Show.value("inherited", System::inheritedChannel);
            Show.numbers(selector.selectNow(), selector.select(1));
            Background.during("woken", selector::select, thread -> selector.wakeup());
            Background.during("interrupted", selector::select, Thread::interrupt);
            converse(selector, ServerSocketChannel.open().bind(ANY_PORT));
            converse(selector, ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of("socket")));
        }
        try (AsynchronousServerSocketChannel server = AsynchronousServerSocketChannel.open().bind(ANY_PORT);
                AsynchronousSocketChannel client = AsynchronousSocketChannel.open()) {
            Future<AsynchronousSocketChannel> peer = server.accept();
            client.connect(server.getLocalAddress()).get();
            Future<Integer> read = peer.get().read(ByteBuffer.allocate(9));
            Show.numbers(client.write(ByteBuffer.allocate(4)).get(), read.get());
        }
    }

    static void converse(Selector selector, ServerSocketChannel server) throws Exception {
        server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        Show.value("nobody yet", server::accept);
        try (server; SocketChannel client = SocketChannel.open(server.getLocalAddress())) {
            selector.select(key -> Show.numbers(key.readyOps()));
            try (SocketChannel peer = server.accept()) {
                peer.configureBlocking(false).register(selector, SelectionKey.OP_READ);
                ByteBuffer buffer = ByteBuffer.allocate(65_536);
                Show.numbers(peer.read(buffer));
                Background.during("readable", () -> selector.select(key -> {}), thread -> client.write(ByteBuffer.allocate(3)));
                client.shutdownOutput();
                Show.numbers(peer.read(buffer), selector.select(key -> {}), peer.read(buffer));
                // A write that cannot go on gives 0 and does not block.
                while (peer.write(buffer.clear()) > 0) {
                    Thread.onSpinWait();
                }
            }
        }
    }
}
