package org.rarefault.dft.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.rarefault.dft.problems.Lines;
import org.rarefault.dft.syntax.SyntaxError;
import org.rarefault.dft.syntax.SyntaxErrors;
import org.rarefault.dft.syntax.TextDecoder;

/** Reads a file as the command line does. Its errors are the syntax errors; all the rest is left to validation. */
public class DftResource extends LazyLinkingResource {
    @Override
    @NonNullByDefault({})
    protected Reader createReader(InputStream stream) throws IOException {
        // Such a stream carries the text of an editor, which is decoded already.
        return stream instanceof LazyStringInputStream
                ? super.createReader(stream)
                : new StringReader(TextDecoder.read(stream));
    }

    @Override
    protected void addSyntaxErrors() {
        if (isValidationDisabled()) {
            return;
        }
        Lines lines = new Lines(getParseResult().getRootNode().getText());
        for (SyntaxError error : SyntaxErrors.of(getParseResult())) {
            getErrors().add(new SyntaxDiagnostic(error, lines));
        }
    }

    @Override
    @NonNullByDefault({})
    protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {
        // Validation reports unknown names. Xtext would search all its reports for each new one.
    }

    @Override
    @NonNullByDefault({})
    protected void removeDiagnostic(Triple<EObject, EReference, INode> link) {
        // None was added.
    }
}
