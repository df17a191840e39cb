package struct.dsl.check;

/** Gives up on a value whose mistake has been reported, here or at something that it depends on. */
final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    Invalid() {
        super(null, null, false, false);
    }
}
