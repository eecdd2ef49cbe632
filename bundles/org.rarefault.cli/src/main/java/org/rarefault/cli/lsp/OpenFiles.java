package org.rarefault.cli.lsp;

import com.google.common.collect.Iterables;
import com.google.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;

/** The workspace of the server: each open file stands alone, and nothing is read from disk or indexed. */
class OpenFiles extends WorkspaceManager {
    private final IResourceServiceProvider.Registry languages;
    private final Map<URI, XtextResource> resources = new HashMap<>();
    private final Set<URI> unchecked = new LinkedHashSet<>();
    private BiConsumer<URI, List<Issue>> publisher = (uri, issues) -> {};

    @Inject
    OpenFiles(IResourceServiceProvider.Registry languages) {
        this.languages = languages;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(
            URI root, Procedure2<? super URI, ? super Iterable<Issue>> acceptor, CancelIndicator cancel) {
        publisher = acceptor::apply;
    }

    @Override
    public boolean isSupportsWorkspaceFolders() {
        return false;
    }

    @Override
    @NonNullByDefault({})
    protected void refreshWorkspaceConfig(CancelIndicator cancel) {
        // There are no projects.
    }

    @Override
    @NonNullByDefault({})
    protected boolean exists(URI uri) {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public synchronized Buildable didChangeFiles(List<URI> changed, List<URI> closed) {
        for (URI uri : Iterables.concat(changed, closed)) {
            resources.remove(uri);
            unchecked.add(uri);
        }
        return cancel -> {
            check(cancel);
            return List.of();
        };
    }

    /** A change to any file cancels this, so a file is struck off only once its problems are out. */
    private synchronized void check(CancelIndicator cancel) {
        for (URI uri : List.copyOf(unchecked)) {
            List<Issue> issues = isDocumentOpen(uri)
                    ? service(uri, IResourceValidator.class).validate(resource(uri), CheckMode.ALL, cancel)
                    : List.of();
            if (cancel.isCanceled()) {
                return;
            }
            publisher.accept(uri, issues);
            unchecked.remove(uri);
        }
    }

    /** One request at a time, because even reading a model resolves its references. */
    @Override
    @NonNullByDefault({})
    public synchronized <T> T doRead(URI uri, Function2<? super Document, ? super XtextResource, ? extends T> work) {
        return super.doRead(uri, work);
    }

    @Override
    @NonNullByDefault({})
    public synchronized Pair<? super Document, ? super XtextResource> read(URI uri) {
        if (!isDocumentOpen(uri)) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.InvalidParams, uri + " is not open", null));
        }
        return Tuples.pair(getOpenDocuments().get(uri), resource(uri));
    }

    private XtextResource resource(URI uri) {
        return resources.computeIfAbsent(uri, this::parse);
    }

    private XtextResource parse(URI uri) {
        XtextResource resource =
                (XtextResource) service(uri, IResourceFactory.class).createResource(uri);
        service(uri, XtextResourceSet.class).getResources().add(resource);
        try {
            resource.load(new LazyStringInputStream(getOpenDocuments().get(uri).getContents()), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    private <T> T service(URI uri, Class<T> type) {
        return languages.getResourceServiceProvider(uri).get(type);
    }
}
