package org.rarefault.ui.editor.problems;

import java.util.Comparator;
import java.util.List;
import org.rarefault.ui.editor.documents.Editing;
import org.rarefault.ui.editor.language.Edit;
import org.rarefault.ui.editor.language.Problem;
import org.rarefault.ui.editor.language.Snapshot;

/** A fix as it was offered. The text may have changed since, so its edits are worked out when it is chosen. */
record QuickFix(String title, int offset) {
    void applyIn(Editing editing) {
        editing.ask(
                title,
                this::edits,
                edits -> {
                    if (edits.isEmpty()) {
                        editing.refuse("This fix no longer applies.");
                    } else if (editing.apply(edits)) {
                        Edit first = edits.stream()
                                .min(Comparator.comparingInt(edit -> edit.span().offset()))
                                .orElseThrow();
                        // An inserted statement is there to be completed, so the caret goes inside it.
                        editing.editor()
                                .selectAndReveal(
                                        first.span().offset()
                                                + first.text()
                                                        .replaceFirst(";$", "")
                                                        .length(),
                                        0);
                    }
                },
                editing::refuse);
    }

    private List<Edit> edits(Snapshot snapshot) {
        return snapshot.problems().stream()
                .sorted(Comparator.comparingInt(
                        problem -> Math.abs(problem.span().offset() - offset)))
                .flatMap(problem -> problem.fixes().stream())
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .map(Problem.Fix::edits)
                .orElse(List.of());
    }
}
