package org.rarefault.dft.ide;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.ILanguageServerAccess.Context;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.rarefault.dft.Models;
import org.rarefault.dft.resource.DftResourceFactory;

/** A text in which | marks the caret, and what the services say there. */
@SuppressWarnings("restriction")
final class Typed {
    private static final CancelIndicator NEVER = CancelIndicator.NullImpl;
    private static final TextDocumentIdentifier ID = new TextDocumentIdentifier("test.dft");

    private final Document document;
    private final XtextResource resource;
    private final Position caret;

    Typed(String marked) throws IOException {
        document = new Document(0, marked.replace("|", ""));
        resource = Models.load(document.getContents());
        caret = document.getPosition(Math.max(0, marked.indexOf('|')));
    }

    private static <T> T service(Class<T> type) {
        return DftResourceFactory.injector().getInstance(type);
    }

    List<CompletionItem> completions() {
        return service(ContentAssistService.class)
                .createCompletionList(document, resource, new CompletionParams(ID, caret), NEVER)
                .getItems();
    }

    List<String> labels() {
        return completions().stream().map(CompletionItem::getLabel).toList();
    }

    String completed(String label) {
        return edited(
                List.of(completions().get(labels().indexOf(label)).getTextEdit().getLeft()));
    }

    String hover() {
        return service(IHoverService.class)
                .hover(document, resource, new HoverParams(ID, caret), NEVER)
                .getContents()
                .getRight()
                .getValue();
    }

    List<Integer> definitionLines() {
        return service(DocumentSymbolService.class)
                .getDefinitions(document, resource, new DefinitionParams(ID, caret), null, NEVER)
                .stream()
                .map(location -> location.getRange().getStart().getLine() + 1)
                .toList();
    }

    List<String> outline() {
        return service(HierarchicalDocumentSymbolService.class).getSymbols(resource, NEVER).stream()
                .map(symbol -> symbol.getName() + " " + symbol.getDetail())
                .toList();
    }

    String colours() {
        StringJoiner colours = new StringJoiner(" ");
        service(ISemanticHighlightingCalculator.class)
                .provideHighlightingFor(
                        resource,
                        (offset, length, styles) ->
                                colours.add(document.getContents().substring(offset, offset + length) + ":"
                                        + String.join("+", styles)),
                        NEVER);
        return colours.toString();
    }

    String formatted() {
        return edited(service(FormattingService.class)
                .format(document, resource, new DocumentFormattingParams(ID, new FormattingOptions(4, true)), NEVER));
    }

    String renamed(String name) {
        IRenameService2.Options options = new IRenameService2.Options();
        options.setLanguageServerAccess(access());
        options.setRenameParams(new RenameParams(ID, caret, name));
        return edited(
                service(IRenameService2.class).rename(options).getChanges().get(ID.getUri()));
    }

    /** The text after each fix of the first problem, by the fix's title. */
    Map<String, String> fixed() {
        Issue issue = issues().get(0);
        Position start = document.getPosition(issue.getOffset());
        Diagnostic problem = new Diagnostic(new Range(start, start), issue.getMessage());
        problem.setCode(issue.getCode());
        ICodeActionService2.Options options = new ICodeActionService2.Options();
        options.setLanguageServerAccess(access());
        options.setCodeActionParams(
                new CodeActionParams(ID, problem.getRange(), new CodeActionContext(List.of(problem))));
        return service(ICodeActionService2.class).getCodeActions(options).stream()
                .map(Either::getRight)
                .collect(Collectors.toMap(
                        CodeAction::getTitle,
                        action -> edited(action.getEdit().getChanges().get(ID.getUri()))));
    }

    List<Issue> issues() {
        return service(IResourceValidator.class).validate(resource, CheckMode.ALL, NEVER).stream()
                .sorted(Comparator.comparing(Issue::getOffset))
                .toList();
    }

    @SuppressWarnings("unchecked")
    private ILanguageServerAccess access() {
        return (ILanguageServerAccess) Proxy.newProxyInstance(
                ILanguageServerAccess.class.getClassLoader(),
                new Class<?>[] {ILanguageServerAccess.class},
                (proxy, method, arguments) ->
                        ((Function<Context, ?>) arguments[1]).apply(new Context(resource, document, true, NEVER)));
    }

    private String edited(List<? extends TextEdit> edits) {
        return document.applyChanges(edits.stream()
                        .sorted(Comparator.comparingInt(
                                edit -> -document.getOffSet(edit.getRange().getStart())))
                        .toList())
                .getContents();
    }
}
