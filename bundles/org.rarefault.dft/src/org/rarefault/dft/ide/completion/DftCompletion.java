package org.rarefault.dft.ide.completion;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.rarefault.dft.ide.source.Role;
import org.rarefault.dft.ide.source.Source;

/**
 * Asks the grammar what may follow the statement so far. The parser sees that statement alone, so errors in others do
 * no harm.
 */
public class DftCompletion extends ContentAssistService {
    private final Provider<IContentAssistParser> parsers;
    private final Provider<FollowElementComputer> followers;

    @Inject
    public DftCompletion(Provider<IContentAssistParser> parsers, Provider<FollowElementComputer> followers) {
        this.parsers = parsers;
        this.followers = followers;
    }

    @Override
    @NonNullByDefault({})
    public CompletionList createCompletionList(
            Document document, XtextResource resource, CompletionParams params, CancelIndicator cancel) {
        Source source = Source.of(resource);
        return Caret.at(source, source.offset(params.getPosition()))
                .map(caret -> propose(source, caret))
                .orElseGet(() -> new CompletionList(List.of()));
    }

    private CompletionList propose(Source source, Caret caret) {
        Set<AbstractElement> expected = new LinkedHashSet<>();
        followers.get().computeFollowElements(parsers.get().getFollowElements(caret.statement(), true), expected::add);
        Proposals proposals = new Proposals(source, caret);
        for (AbstractElement element : expected) {
            if (element instanceof Keyword keyword) {
                proposals.addKeyword(keyword);
            } else if (element instanceof Assignment assignment
                    && assignment.getTerminal() instanceof CrossReference reference) {
                proposals.addNames(Role.usedBy(reference));
            }
        }
        if (caret.before().isEmpty()) {
            Template.STATEMENTS.forEach(proposals::addTemplate);
        } else if (caret.before().size() == 1 && caret.before().get(0).role() == Role.ELEMENT) {
            Template.KINDS.forEach(proposals::addTemplate);
        }
        return proposals.list();
    }
}
