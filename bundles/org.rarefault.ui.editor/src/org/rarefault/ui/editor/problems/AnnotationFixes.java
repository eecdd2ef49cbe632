package org.rarefault.ui.editor.problems;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.rarefault.ui.editor.assist.PlainProposal;
import org.rarefault.ui.editor.documents.Editing;
import org.rarefault.ui.editor.language.Span;

/** Offers the fixes in a file that is outside the workspace, and so has no markers. */
public class AnnotationFixes implements IQuickAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        IAnnotationModel model = viewer.getAnnotationModel();
        List<ICompletionProposal> proposals = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position place = model.getPosition(annotation);
            if (annotation instanceof ProblemAnnotation problem
                    && place != null
                    && new Span(place.getOffset(), place.getLength()).touches(context.getOffset())) {
                problem.fixes().forEach(fix -> proposals.add(new Proposal(fix, viewer)));
            }
        });
        return proposals.toArray(new ICompletionProposal[0]);
    }

    @Override
    public boolean canFix(@Nullable Annotation annotation) {
        return annotation instanceof ProblemAnnotation problem
                && !problem.fixes().isEmpty();
    }

    @Override
    public boolean canAssist(@Nullable IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private static final class Proposal extends PlainProposal {
        private final QuickFix fix;
        private final ITextViewer viewer;

        Proposal(QuickFix fix, ITextViewer viewer) {
            this.fix = fix;
            this.viewer = viewer;
        }

        @Override
        public void apply(@Nullable IDocument document) {
            Editing.of(viewer).ifPresent(fix::applyIn);
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }
    }
}
