package org.rarefault.ui.editor.problems;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.rarefault.ui.editor.documents.Follower;
import org.rarefault.ui.editor.language.Problem;
import org.rarefault.ui.editor.language.Snapshot;

/** Checks the text of an editor whenever the typing pauses. */
public class LiveCheck implements IReconciler {
    private static final long PAUSE_MILLIS = 400;

    private List<Annotation> annotations = List.of();
    private Runnable release = () -> {};

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        ClosedFiles.watch();
        Follower<List<Problem>> follower =
                new Follower<>(viewer, PAUSE_MILLIS, LiveCheck::check, problems -> annotate(viewer, problems));
        follower.start();
        release = () -> {
            follower.stop();
            annotate(viewer, List.of());
        };
    }

    /** Returns the problems that no marker can hold. */
    private static List<Problem> check(IDocument document, Snapshot snapshot) {
        Optional<IFile> file =
                ClosedFiles.fileOf(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
        file.ifPresent(found -> Markers.renewIfPresent(found, snapshot.language()));
        return file.isPresent() ? List.of() : Markers.shown(snapshot.problems());
    }

    private void annotate(ITextViewer viewer, List<Problem> problems) {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> added = new HashMap<>();
            problems.forEach(problem -> added.put(
                    new ProblemAnnotation(problem),
                    new Position(problem.span().offset(), problem.span().length())));
            // Two editors of one file share their annotations.
            List<Annotation> stale = new ArrayList<>(annotations);
            if (!problems.isEmpty()) {
                Iterators.addAll(
                        stale,
                        Iterators.filter(source.getAnnotationModel().getAnnotationIterator(), ProblemAnnotation.class));
            }
            model.replaceAnnotations(stale.toArray(new Annotation[0]), added);
            annotations = List.copyOf(added.keySet());
        }
    }

    @Override
    public void uninstall() {
        release.run();
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(@Nullable String contentType) {
        return null;
    }
}
