package struct.ui.server;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The requests that still wait for their answers. */
public final class Unanswered {
    private final Map<Object, CompletableFuture<?>> waiting = new ConcurrentHashMap<>();

    public void add(CompletableFuture<?> answer) {
        var ticket = new Object();
        waiting.put(ticket, answer);
        Futures.whenDone(answer, (value, failure) -> waiting.remove(ticket));
    }

    public void forEach(Consumer<CompletableFuture<?>> action) {
        waiting.values().forEach(action);
    }
}
