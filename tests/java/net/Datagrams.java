import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;

/** UDP on the loopback interface, and that interface itself. */
public class Datagrams {
    public static void main(String[] args) throws Exception {
        InetAddress loopback = InetAddress.getByName("localhost");
        NetworkInterface device = NetworkInterface.getByInetAddress(loopback);
        System.out.println(List.of(loopback, device, device.isUp(), device.isLoopback(), device.getMTU(),
                device.getIndex(), device.getInterfaceAddresses()));
        Show.value("no such interface", () -> NetworkInterface.getByName("no such"));

        InetSocketAddress anyPort = new InetSocketAddress(loopback, 0);
        try (DatagramSocket socket = new DatagramSocket(anyPort)) {
            DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET).bind(anyPort);
            DatagramPacket packet = new DatagramPacket(new byte[8], 2, 5);
            Background.during("cut to fit", () -> {
                socket.receive(packet);
                return new String(packet.getData(), 2, packet.getLength());
            }, thread -> channel.send(ByteBuffer.wrap("datagram".getBytes()), socket.getLocalSocketAddress()));

            channel.connect(socket.getLocalSocketAddress());
            socket.send(packet);
            Show.numbers(channel.read(new ByteBuffer[] {ByteBuffer.allocate(2), ByteBuffer.allocateDirect(9)}));
            channel.disconnect().configureBlocking(false);
            Show.value("nothing there", () -> channel.receive(ByteBuffer.allocate(1)));
            Show.value("too long", () -> channel.send(ByteBuffer.allocate(70_000), socket.getLocalSocketAddress()));

            socket.setSoTimeout(1);
            Show.thrown("timeout", () -> socket.receive(packet));
            socket.setSoTimeout(0);
            socket.connect(channel.getLocalAddress());
            channel.close();
            socket.send(packet);
            Show.thrown("unreachable", () -> socket.receive(packet));
        }
    }
}
