package jdk.internal.rtjvm.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Keeps the JDK's body of a replaced method under this name. Declare the method native. */
@Target(ElementType.METHOD)
public @interface Original {
    /** The name that the method has in the JDK. */
    String value();
}
