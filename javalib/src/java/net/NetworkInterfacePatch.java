package java.net;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;
import jdk.internal.rtjvm.patch.Shadow;

/** Builds the interfaces, and answers every search among them, from one native listing. */
@Patch("java.net.NetworkInterface")
final class NetworkInterfacePatch {
    @Shadow private String displayName;
    @Shadow private InetAddress[] addrs;
    @Shadow private InterfaceAddress[] bindings;
    @Shadow private NetworkInterface[] childs;

    /** Calls {@link #addAddress} for each address of the host. */
    private static native void reportAddresses(Map<String, NetworkInterface> interfaces)
            throws SocketException;

    private static void addAddress(
            Map<String, NetworkInterface> interfaces,
            String name,
            int index,
            byte[] bytes,
            Inet4Address broadcast,
            int prefixLength)
            throws UnknownHostException {
        NetworkInterface owner = interfaces.computeIfAbsent(name, n -> withoutAddresses(n, index));
        NetworkInterfacePatch fields = (NetworkInterfacePatch) (Object) owner;
        if (bytes.length == Inet4Address.INADDRSZ) {
            fields.addrs = prepended(InetAddress.getByAddress(bytes), fields.addrs);
        } else {
            // Only an interface that already has such an address can be named as its scope.
            fields.addrs = prepended(new Inet6Address(null, bytes, index), fields.addrs);
            fields.addrs[0] = new Inet6Address(null, bytes, owner);
        }
        InterfaceAddress binding =
                InterfaceAddressPatch.of(fields.addrs[0], broadcast, prefixLength);
        fields.bindings = prepended(binding, fields.bindings);
    }

    private static NetworkInterface withoutAddresses(String name, int index) {
        NetworkInterface created = new NetworkInterface(name, index, new InetAddress[0]);
        NetworkInterfacePatch fields = (NetworkInterfacePatch) (Object) created;
        fields.displayName = name;
        fields.bindings = new InterfaceAddress[0];
        fields.childs = new NetworkInterface[0];
        return created;
    }

    private static <T> T[] prepended(T first, T[] rest) {
        T[] all = Arrays.copyOf(rest, rest.length + 1);
        System.arraycopy(rest, 0, all, 1, rest.length);
        all[0] = first;
        return all;
    }

    @Replace
    private static NetworkInterface[] getAll() throws SocketException {
        Map<String, NetworkInterface> interfaces = new LinkedHashMap<>();
        reportAddresses(interfaces);
        return interfaces.isEmpty() ? null : interfaces.values().toArray(new NetworkInterface[0]);
    }

    private static NetworkInterface first(Predicate<NetworkInterface> test) throws SocketException {
        NetworkInterface[] all = getAll();
        for (int i = 0; all != null && i < all.length; i++) {
            if (test.test(all[i])) {
                return all[i];
            }
        }
        return null;
    }

    @Replace
    private static NetworkInterface getByName0(String name) throws SocketException {
        return first(candidate -> candidate.getName().equals(name));
    }

    @Replace
    private static NetworkInterface getByIndex0(int index) throws SocketException {
        return first(candidate -> candidate.getIndex() == index);
    }

    @Replace
    private static NetworkInterface getByInetAddress0(InetAddress address) throws SocketException {
        return first(
                candidate ->
                        Arrays.asList(((NetworkInterfacePatch) (Object) candidate).addrs)
                                .contains(address));
    }

    @Replace
    private static boolean boundInetAddress0(InetAddress address) throws SocketException {
        return getByInetAddress0(address) != null;
    }
}
