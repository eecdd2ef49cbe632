package org.rarefault.ui.editor.problems;

import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;

/** When a file is closed, perhaps unsaved, its markers go back to what is on the disk. */
@NonNullByDefault({})
final class ClosedFiles implements IFileBufferListener {
    private static final ClosedFiles INSTANCE = new ClosedFiles();

    private ClosedFiles() {}

    /** A second call adds no second listener. */
    static void watch() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(INSTANCE);
    }

    static Optional<IFile> fileOf(IFileBuffer buffer) {
        IPath path = buffer == null ? null : buffer.getLocation();
        return path != null && ResourcesPlugin.getWorkspace().getRoot().findMember(path) instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        if (!PlatformUI.getWorkbench().isClosing()) {
            fileOf(buffer).ifPresent(Markers::renewLater);
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
