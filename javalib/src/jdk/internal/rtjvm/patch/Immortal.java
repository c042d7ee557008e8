package jdk.internal.rtjvm.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Makes a method, and all that it calls, allocate in immortal memory.
 *
 * <p>It is for methods that fill a cache, which could otherwise not be filled from a scope or read
 * by a no-heap thread. Such a method must allocate nothing once the cache is full.
 */
@Target(ElementType.METHOD)
public @interface Immortal {}
