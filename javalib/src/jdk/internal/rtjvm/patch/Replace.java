package jdk.internal.rtjvm.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Gives a new body to a method of the JDK's class, which keeps its access and signature. */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface Replace {}
