package org.rarefault.dft.ide;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.rarefault.dft.Models;
import org.rarefault.dft.ide.source.Role;
import org.rarefault.dft.ide.source.Source;
import org.rarefault.dft.ide.source.Word;

public class HoverTest {
    private static void assertSays(String text, String expected) throws IOException {
        String hover = new Typed(text).hover();
        assertTrue(hover, hover.contains(expected));
    }

    @Test
    public void showsMeanLifetimes() throws IOException {
        Map<String, String> means = Map.ofEntries(
                Map.entry("lambda=1/6000 phases=3", "18000"),
                // Two heads in a row take six tosses on average.
                Map.entry("lambda=1 phases=2 res=0.5", "6"),
                Map.entry("lambda=0", "infinite"),
                Map.entry("lambda=1 res=1", "infinite"),
                Map.entry("rate=10 shape=0.5", "20"),
                Map.entry("mean=-1 stddev=2", "2.71828"),
                Map.entry("fail~exponential(4)", "0.25"),
                Map.entry("fail~erlang(3, 2)", "1.5"),
                Map.entry("fail~uniform(2, 5)", "3.5"),
                Map.entry("fail~weibull(2, 1000)", "886.227"),
                Map.entry("fail~gamma(3, 2)", "6"),
                Map.entry("fail~lognormal(0, 1)", "1.64872"),
                Map.entry("fail~normal(1, 1)", "1.2876"),
                Map.entry("fail~rayleigh(2)", "2.50663"),
                Map.entry("fail~dirac(7)", "7"));
        for (Map.Entry<String, String> mean : means.entrySet()) {
            assertSays("toplevel |A; A " + mean.getKey() + ";", "Mean lifetime: **" + mean.getValue() + "**");
        }
        assertSays("|A lambda=2 prob=0.1 repair=4;", "**0.5** (if it can fail;");
        assertSays("|A lambda=2 repair=4;", "Mean repair time: **0.25**");
        assertSays("|A prob=0.1;", "failed from the start: **0.1**");
    }

    @Test
    public void givesNoFigureThatCouldBeWrong() throws IOException {
        for (String attributes : List.of(
                "lambda=-1",
                "lambda=1 lambda=2",
                "lambda=1 fail~dirac(3)",
                "lambda=1 repl=2",
                "lambda=x",
                "fail~weibull()",
                "lambda=1 phases=")) {
            assertEquals(attributes, "**A**: basic event", new Typed("|A " + attributes + ";").hover());
        }
        assertSays("param x; |A lambda=x;", "Mean lifetime: not known");
    }

    @Test
    public void showsValuesAndSchedules() throws IOException {
        assertSays("param a = 2*b; param b = 1e-7; a lambda=|a;", "Value: **2e-7**");
        assertSays("param |a;", "no value");
        assertSays("|I 2insp4 A; A lambda=1;", "Mean time between visits: **0.5**");
        assertSays("|R rep720 A; A lambda=1;", "Time between visits: **720**");
    }

    @Test
    public void explainsAWordByItsPlace() throws IOException {
        assertSays("A |rate=1 shape=2;", "Weibull");
        assertSays("I inspection |rate=1 A;", "visits");
        assertSays("G 2of|3 A B C;", "**2of3**\n\nA voting gate");
        assertSays("toplevel |and; and or A;", "at least one");
        assertSays("broken = ;\ntoplevel |A; A lambda=4;", "**0.25**");
    }

    @Test
    public void explainsEveryKeywordAndAttribute() throws IOException {
        String text = Models.EVERYTHING;
        for (Word word : Source.of(Models.load(text))
                .words()
                .filter(found -> found.role() == Role.KEYWORD || found.role() == Role.ATTRIBUTE)
                .toList()) {
            assertNotEquals(
                    word.text(),
                    "",
                    new Typed(new StringBuilder(text).insert(word.offset(), '|').toString()).hover());
        }
    }
}
