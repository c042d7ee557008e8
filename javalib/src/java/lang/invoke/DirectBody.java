package java.lang.invoke;

/** Calls a method or accesses a field, through a class that the VM writes at the first call. */
final class DirectBody implements Body {
    /** The member and the reference kind, as the VM packs them. */
    final long target;

    private Body generated;

    DirectBody(long member, byte referenceKind) {
        target = member << 4 | referenceKind;
    }

    @Override
    public Object call(Object[] arguments) throws Throwable {
        if (generated == null) {
            generated = generate(target);
        }
        return generated.call(arguments);
    }

    /** The result is immortal. */
    private static native Body generate(long target);
}
