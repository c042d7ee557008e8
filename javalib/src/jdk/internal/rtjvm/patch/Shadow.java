package jdk.internal.rtjvm.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Declares a member that the JDK's class already has, so that the patch can use it. A field stays
 * final only if it is declared final here too.
 */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Shadow {}
