package org.rarefault.release;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A model with a known answer: each of two pumps is down for a hundredth of the time. */
final class Pumps {
    static final String APPLICATION = "org.rarefault.application.analyze";

    private Pumps() {}

    static String writeTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("pumps.dft"), """
                toplevel Both;
                Both and A B;
                A lambda=1 repair=99;
                B lambda=1 repair=99;
                """).toString();
    }

    static void assertSolved(Outcome outcome) {
        Matcher estimate = Pattern.compile("(?m)^estimate: (.*)$")
                .matcher(outcome.expect(0).output());
        assertTrue(outcome.output(), estimate.find());
        assertEquals(1e-4, Double.parseDouble(estimate.group(1)), 1e-10);
    }
}
