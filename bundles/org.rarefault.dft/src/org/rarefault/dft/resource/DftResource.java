package org.rarefault.dft.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.rarefault.dft.problems.Lines;
import org.rarefault.dft.syntax.SyntaxError;
import org.rarefault.dft.syntax.SyntaxErrors;
import org.rarefault.dft.syntax.TextDecoder;
import org.rarefault.model.FaultTree;

/** Reads a file as the command line does. Its errors are the syntax errors; all the rest is left to validation. */
public class DftResource extends LazyLinkingResource {
    public DftResource() {
        // The file is opened only once its new content is complete, so a save that fails destroys nothing.
        defaultSaveOptions = Map.of(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
    }

    @Override
    @NonNullByDefault({})
    public void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
        IParseResult parsed = getParseResult();
        if (parsed != null && parsed.hasSyntaxErrors()) {
            throw new IOException(getURI().lastSegment() + " has syntax errors; saving its model would lose text");
        }
        SaveOptions settings = SaveOptions.getOptions(options);
        if (parsed != null
                && !settings.isFormatting()
                && !getContents().isEmpty()
                && getContents().get(0) instanceof FaultTree tree) {
            String text = StatementWriter.write(
                    tree, parsed.getRootNode(), statement -> getSerializer().serialize(statement, settings));
            stream.write(text.getBytes(getEncoding()));
        } else {
            super.doSave(stream, options);
        }
    }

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
