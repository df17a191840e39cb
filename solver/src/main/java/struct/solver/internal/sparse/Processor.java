package struct.solver.internal.sparse;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the processor can do. Asking loads many classes, so only large factorisations do. */
final class Processor {
    /** Without the instruction, {@link Math#fma} falls back on BigDecimal and is thousands of times slower. */
    static final boolean HAS_FMA = hasFma();

    private Processor() {}

    private static boolean hasFma() {
        try {
            var hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot != null
                    && Boolean.parseBoolean(hotSpot.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }
}
