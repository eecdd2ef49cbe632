package org.rarefault.cli.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;

/** Xtext's server, which promises only what the languages do, and leaves it to its caller to end the process. */
class Server extends LanguageServerImpl {
    private final CountDownLatch exited = new CountDownLatch(1);
    private volatile boolean shutDown;
    private volatile boolean takesSnippets;

    @Override
    @NonNullByDefault({})
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        takesSnippets = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        ServerCapabilities capabilities = super.createServerCapabilities(params);
        // Xtext would misplace a partial change in a text whose lines end in CR.
        capabilities.setTextDocumentSync(TextDocumentSyncKind.Full);
        capabilities.getCompletionProvider().setTriggerCharacters(List.of("\"", "~"));
        capabilities.setSignatureHelpProvider(null);
        capabilities.setExecuteCommandProvider(null);
        capabilities.setWorkspaceSymbolProvider(false);
        capabilities.setFoldingRangeProvider(false);
        return capabilities;
    }

    @Override
    @NonNullByDefault({})
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        CompletionList list = super.completion(cancel, params).getRight();
        list.setItems(list.getItems().stream()
                .filter(item -> takesSnippets || item.getInsertTextFormat() != InsertTextFormat.Snippet)
                .toList());
        return Either.forRight(list);
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answerOrRefuse(cancel -> rename(params, cancel));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answerOrRefuse(cancel -> prepareRename(params, cancel));
    }

    /** Xtext would log a refusal as a fault of its own, with a stack trace. */
    @NonNullByDefault({})
    private <T> CompletableFuture<T> answerOrRefuse(Function<CancelIndicator, T> request) {
        CompletableFuture<CompletableFuture<T>> outcome = getRequestManager().runRead(cancel -> {
            try {
                return CompletableFuture.completedFuture(request.apply(cancel));
            } catch (ResponseErrorException refusal) {
                return CompletableFuture.failedFuture(refusal);
            }
        });
        return outcome.thenCompose(answer -> answer);
    }

    @Override
    public void exit() {
        exited.countDown();
    }

    boolean awaitExit(long milliseconds) throws InterruptedException {
        return exited.await(milliseconds, TimeUnit.MILLISECONDS);
    }

    boolean isShutDown() {
        return shutDown;
    }
}
