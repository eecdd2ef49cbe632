package org.rarefault.ui.editor.problems;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.source.Annotation;
import org.rarefault.ui.editor.language.Problem;

/** A problem of a file that is outside the workspace. */
final class ProblemAnnotation extends Annotation {
    private final Problem problem;

    ProblemAnnotation(Problem problem) {
        super(
                "org.eclipse.ui.workbench.texteditor."
                        + problem.severity().name().toLowerCase(Locale.ROOT),
                false,
                problem.message());
        this.problem = problem;
    }

    List<QuickFix> fixes() {
        return problem.fixTitles().stream()
                .map(title -> new QuickFix(title, problem.span().offset()))
                .toList();
    }
}
