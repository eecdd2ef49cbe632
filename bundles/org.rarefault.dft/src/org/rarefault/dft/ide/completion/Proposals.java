package org.rarefault.dft.ide.completion;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.rarefault.dft.ide.hover.Glossary;
import org.rarefault.dft.ide.source.Phrase;
import org.rarefault.dft.ide.source.Role;
import org.rarefault.dft.ide.source.Source;
import org.rarefault.dft.ide.source.Word;
import org.rarefault.dft.syntax.DftValueConverters;

/** Collects the proposals that fit what has been typed: attributes first, then names, keywords and templates. */
final class Proposals {
    private static final int MOST = 1000;
    private static final List<CompletionItemKind> ORDER = List.of(
            CompletionItemKind.Property,
            CompletionItemKind.Constant,
            CompletionItemKind.Reference,
            CompletionItemKind.Keyword,
            CompletionItemKind.Snippet);

    /** The rules whose keywords are better not proposed: they stand for names, or are refused by the analysis. */
    private static final Set<String> SILENT_RULES = Set.of("Word", "ForeignName");

    private static final Map<String, String> SIGNS = Map.of("AttributeKind", "=", "DistributionRole", "~");

    private final Source source;
    private final Caret caret;
    private final Map<List<Object>, CompletionItem> items = new LinkedHashMap<>();

    Proposals(Source source, Caret caret) {
        this.source = source;
        this.caret = caret;
    }

    void addKeyword(Keyword keyword) {
        String word = keyword.getValue();
        String rule = GrammarUtil.containingRule(keyword).getName();
        if (SILENT_RULES.contains(rule) || !word.matches("[a-z][-_a-z]*") || !caret.accepts(word)) {
            return;
        }
        String sign = SIGNS.getOrDefault(rule, precedesEquals(keyword) ? "=" : "");
        Optional<String> meaning = Glossary.attribute(word + sign, SIGNS.containsKey(rule));
        if (sign.isEmpty() || meaning.isEmpty()) {
            explain(add(CompletionItemKind.Keyword, word + sign, word + sign, word + sign), Glossary.keyword(word));
        } else if (caret.before().stream()
                .noneMatch(
                        given -> given.role() == Role.ATTRIBUTE && given.token().is(word))) {
            explain(add(CompletionItemKind.Property, word + sign, word + sign, word + sign), meaning);
        }
    }

    private static boolean precedesEquals(Keyword keyword) {
        return EcoreUtil2.getNextSibling(keyword) instanceof Keyword next
                && keyword.eContainer() instanceof Group
                && "=".equals(next.getValue());
    }

    private static void explain(CompletionItem item, Optional<String> meaning) {
        meaning.ifPresent(text -> item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, text)));
    }

    void addNames(Role role) {
        if (role.isParameter() && caret.isQuoted()) {
            return;
        }
        List<Word> own = caret.before().stream()
                .filter(word -> word.role().isDeclaration())
                .toList();
        source.declarations(role).forEach((name, declaration) -> {
            String matched = caret.isQuoted() ? DftValueConverters.quote(name) : name;
            if (items.size() <= MOST && caret.accepts(matched) && !name.isBlank() && !own.contains(declaration)) {
                CompletionItem item = add(
                        role.isParameter() ? CompletionItemKind.Constant : CompletionItemKind.Reference,
                        name,
                        matched,
                        caret.isQuoted() ? matched : declaration.respelt(name));
                source.phraseAt(declaration.offset()).flatMap(Phrase::kind).ifPresent(item::setDetail);
            }
        });
    }

    void addTemplate(Template template) {
        if (caret.accepts(template.label())) {
            CompletionItem item =
                    add(CompletionItemKind.Snippet, template.label(), template.label(), template.snippet());
            item.setInsertTextFormat(InsertTextFormat.Snippet);
            item.setDetail(template.preview());
        }
    }

    private CompletionItem add(CompletionItemKind kind, String label, String matched, String inserted) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setFilterText(matched);
        item.setSortText(String.format(Locale.ROOT, "%d%05d", ORDER.indexOf(kind), items.size()));
        item.setTextEdit(Either.forLeft(new TextEdit(caret.replaced(), inserted)));
        items.putIfAbsent(List.of(kind, label), item);
        return item;
    }

    CompletionList list() {
        return new CompletionList(
                items.size() > MOST,
                items.values().stream()
                        .sorted(Comparator.comparing(CompletionItem::getSortText))
                        .toList());
    }
}
