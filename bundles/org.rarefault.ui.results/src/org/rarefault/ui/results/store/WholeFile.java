package org.rarefault.ui.results.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file so that a failure or a crash leaves what was there before. */
public final class WholeFile {
    private WholeFile() {}

    /** Writes UTF-8. An existing file keeps its permissions, and a link to it stays a link. */
    public static void write(Path path, String text) throws IOException {
        boolean exists = Files.exists(path);
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new IOException(path + " is not a file that may be replaced.");
        } else if (!Files.isDirectory(target.getParent()) || !Files.isWritable(target.getParent())) {
            throw new IOException("The folder " + target.getParent() + " is missing, or may not be written to.");
        }
        Path draft = target.resolveSibling(".rarefault-" + UUID.randomUUID() + ".tmp");
        try {
            Files.write(
                    draft,
                    text.getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
