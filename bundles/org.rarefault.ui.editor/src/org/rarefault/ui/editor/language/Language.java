package org.rarefault.ui.editor.language;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.resource.FileExtensionProvider;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;

/** A contribution to the extension point languages. */
public final class Language {
    private static final String EXTENSION_POINT = "org.rarefault.ui.editor.languages";
    private static final List<Language> ALL = Arrays.stream(
                    Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT))
            .map(Language::new)
            .toList();

    private final IConfigurationElement extension;
    private final Supplier<Injector> injector = Suppliers.memoize(this::createInjector);

    private Language(IConfigurationElement extension) {
        this.extension = extension;
    }

    public static Optional<Language> ofFile(String name) {
        return ALL.stream().filter(language -> language.covers(name)).findFirst();
    }

    private boolean covers(String name) {
        IContentType type = Platform.getContentTypeManager().getContentType(extension.getAttribute("contentType"));
        return type != null && type.isAssociatedWith(name);
    }

    private Injector createInjector() {
        try {
            return Injector.class.cast(((Supplier<?>) extension.createExecutableExtension("injector")).get());
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first call starts Xtext, which is too slow for the UI thread. */
    <T> T service(Class<T> type) {
        return injector.get().getInstance(type);
    }

    /** Reads a file as the language does outside an editor, which includes finding its encoding. */
    public Snapshot read(InputStream content) throws IOException {
        XtextResourceSet resources = service(XtextResourceSet.class);
        URI uri = URI.createURI(
                "editor:/text." + service(FileExtensionProvider.class).getPrimaryFileExtension());
        XtextResource resource = (XtextResource) service(IResourceFactory.class).createResource(uri);
        resources.getResources().add(resource);
        resource.load(content, Map.of());
        return new Snapshot(this, resource);
    }

    public Snapshot parse(String text) {
        try {
            return read(new LazyStringInputStream(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What starts a comment to the end of the line, if the grammar has one. */
    public Optional<String> lineComment() {
        AbstractRule rule =
                GrammarUtil.findRuleForName(service(IGrammarAccess.class).getGrammar(), "SL_COMMENT");
        return rule == null
                ? Optional.empty()
                : GrammarUtil.containedKeywords(rule).stream().findFirst().map(Keyword::getValue);
    }
}
