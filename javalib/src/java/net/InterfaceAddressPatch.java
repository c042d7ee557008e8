package java.net;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Shadow;

/** Lets Java code make the objects that the JDK fills in from C. */
@Patch("java.net.InterfaceAddress")
final class InterfaceAddressPatch {
    @Shadow private InetAddress address;
    @Shadow private Inet4Address broadcast;
    @Shadow private short maskLength;

    static InterfaceAddress of(InetAddress address, Inet4Address broadcast, int prefixLength) {
        InterfaceAddress binding = new InterfaceAddress();
        InterfaceAddressPatch fields = (InterfaceAddressPatch) (Object) binding;
        fields.address = address;
        fields.broadcast = broadcast;
        fields.maskLength = (short) prefixLength;
        return binding;
    }
}
