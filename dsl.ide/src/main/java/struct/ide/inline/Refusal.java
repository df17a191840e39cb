package struct.ide.inline;

/** Why results cannot be inlined, in a sentence for the user. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }
}
