package struct.solver.internal.sparse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the panels of one factorisation: whole subtrees first, then the panels above them, in the order in which
 * they could start. A task needs only tasks that were handed out before it, so waiting cannot deadlock.
 */
final class Schedule {
    private static final int SUBTREES_PER_THREAD = 16;
    private static final double LEAST_FLOPS_OF_TASK = 1e6;
    private static final long PAUSE_NANOS = 50_000;

    /** A run of panels, and the operations on the longest path of tasks that lead up to it. */
    record Task(int from, int to, double start) {}

    private final List<Task> tasks;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicIntegerArray finished;

    Schedule(Symbolic symbolic, int threads) {
        int count = symbolic.panels.count();
        tasks = threads == 1 ? List.of(new Task(0, count, 0)) : divide(symbolic, threads);
        finished = new AtomicIntegerArray(count);
    }

    private static List<Task> divide(Symbolic symbolic, int threads) {
        Panels panels = symbolic.panels;
        int count = panels.count();
        int[] parent = new int[count];
        double[] work = new double[count];
        double[] subtree = new double[count];
        for (int p = 0; p < count; p++) {
            parent[p] = panels.parent(p, symbolic.supernodes);
            work[p] = panels.flops(p, symbolic.supernodes);
            subtree[p] += work[p];
            if (parent[p] >= 0) {
                subtree[parent[p]] += subtree[p];
            }
        }
        double largestSubtree = symbolic.flops() / threads / SUBTREES_PER_THREAD;
        List<Task> tasks = new ArrayList<>();
        double[] ready = new double[count];
        int from = 0;
        double start = 0;
        double flops = 0;
        for (int p = 0; p < count; p++) {
            start = Math.max(start, ready[p]);
            flops += work[p];
            boolean insideSubtree = parent[p] >= 0 && subtree[parent[p]] <= largestSubtree;
            if (p == count - 1 || (!insideSubtree && flops >= LEAST_FLOPS_OF_TASK)) {
                tasks.add(new Task(from, p + 1, start));
                for (; from <= p; from++) {
                    if (parent[from] >= 0) {
                        ready[parent[from]] = Math.max(ready[parent[from]], start + flops);
                    }
                }
                start = 0;
                flops = 0;
            }
        }
        tasks.sort(Comparator.comparingDouble(Task::start));
        return tasks;
    }

    @Nullable
    Task take() {
        int next = taken.getAndIncrement();
        return next < tasks.size() ? tasks.get(next) : null;
    }

    void finish(int panel) {
        finished.set(panel, 1);
    }

    /** Polls, since the checkpoint must be called meanwhile. */
    void await(int panel, Runnable checkpoint) {
        while (finished.get(panel) == 0) {
            checkpoint.run();
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
