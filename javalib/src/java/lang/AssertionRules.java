package java.lang;

import java.util.ArrayList;
import java.util.List;

/** The -ea and -da options, in the form that a class loader keeps once a program changes them. */
final class AssertionRules {
    private static final String PACKAGE_SUFFIX = "...";

    private final List<String> names = new ArrayList<>();
    private final List<Boolean> settings = new ArrayList<>();

    /** In order, each a + or a - followed by a class, a package with three dots, or nothing. */
    private static native String[] options();

    static AssertionStatusDirectives fromCommandLine() {
        AssertionStatusDirectives directives = new AssertionStatusDirectives();
        AssertionRules classes = new AssertionRules();
        AssertionRules packages = new AssertionRules();
        for (String option : options()) {
            boolean enabled = option.charAt(0) == '+';
            String target = option.substring(1);
            if (target.isEmpty()) {
                directives.deflt = enabled;
            } else if (target.endsWith(PACKAGE_SUFFIX)) {
                packages.add(target.substring(0, target.lastIndexOf(PACKAGE_SUFFIX)), enabled);
            } else {
                classes.add(target, enabled);
            }
        }
        directives.classes = classes.names.toArray(new String[0]);
        directives.classEnabled = classes.flags();
        directives.packages = packages.names.toArray(new String[0]);
        directives.packageEnabled = packages.flags();
        return directives;
    }

    private void add(String name, boolean enabled) {
        names.add(name);
        settings.add(enabled);
    }

    private boolean[] flags() {
        boolean[] flags = new boolean[settings.size()];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = settings.get(i);
        }
        return flags;
    }
}
