package struct.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import struct.solver.internal.sparse.SymmetricMatrix;

/** The native yardstick: CHOLMOD on OpenBLAS with two threads, in a process of its own. */
final class Cholmod {
    private static final Path PROGRAM = Commands.WORK.resolve("cholmod");
    /** OpenBLAS falls back on these when it does not know the processor, which would flatter us. */
    private static final Set<String> SLOW_KERNELS = Set.of("Katmai", "Prescott", "Core2", "Nehalem", "Barcelona");

    record Run(double ordering, double factorisation, double entries, String kernel, String version) {}

    private final ProcessBuilder command = new ProcessBuilder(PROGRAM.toString());

    Cholmod(SymmetricMatrix K) throws IOException {
        Path file = Commands.WORK.resolve("K.mtx");
        write(K, file);
        command.redirectInput(file.toFile());
        command.environment().put("OPENBLAS_NUM_THREADS", "2");
        // CHOLMOD's own four OpenMP threads would only take the cores from OpenBLAS's.
        command.environment().put("OMP_THREAD_LIMIT", "1");
    }

    static boolean isBuilt() {
        return Files.isExecutable(PROGRAM);
    }

    Run run() throws IOException, InterruptedException {
        String[] words = Commands.output(command).split(" ", -1);
        if (SLOW_KERNELS.contains(words[3])) {
            throw new IOException(
                    "OpenBLAS chose its slow kernel " + words[3] + "; set OPENBLAS_CORETYPE, for example to Haswell");
        }
        return new Run(
                Double.parseDouble(words[0]),
                Double.parseDouble(words[1]),
                Double.parseDouble(words[2]),
                words[3],
                words[4]);
    }

    /** The lower triangle in Matrix Market form, with the zeros inside blocks, so that both see one pattern. */
    private static void write(SymmetricMatrix K, Path file) throws IOException {
        long entries = 0;
        for (int i = 0; i < K.size(); i++) {
            entries += K.columns(i).length + 1;
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("%%MatrixMarket matrix coordinate real symmetric\n");
            out.write(K.size() + " " + K.size() + " " + entries / 2 + "\n");
            for (int i = 0; i < K.size(); i++) {
                int[] columns = K.columns(i);
                for (int k = 0; k < columns.length; k++) {
                    if (columns[k] <= i) {
                        out.write((i + 1) + " " + (columns[k] + 1) + " " + K.values(i)[k] + "\n");
                    }
                }
            }
        }
    }
}
