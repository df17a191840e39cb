package struct.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/**
 * Has Eclipse read a file as the language says, whatever the project's encoding: by its byte-order mark, else as UTF-8,
 * else as Windows-1252. Saving then keeps that encoding.
 */
public final class Encoding implements ITextContentDescriber {
    /** Eclipse tells these apart by identity. */
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16LE, IContentDescription.BOM_UTF_16BE);

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readAllBytes();
            Optional<byte[]> mark = mark(bytes);
            if (mark.isPresent() && description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            }
            if (mark.isEmpty() && description.isRequested(IContentDescription.CHARSET)) {
                description.setProperty(IContentDescription.CHARSET, isUtf8(bytes) ? "UTF-8" : "windows-1252");
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static Optional<byte[]> mark(byte[] bytes) {
        return MARKS.stream()
                .filter(mark -> Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length)))
                .findFirst();
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Left alone, Eclipse would save a file with no byte-order mark in the encoding of its folder or workspace. */
    static void keep(ITextFileBuffer buffer) {
        if (!buffer.isDirty() || !buffer.getFileStore().fetchInfo().exists()) {
            return;
        }
        try (InputStream contents = buffer.getFileStore().openInputStream(EFS.NONE, null)) {
            byte[] mark = mark(contents.readNBytes(3)).orElse(new byte[0]);
            IFile file = Problems.fileOf(buffer);
            if (file == null) {
                // Outside a project, Eclipse would also turn UTF-16 around.
                boolean littleEndian = Arrays.equals(mark, IContentDescription.BOM_UTF_16LE);
                buffer.setEncoding(littleEndian ? "x-UTF-16LE-BOM" : buffer.getEncoding());
            } else if (mark.length == 0
                    && file.getCharset(false) == null
                    && !buffer.getEncoding().equalsIgnoreCase(file.getParent().getDefaultCharset())) {
                // This is recorded in the project's settings, so it is done only where it is needed.
                buffer.setEncoding(buffer.getEncoding());
            }
        } catch (CoreException | IOException e) {
            ILog.of(Encoding.class).warn("Cannot read the encoding of " + buffer.getFileStore(), e);
        }
    }
}
