package org.rarefault.ui.editor.language;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.concurrent.IUnitOfWork;

/** Stands in for the language server, for services that ask it for their text. */
@NonNullByDefault({})
@SuppressWarnings("restriction")
record SoleText(Context context) implements ILanguageServerAccess, IReferenceFinder.IResourceAccess {
    @Override
    public <R> R readOnly(URI uri, IUnitOfWork<R, ResourceSet> work) {
        try {
            return work.exec(context.getResource().getResourceSet());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public <T> T doSyncRead(String uri, Function<Context, T> reader) {
        return reader.apply(context);
    }

    @Override
    public <T> CompletableFuture<T> doRead(String uri, Function<Context, T> reader) {
        return CompletableFuture.completedFuture(reader.apply(context));
    }

    @Override
    public <T> CompletableFuture<T> doReadIndex(Function<? super IndexContext, ? extends T> reader) {
        return CompletableFuture.completedFuture(
                reader.apply(new IndexContext(new IResourceDescriptions.NullImpl(), CancelIndicator.NullImpl)));
    }

    @Override
    public ResourceSet newLiveScopeResourceSet(URI uri) {
        throw noServer();
    }

    @Override
    public void addBuildListener(IBuildListener listener) {
        throw noServer();
    }

    @Override
    public LanguageClient getLanguageClient() {
        throw noServer();
    }

    @Override
    public InitializeParams getInitializeParams() {
        return new InitializeParams();
    }

    @Override
    public InitializeResult getInitializeResult() {
        return new InitializeResult();
    }

    private static RuntimeException noServer() {
        return new UnsupportedOperationException("the workbench runs no language server");
    }
}
