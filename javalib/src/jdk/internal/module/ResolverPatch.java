package jdk.internal.module;

import jdk.internal.rtjvm.patch.Patch;
import jdk.internal.rtjvm.patch.Replace;

/** The hashes that java.base records are those of the JDK's files, which rtjvm does not carry. */
@Patch("java.lang.module.Resolver")
final class ResolverPatch {
    @Replace
    private void checkHashes() {}
}
