package org.rarefault.ui.editor.documents;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.rarefault.ui.editor.language.Snapshot;

/** Asks a question in a job whenever the typing in a viewer pauses, and shows the answer if it is still current. */
public final class Follower<T> implements ITextInputListener, IDocumentListener {
    private final ITextViewer viewer;
    private final long pauseMillis;
    private final BiFunction<IDocument, Snapshot, T> question;
    private final Consumer<T> display;
    private final Job job = Job.createSystem("Reading a model", (ICoreRunnable) monitor -> answer());
    private final AtomicLong changes = new AtomicLong();
    private volatile @Nullable IDocument followed;

    public Follower(
            ITextViewer viewer, long pauseMillis, BiFunction<IDocument, Snapshot, T> question, Consumer<T> display) {
        this.viewer = viewer;
        this.pauseMillis = pauseMillis;
        this.question = question;
        this.display = display;
    }

    public void start() {
        viewer.addTextInputListener(this);
        follow(viewer.getDocument());
    }

    public void stop() {
        viewer.removeTextInputListener(this);
        follow(null);
    }

    private void follow(@Nullable IDocument document) {
        IDocument former = followed;
        if (former != null) {
            former.removeDocumentListener(this);
        }
        followed = document;
        changes.incrementAndGet();
        job.cancel();
        if (document != null) {
            document.addDocumentListener(this);
            job.schedule();
        }
    }

    private void answer() {
        long asked = changes.get();
        IDocument document = followed;
        if (document != null) {
            Snapshots.of(document)
                    .map(snapshot -> question.apply(document, snapshot))
                    .ifPresent(answer -> Snapshots.onUiThread(() -> {
                        if (changes.get() == asked) {
                            display.accept(answer);
                        }
                    }));
        }
    }

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
        changes.incrementAndGet();
        job.cancel();
        job.schedule(pauseMillis);
    }

    @Override
    public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
        // Only the changed text matters.
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument former, @Nullable IDocument next) {
        follow(null);
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument former, @Nullable IDocument next) {
        follow(next);
    }
}
