package org.rarefault.dft.syntax;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import java.io.StringReader;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.rarefault.dft.parser.antlr.DftAntlrTokenFileProvider;
import org.rarefault.dft.parser.antlr.DftParser;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.dft.services.DftGrammarAccess;
import org.rarefault.model.Declaration;
import org.rarefault.model.FaultTree;
import org.rarefault.model.FaultTreePackage;
import org.rarefault.model.FaultTreePackage.Literals;

/**
 * Parses and links a text without a resource. It wires up the parser alone, because the whole of Xtext takes far longer
 * to start than a model takes to read.
 */
public final class TreeReader {
    private static final Provider<DftParser> PARSERS =
            Guice.createInjector(TreeReader::configure).getProvider(DftParser.class);

    private TreeReader() {}

    private static void configure(Binder binder) {
        FaultTreePackage.eINSTANCE.eClass();
        XtextPackage.eINSTANCE.eClass();
        binder.bindConstant()
                .annotatedWith(Names.named(Constants.LANGUAGE_NAME))
                .to("org.rarefault.dft.Dft");
        binder.bind(ClassLoader.class).toInstance(TreeReader.class.getClassLoader());
        binder.bind(XtextResourceSet.class).toProvider(TreeReader::grammarResources);
        binder.bind(IGrammarAccess.class).to(DftGrammarAccess.class);
        binder.bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
        binder.bind(IValueConverterService.class).to(DftValueConverters.class);
        binder.bind(IAntlrTokenFileProvider.class).to(DftAntlrTokenFileProvider.class);
        binder.bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
        binder.bind(Lexer.class)
                .annotatedWith(Names.named(LexerBindings.RUNTIME))
                .toProvider(BoundedLexer::new);
    }

    private static XtextResourceSet grammarResources() {
        XtextResourceSet resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        return resources;
    }

    /** One text at a time, because Xtext fills its tables of rules and converters on first use. */
    public static synchronized IParseResult parse(String text) {
        return PARSERS.get().parse(new StringReader(text));
    }

    /** Sets the references of a tree without syntax errors. An unknown name becomes a proxy, as in a resource. */
    public static void link(FaultTree tree) {
        NameIndex names = new NameIndex(tree);
        for (INode node : NodeModelUtils.getNode(tree).getAsTreeIterable()) {
            if (node.getGrammarElement() instanceof CrossReference crossReference) {
                EObject owner = NodeModelUtils.findActualSemanticObjectFor(node);
                EReference reference = GrammarUtil.getReference(crossReference, owner.eClass());
                Declaration found = names.visibleTo(reference).get(nameAt(node));
                EObject target = found == null ? unknown(reference) : found;
                if (owner.eGet(reference, false) instanceof InternalEList<?> list) {
                    append(list, target);
                } else {
                    owner.eSet(reference, target);
                }
            }
        }
    }

    /** The name that the node of a declaration's name or of a reference spells. */
    public static String nameAt(INode node) {
        return DftValueConverters.unquote(NodeModelUtils.getTokenText(node));
    }

    /** A plain add would drop a repeated name, and search the list each time. */
    @SuppressWarnings("unchecked")
    private static void append(InternalEList<?> list, EObject target) {
        ((InternalEList<EObject>) list).addUnique(target);
    }

    private static EObject unknown(EReference reference) {
        EObject proxy =
                EcoreUtil.create(NameIndex.namesParameter(reference) ? Literals.PARAMETER : Literals.BASIC_EVENT);
        ((InternalEObject) proxy).eSetProxyURI(URI.createURI("#unknown"));
        return proxy;
    }
}
