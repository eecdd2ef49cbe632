package org.rarefault.ui.editor.assist;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.rarefault.ui.editor.documents.Snapshots;
import org.rarefault.ui.editor.language.Snapshot;

/** The generic editor calls this off the UI thread. */
public class Completer implements IContentAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        Optional<Snapshot> current = document == null ? Optional.empty() : Snapshots.of(document);
        return current.filter(snapshot -> offset <= snapshot.text().length()).stream()
                .flatMap(snapshot -> snapshot.completions(offset).stream()
                        .map(completion -> new Proposal(viewer, completion, offset)))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    @NonNullByDefault({})
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
