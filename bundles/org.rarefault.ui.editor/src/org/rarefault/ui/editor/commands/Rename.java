package org.rarefault.ui.editor.commands;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.rarefault.ui.editor.documents.Editing;

/** Asks for a new name until the language takes it, or the user gives up. */
public class Rename extends EditorCommand {
    @Override
    void run(Editing editing) {
        int offset = editing.selection().getOffset();
        editing.ask(
                "Renaming",
                snapshot -> snapshot.nameToRename(offset),
                name -> askForName(editing, offset, name, Optional.empty()),
                editing::refuse);
    }

    private static void askForName(Editing editing, int offset, String proposal, Optional<String> refusal) {
        InputDialog dialog = new InputDialog(
                editing.editor().getSite().getShell(),
                "Rename",
                "New name:",
                proposal,
                typed -> refusal.isPresent() && proposal.equals(typed) ? refusal.get() : null);
        if (dialog.open() == Window.OK) {
            String name = dialog.getValue();
            editing.ask(
                    "Renaming",
                    snapshot -> snapshot.rename(offset, name),
                    editing::apply,
                    reason -> askForName(editing, offset, name, Optional.of(reason)));
        }
    }
}
