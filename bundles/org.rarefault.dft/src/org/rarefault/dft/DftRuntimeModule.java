package org.rarefault.dft;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.FormatterPreferenceValuesProvider;
import org.eclipse.xtext.formatting2.FormatterPreferences;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.preferences.IPreferenceValuesProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.DispatchingProvider;
import org.rarefault.dft.formatting.DftFormatter;
import org.rarefault.dft.resource.AbsentValues;
import org.rarefault.dft.resource.DftResource;
import org.rarefault.dft.resource.NameFragments;
import org.rarefault.dft.scoping.FlatNames;
import org.rarefault.dft.syntax.BoundedLexer;
import org.rarefault.dft.syntax.DftValueConverters;

/** Where the language departs from Xtext's defaults. */
public class DftRuntimeModule extends AbstractDftRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return DftResource.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return NameFragments.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return DftValueConverters.class;
    }

    @Override
    public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
        return FlatNames.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return FlatNames.class;
    }

    @SuppressWarnings("restriction")
    public Class<? extends org.eclipse.xtext.serializer.sequencer.ITransientValueService>
            bindSerializerTransientValues() {
        return AbsentValues.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return DftFormatter.class;
    }

    public void configureFormatterPreferences(Binder binder) {
        binder.bind(IPreferenceValuesProvider.class)
                .annotatedWith(FormatterPreferences.class)
                .to(FormatterPreferenceValuesProvider.class);
    }

    @Override
    public void configureRuntimeLexer(Binder binder) {
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .toProvider(BoundedLexer::new);
    }

    /** Saves in UTF-8, because the platform's encoding may not hold every name. */
    @Override
    @NonNullByDefault({})
    public void configureRuntimeEncodingProvider(Binder binder) {
        binder.bind(IEncodingProvider.class)
                .annotatedWith(DispatchingProvider.Runtime.class)
                .toInstance(uri -> StandardCharsets.UTF_8.name());
    }
}
