package struct.ui.server;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;

/** Callbacks whose own failures reach Eclipse's log, where a future that nobody reads would swallow them. */
public final class Futures {
    private Futures() {}

    /** The action is given the value and the failure, of which one is null. */
    @SuppressWarnings("FutureReturnValueIgnored") // SafeRunner lets nothing through to it.
    public static <T> void whenDone(CompletableFuture<T> future, BiConsumer<T, Throwable> action) {
        future.whenComplete((value, failure) -> SafeRunner.run(() -> action.accept(value, failure)));
    }

    public static <T> void onSuccess(CompletableFuture<T> future, Consumer<T> action) {
        whenDone(future, (value, failure) -> {
            if (failure == null) {
                action.accept(value);
            }
        });
    }
}
