package org.rarefault.ui.editor.documents;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.rarefault.ui.editor.language.Language;
import org.rarefault.ui.editor.language.Snapshot;

/** The snapshots of open documents. All features share one until the text changes. */
public final class Snapshots {
    private static final Map<IDocument, Snapshot> LATEST = new WeakHashMap<>();

    private Snapshots() {}

    /** Parses if need be, so it is not for the UI thread. Absent if the document is closed, or is not a file's. */
    public static Optional<Snapshot> of(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null) {
            return Optional.empty();
        }
        String name = buffer.getLocation() == null
                ? buffer.getFileStore().getName()
                : buffer.getLocation().lastSegment();
        return Language.ofFile(name).map(language -> latest(document, language));
    }

    private static synchronized Snapshot latest(IDocument document, Language language) {
        String text = document.get();
        Snapshot snapshot = LATEST.get(document);
        if (snapshot == null || !snapshot.text().equals(text)) {
            snapshot = language.parse(text);
            LATEST.put(document, snapshot);
        }
        return snapshot;
    }

    /**
     * Asks in a job, and hands over the answer on the UI thread unless the text has changed since this call.
     *
     * @param refused takes the reason why there is no answer
     */
    public static <T> void ask(
            IDocument document,
            String task,
            Function<Snapshot, T> question,
            Consumer<T> answered,
            Consumer<String> refused) {
        String text = document.get();
        Job.create(task, (ICoreRunnable) monitor -> {
                    Runnable outcome = outcome(
                            of(document).filter(snapshot -> snapshot.text().equals(text)), question, answered, refused);
                    if (!monitor.isCanceled()) {
                        onUiThread(() -> {
                            if (text.equals(document.get())) {
                                outcome.run();
                            } else {
                                refused.accept("The text has changed meanwhile; please try again.");
                            }
                        });
                    }
                })
                .schedule();
    }

    private static <T> Runnable outcome(
            Optional<Snapshot> snapshot,
            Function<Snapshot, T> question,
            Consumer<T> answered,
            Consumer<String> refused) {
        if (snapshot.isEmpty()) {
            return () -> refused.accept("This text is not that of an open file.");
        }
        try {
            T answer = question.apply(snapshot.get());
            return () -> answered.accept(answer);
        } catch (ResponseErrorException refusal) {
            return () -> refused.accept(refusal.getResponseError().getMessage());
        }
    }

    static void onUiThread(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (PlatformUI.isWorkbenchRunning() && !display.isDisposed()) {
            display.asyncExec(action);
        }
    }
}
