package java.lang.invoke;

import jdk.internal.rtjvm.Unsupported;

/** Any method handle but a direct one. */
class AdaptedHandle extends MethodHandle {
    AdaptedHandle(MethodType type, Body body) {
        super(type, null);
        MethodHandlePatch.setBody(this, body);
    }

    @Override
    MethodHandle copyWith(MethodType type, LambdaForm unused) {
        return new AdaptedHandle(type, Body.of(this));
    }

    @Override
    BoundMethodHandle rebind() {
        throw Unsupported.feature("lambda forms");
    }
}
