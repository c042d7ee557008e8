package java.lang;

/** SharedSecrets initialises this class to get its JavaLangAccess. */
final class LangSecrets {
    static {
        SystemPatch.shareSecrets();
    }

    private LangSecrets() {}
}
