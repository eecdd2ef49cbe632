package org.rarefault.dft.ide;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder.IResourceAccess;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.rarefault.dft.ide.source.Source;
import org.rarefault.dft.ide.source.Word;

/** Finds the declaration and the uses of a name. All are in its own file, so no index is asked. */
@SuppressWarnings("restriction")
public class DftNavigation extends DocumentSymbolService implements IDocumentHighlightService {
    @Override
    @NonNullByDefault({})
    public List<? extends Location> getDefinitions(
            Document document,
            XtextResource resource,
            DefinitionParams params,
            IResourceAccess access,
            CancelIndicator cancel) {
        Source source = Source.of(resource);
        return source.nameAt(params.getPosition()).flatMap(source::declarationOf).stream()
                .map(word -> new Location(params.getTextDocument().getUri(), source.range(word)))
                .toList();
    }

    @Override
    @NonNullByDefault({})
    public List<? extends Location> getReferences(
            Document document,
            XtextResource resource,
            ReferenceParams params,
            IResourceAccess access,
            IResourceDescriptions index,
            CancelIndicator cancel) {
        Source source = Source.of(resource);
        return occurrences(source, params.getPosition())
                .filter(word -> params.getContext().isIncludeDeclaration()
                        || !word.role().isDeclaration())
                .map(word -> new Location(params.getTextDocument().getUri(), source.range(word)))
                .toList();
    }

    @Override
    @NonNullByDefault({})
    public List<? extends DocumentHighlight> getDocumentHighlights(
            Document document, XtextResource resource, DocumentHighlightParams params, CancelIndicator cancel) {
        Source source = Source.of(resource);
        return occurrences(source, params.getPosition())
                .map(word -> new DocumentHighlight(
                        source.range(word),
                        word.role().isDeclaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    private static Stream<Word> occurrences(Source source, Position position) {
        return source.nameAt(position).map(source::occurrences).orElse(List.of()).stream();
    }
}
