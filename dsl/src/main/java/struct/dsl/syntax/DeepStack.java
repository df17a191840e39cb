package struct.dsl.syntax;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A thread with room for the deepest value that the language allows, which an ordinary thread's stack may lack. */
public final class DeepStack extends Thread {
    private static final long BYTES = 32L << 20;

    /** Asks for the work to be done again on such a thread. */
    public static final class Needed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private DeepStack(Runnable work) {
        super(null, work, "struct-deep-value", BYTES);
        setDaemon(true);
    }

    /** Does work that has no side effects on the caller's thread, unless it turns out to need more room. */
    public static <T> T whereNeeded(Supplier<T> work) {
        try {
            return work.get();
        } catch (Needed needed) {
            try {
                return CompletableFuture.supplyAsync(work, task -> new DeepStack(task).start())
                        .join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
    }

    static void require() {
        if (!(Thread.currentThread() instanceof DeepStack)) {
            throw new Needed();
        }
    }
}
