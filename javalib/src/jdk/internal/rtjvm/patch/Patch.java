package jdk.internal.rtjvm.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a class whose members the build merges into one of the JDK's.
 *
 * <p>Members marked {@link Shadow}, {@link Replace} or {@link Original} must exist in the JDK's
 * class, and the others must not, so a JDK that has changed fails the build. An unmarked
 * constructor without parameters is dropped. Throughout javalib, the patch's name then stands for
 * the patched class.
 */
@Target(ElementType.TYPE)
public @interface Patch {
    /** The binary name of the class to patch. */
    String value();

    /** Whether the patch's static initialiser runs in place of the JDK's, not after it. */
    boolean replacesInitializer() default false;
}
