package org.rarefault.design.services;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.rarefault.design.Document;
import org.rarefault.design.editing.Trees;
import org.rarefault.model.Declaration;
import org.rarefault.model.Element;

public class LabelsTest {
    private final Document file = new Document(Document.STATION);
    private final Labels labels = new Labels();

    private List<String> roles(String name) {
        Element source = file.get(name);
        return labels.targets(source).stream()
                .map(target -> labels.role(source, target))
                .toList();
    }

    @Test
    public void edgesShowTheOrderOnlyWhereItMatters() {
        for (String ordered : List.of("Pumps", "Surge", "Steps", "Fitter")) {
            assertEquals(List.of("1", "2"), roles(ordered));
        }
        assertEquals(List.of("", ""), roles("Either"));
        assertEquals(List.of("trigger", "", ""), roles("Outage"));
        assertEquals(List.of("from", "to", "via", ""), roles("Grid"));
    }

    @Test
    public void everyDefinitionReadsBackUnchanged() {
        for (Declaration declaration : Trees.all(file.tree(), Declaration.class)) {
            // The comment keeps the text from being recognised as unchanged.
            file.tools.define(
                    declaration,
                    labels.definition(declaration)
                            + (labels.definition(declaration).isEmpty() ? "" : " // same"));
        }
        assertEquals(List.of(), file.refusals);
        assertEquals(Document.STATION, file.save());
    }

    @Test
    public void expressionsKeepTheBracketsThatTheyNeed() {
        for (String value : List.of("1-(2-3)", "1-2-3", "1/(2*3)", "(1+2)*3", "-(1*2)", "1--2", "1+(2+3)", "1e-20")) {
            assertEquals(value, labels.attribute(new Document("E lambda=" + value + ";").get("E"), "lambda"));
        }
    }

    @Test
    public void aCaptionIsCutBetweenAttributes() {
        assertEquals(
                "Standby\nlambda=wear dorm=idle …",
                labels.caption(file.get("Standby")).strip());
        assertEquals("Round\nphases=2 rate=4", labels.caption(file.get("Round")).strip());
    }

    @Test
    public void marksFollowTheEdits() {
        Document small = new Document("toplevel A; A or B; B lambda=1; C lambda=1;");
        Marks marks = new Marks();
        assertTrue(marks.hasOnlyWarnings(small.get("C")));
        assertEquals("", marks.problems(small.get("B")));
        small.tools.setAttribute(small.get("B"), "lambda", "-1");
        assertTrue(marks.hasError(small.get("B")));
        assertFalse(marks.hasOnlyWarnings(small.get("B")) || marks.hasError(small.get("A")));
        small.tools.connect(small.get("A"), small.get("C"));
        assertEquals("", marks.problems(small.get("C")));
    }
}
