package org.rarefault.ui.editor.colouring;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.rarefault.ui.editor.language.Snapshot.Colour;
import org.rarefault.ui.editor.language.Span;

/** Paints the latest colours. Until newer ones come, it moves them along with the text. */
final class Painter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    /** The colour of a token type is the theme's definition of this prefix and the type. */
    static final String COLOUR_PREFIX = "org.rarefault.ui.editor.colour.";

    private List<Colour> colours = List.of();
    private @Nullable IDocument followed;

    /** Takes new colours, and returns the part of the text in which they differ. */
    Optional<Span> update(List<Colour> latest) {
        Set<Colour> different = Sets.symmetricDifference(new HashSet<>(colours), new HashSet<>(latest))
                .immutableCopy();
        colours = latest;
        int start = different.stream()
                .mapToInt(colour -> colour.span().offset())
                .min()
                .orElse(0);
        int end =
                different.stream().mapToInt(colour -> colour.span().end()).max().orElse(0);
        return end > start ? Optional.of(new Span(start, end - start)) : Optional.empty();
    }

    /** The reconciler calls this before each painting. */
    @Override
    public void setDocument(@Nullable IDocument document) {
        IDocument former = followed;
        if (document != former) {
            if (former != null) {
                former.removeDocumentListener(this);
            }
            if (document != null) {
                document.addDocumentListener(this);
            }
            followed = document;
            colours = List.of();
        }
    }

    @Override
    @NonNullByDefault({})
    public void documentAboutToBeChanged(DocumentEvent event) {
        int removedEnd = event.getOffset() + event.getLength();
        int shift = added(event) - event.getLength();
        List<Colour> moved = new ArrayList<>(colours.size());
        for (Colour colour : colours) {
            Span span = colour.span();
            if (span.offset() >= removedEnd) {
                moved.add(new Colour(new Span(span.offset() + shift, span.length()), colour.styles()));
            } else if (span.offset() < event.getOffset() && span.end() >= removedEnd) {
                moved.add(new Colour(new Span(span.offset(), span.length() + shift), colour.styles()));
            } else if (span.offset() < event.getOffset()) {
                moved.add(new Colour(
                        new Span(span.offset(), Math.min(span.length(), event.getOffset() - span.offset())),
                        colour.styles()));
            }
        }
        colours = moved;
    }

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
        // The colours have moved already.
    }

    private static int added(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }

    /** A colour that the change has cut off is gone, so the rest of its line is painted afresh. */
    @Override
    @NonNullByDefault({})
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(
                event.getOffset(), lineEnd(event.getDocument(), event.getOffset() + added(event)) - event.getOffset());
    }

    private static int lineEnd(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            return Math.max(offset, line.getOffset() + line.getLength());
        } catch (BadLocationException e) {
            return offset;
        }
    }

    @Override
    @NonNullByDefault({})
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        ColorRegistry theme =
                PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
        int painted = damage.getOffset();
        int limit = painted + damage.getLength();
        for (Colour colour : colours) {
            int start = Math.max(painted, colour.span().offset());
            int end = Math.min(limit, colour.span().end());
            if (start < end) {
                paintPlain(presentation, painted, start);
                boolean bold = colour.styles().contains(SemanticTokenTypes.Keyword)
                        || colour.styles().contains(SemanticTokenModifiers.Definition);
                presentation.addStyleRange(new StyleRange(
                        start,
                        end - start,
                        theme.get(COLOUR_PREFIX + colour.styles().get(0)),
                        null,
                        bold ? SWT.BOLD : SWT.NORMAL));
                painted = end;
            }
        }
        paintPlain(presentation, painted, limit);
    }

    private static void paintPlain(TextPresentation presentation, int start, int end) {
        if (start < end) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }
}
