package org.rarefault.dft.validation;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.Test;
import org.rarefault.dft.Models;

public class DftValidatorTest {
    private static List<Issue> issues(String text) throws IOException {
        XtextResource resource = Models.load(text);
        return resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    @Test
    public void anEditorShowsWhatTheCommandLinePrints() throws IOException {
        for (String text : List.of(
                Models.EVERYTHING,
                "",
                "// nothing",
                "\nA lambda=1;",
                "toplevel A;\nA lambda=0,5;\nB adn A;",
                "toplevel T;\nT 2of3 A Pmup;\nPump lambda=-1 interval=1;\nA lamda=x;",
                "toplevel T;\nT or A G\nG or A;\nA lambda=1;")) {
            List<String> printed = Models.problems(text).stream()
                    .map(problem -> problem.line() + ":" + problem.column() + " " + problem.severity() + " "
                            + problem.code() + " " + problem.message())
                    .sorted()
                    .toList();
            List<String> shown = issues(text).stream()
                    .map(issue -> issue.getLineNumber() + ":" + issue.getColumn() + " " + issue.getSeverity() + " "
                            + issue.getCode() + " " + issue.getMessage())
                    .sorted()
                    .toList();
            assertEquals(text, printed, shown);
        }
    }

    @Test
    public void anUnknownNameCarriesItsProposal() throws IOException {
        assertEquals(
                List.of("Pmup", "Pump"),
                List.of(issues("toplevel Pmup; Pump lambda=1;").get(0).getData()));
    }
}
