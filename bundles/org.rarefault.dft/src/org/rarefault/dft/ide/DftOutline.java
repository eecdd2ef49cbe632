package org.rarefault.dft.ide;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.rarefault.dft.ide.source.Phrase;
import org.rarefault.dft.ide.source.Role;
import org.rarefault.dft.ide.source.Source;
import org.rarefault.dft.ide.source.Word;
import org.rarefault.model.MaintenanceModule;

/** One symbol for each statement. */
public class DftOutline extends HierarchicalDocumentSymbolService {
    @Override
    @NonNullByDefault({})
    public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancel) {
        Source source = Source.of(resource);
        return source.phrases().stream()
                .filter(phrase ->
                        phrase.declared().isPresent() || phrase.first().token().isReserved())
                .map(phrase -> symbol(source, phrase))
                .toList();
    }

    private static DocumentSymbol symbol(Source source, Phrase phrase) {
        Word name = phrase.declared().orElse(phrase.first());
        // The protocol forbids a blank name.
        String label = name.name().isBlank() ? name.text() : name.name();
        SymbolKind kind = kind(phrase, name.role());
        String detail = switch (kind) {
            case Constant -> "parameter";
            case Key ->
                phrase.words().stream()
                        .skip(1)
                        .filter(word -> word.role() != Role.SIGN)
                        .map(Word::name)
                        .findFirst()
                        .orElse("");
            default -> phrase.kind().orElse("event");
        };
        return new DocumentSymbol(
                label,
                kind,
                source.range(phrase.first().offset(), phrase.last().end()),
                source.range(name),
                detail,
                List.of());
    }

    private static SymbolKind kind(Phrase phrase, Role role) {
        if (role != Role.ELEMENT) {
            return role == Role.PARAMETER ? SymbolKind.Constant : SymbolKind.Key;
        }
        if (phrase.statement().filter(MaintenanceModule.class::isInstance).isPresent()) {
            return SymbolKind.Module;
        }
        return phrase.kind().isPresent() ? SymbolKind.Operator : SymbolKind.Event;
    }
}
