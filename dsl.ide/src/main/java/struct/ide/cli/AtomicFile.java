package struct.ide.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it holds either all of its old bytes or all of its new ones, whatever goes wrong. */
final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** Writes through symbolic links, and keeps the file's permissions and, where it may, its owner and group. */
    static void write(Path path, byte[] bytes) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) {
            // A device or a pipe, which must not be replaced.
            try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
                out.write(bytes);
            }
            return;
        }
        if (exists && !Files.isWritable(path)) {
            throw new IOException("it is read-only");
        }
        Path target = behindLinks(path.toAbsolutePath());
        Path draft = target.resolveSibling(
                ".struct-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            if (exists) {
                // Only a copy takes every attribute along, access lists too.
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
                keepAccess(target, draft);
            } else {
                Files.createFile(draft);
            }
            fill(draft, bytes);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException e) {
            throw new IOException(
                    Files.isWritable(draft.resolveSibling(".")) ? "permission denied" : "its folder is read-only", e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A copy of someone else's file cannot keep its owner, and then gives up on the group and the permissions too. */
    private static void keepAccess(Path file, Path copy) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(file, PosixFileAttributes.class);
        try {
            view.setGroup(wanted.group());
        } catch (FileSystemException notAMember) {
            // The user is not in that group, and could not give it any other file either.
        }
        if (!view.readAttributes().permissions().equals(wanted.permissions())) {
            view.setPermissions(wanted.permissions());
        }
    }

    private static void fill(Path file, byte[] bytes) throws IOException {
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be made. */
    private static Path behindLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
