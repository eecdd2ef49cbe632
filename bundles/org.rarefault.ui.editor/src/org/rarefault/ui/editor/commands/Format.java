package org.rarefault.ui.editor.commands;

import java.util.List;
import java.util.Optional;
import org.rarefault.ui.editor.documents.Editing;
import org.rarefault.ui.editor.language.Edit;

/** Formats the whole text. */
public class Format extends EditorCommand {
    private static final int INDENT = 4;

    @Override
    void run(Editing editing) {
        editing.<Optional<List<Edit>>>ask(
                "Formatting",
                snapshot -> snapshot.hasSyntaxErrors() ? Optional.empty() : Optional.of(snapshot.format(true, INDENT)),
                edits -> edits.ifPresentOrElse(
                        editing::apply, () -> editing.refuse("Correct the syntax errors before formatting.")),
                editing::refuse);
    }
}
