package struct.ide.core;

/** The release that this is. */
public final class Version {
    private Version() {}

    public static String number() {
        return Resources.text(Version.class, "version.txt").strip();
    }
}
