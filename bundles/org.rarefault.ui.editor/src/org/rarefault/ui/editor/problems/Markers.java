package org.rarefault.ui.editor.problems;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.xtext.diagnostics.Severity;
import org.rarefault.ui.editor.documents.Snapshots;
import org.rarefault.ui.editor.language.Language;
import org.rarefault.ui.editor.language.Problem;
import org.rarefault.ui.editor.language.Snapshot;
import org.rarefault.ui.editor.language.Span;

/** Renews the markers of a file: from its editor's text if it is open, and else from the disk. */
final class Markers {
    static final String TYPE = "org.rarefault.ui.editor.problem";
    private static final String FIXES = "fixes";

    /** Every marker costs time on the UI thread. */
    private static final int MOST = 500;

    /** The workspace refuses a message of more than 65535 bytes. */
    private static final int LONGEST_MESSAGE = 10_000;

    private Markers() {}

    /** A closed file keeps markers only if a builder will keep them true. */
    static void renew(IFile file, Language language) throws CoreException {
        if (!file.isAccessible()) {
            return;
        }
        boolean built = file.getProject().hasNature(ModelNature.ID);
        Optional<IDocument> document = openDocument(file);
        long stamp = file.getModificationStamp();
        Optional<Snapshot> open = document.flatMap(Snapshots::of);
        List<Problem> problems =
                open.isPresent() ? open.get().problems() : built ? problemsOnDisk(file, language) : List.of();
        file.getWorkspace()
                .run(
                        (ICoreRunnable) monitor -> {
                            synchronized (Markers.class) {
                                // Whoever has changed the text meanwhile has also asked for newer markers.
                                boolean current =
                                        openDocument(file).map(IDocument::get).equals(open.map(Snapshot::text));
                                if (current
                                        && file.isAccessible()
                                        && (open.isPresent() || file.getModificationStamp() == stamp)) {
                                    replace(file, problems, built);
                                }
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    static void renewLater(IFile file) {
        Language.ofFile(file.getName())
                .ifPresent(language -> Job.createSystem(
                                "Checking " + file.getName(), (ICoreRunnable) monitor -> renewIfPresent(file, language))
                        .schedule());
    }

    /** Outside a build nothing keeps the file from being deleted meanwhile. */
    static void renewIfPresent(IFile file, Language language) {
        try {
            renew(file, language);
        } catch (CoreException e) {
            if (file.isAccessible()) {
                ILog.of(Markers.class).log(e.getStatus());
            }
        }
    }

    private static Optional<IDocument> openDocument(IFile file) {
        ITextFileBuffer buffer =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        return buffer == null ? Optional.empty() : Optional.of(buffer.getDocument());
    }

    private static List<Problem> problemsOnDisk(IFile file, Language language) {
        try (InputStream content = file.getContents(true)) {
            return language.read(content).problems();
        } catch (IOException | CoreException e) {
            return List.of(new Problem(
                    new Span(0, 0), 1, Severity.ERROR, "the file cannot be read: " + e.getMessage(), List.of()));
        }
    }

    /** The problems to show: if there are too many, the first ones and a note. */
    static List<Problem> shown(List<Problem> problems) {
        if (problems.size() <= MOST) {
            return problems;
        }
        List<Problem> shown = new ArrayList<>(problems.subList(0, MOST));
        Problem next = problems.get(MOST);
        shown.add(new Problem(
                next.span(),
                next.line(),
                next.severity(),
                "problems that are not shown: " + (problems.size() - MOST),
                List.of()));
        return shown;
    }

    private static void replace(IFile file, List<Problem> problems, boolean lasting) throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Problem problem : shown(problems)) {
            int severity = switch (problem.severity()) {
                case ERROR -> IMarker.SEVERITY_ERROR;
                case WARNING -> IMarker.SEVERITY_WARNING;
                default -> IMarker.SEVERITY_INFO;
            };
            file.createMarker(
                    TYPE,
                    Map.<String, Object>of(
                            IMarker.SEVERITY,
                            severity,
                            IMarker.MESSAGE,
                            clipped(problem.message()),
                            IMarker.LINE_NUMBER,
                            problem.line(),
                            IMarker.CHAR_START,
                            problem.span().offset(),
                            IMarker.CHAR_END,
                            problem.span().end(),
                            IMarker.TRANSIENT,
                            !lasting,
                            FIXES,
                            clipped(String.join("\n", problem.fixTitles()))));
        }
    }

    private static String clipped(String text) {
        return text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) : text;
    }

    static List<String> fixTitles(IMarker marker) {
        return marker.getAttribute(FIXES, "").lines().toList();
    }
}
