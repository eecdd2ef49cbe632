package org.rarefault.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** However a model was saved or typed, it gives the clean file's result, or a message that names the cause. */
public class SavedFilesTest {
    private static final String TARGET = "Kühlung Süd";
    private static final String CLEAN = """
            // Größe: €
            toplevel "Top";
            param débit = 0.001;
            "Top" or "Kühlung Süd" "Other";
            "Kühlung Süd" 2of3 "A" "B" "Pair";
            "Pair" wsp "C" "D";
            "A" lambda=500*débit phases=2 interval=1;
            "B" lambda=0.5 repair=2;
            "C" fail~exponential(0.5) repair=2;
            "D" lambda=0.5 dorm=0.5 repair=2;
            "Other" lambda=0.001 repair=1;
            "Round" 2insp0.5 "A";
            """;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Run analyze(byte[] content, String target, String parameter) throws IOException {
        Path file = Files.write(folder.newFile().toPath(), content);
        return Run.of(
                "analyze",
                file.toString(),
                "--method=mc",
                "--measure=unreliability",
                "--time=2",
                "--runs=2000",
                "--seed=1",
                "--json",
                "--target",
                target,
                "--set",
                parameter + "=0.002");
    }

    private Run analyze(String text) throws IOException {
        return analyze(text.getBytes(StandardCharsets.UTF_8), TARGET, "débit");
    }

    private static double estimate(Run run) {
        assertEquals(run.err(), 0, run.status());
        assertEquals("", run.err());
        return JsonParser.parseString(run.out())
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get("estimate")
                .getAsDouble();
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    @Test
    public void everyEncodingAndLineEndingGivesTheCleanResult() throws IOException {
        double clean = estimate(analyze(CLEAN));
        assertTrue(clean > 0.1 && clean < 0.9);
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String text = CLEAN.replace("\n", ending);
            List<byte[]> contents = new ArrayList<>(List.of(text.getBytes("windows-1252")));
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                contents.add(text.getBytes(charset));
                contents.add(("\uFEFF" + text).getBytes(charset));
            }
            for (byte[] content : contents) {
                assertEquals(clean, estimate(analyze(content, TARGET, "débit")), 0);
            }
        }
    }

    @Test
    public void everySpellingGivesTheCleanResult() throws IOException {
        double clean = estimate(analyze(CLEAN));
        String upperCase = CLEAN;
        for (String word :
                "toplevel param or of wsp lambda phases interval repair fail exponential dorm insp".split(" ")) {
            upperCase = upperCase.replaceAll("(?<![a-z])" + word, word.toUpperCase(Locale.ROOT));
        }
        for (String text : List.of(
                upperCase,
                CLEAN.replace("0.5", ".5").replace("0.001", "1E-3"),
                decomposed(CLEAN),
                CLEAN.replaceFirst(TARGET, decomposed(TARGET)).replaceFirst("débit", decomposed("débit")),
                CLEAN.replaceFirst(TARGET, TARGET.replace(' ', '\u00A0')),
                CLEAN.replace(' ', '\u00A0'),
                CLEAN.replace(' ', '\u202F'),
                CLEAN.replace(";", "\u2009;\u200B"))) {
            assertEquals(text, clean, estimate(analyze(text)), 0);
        }
        String typed = decomposed(TARGET).replace(' ', '\u00A0');
        assertEquals(clean, estimate(analyze(CLEAN.getBytes(StandardCharsets.UTF_8), typed, decomposed("débit"))), 0);
    }

    @Test
    public void whatIsAmbiguousGetsItsCause() throws IOException {
        String[][] slips = {
            {"lambda=0.5 repair", "lambda=0,5 repair", "decimal point"},
            {"lambda=0.001", "lambda=1,0e-3", "decimal point"},
            {"2insp0.5", "2insp0,5", "decimal point"},
            {"2insp0.5", "insp0,5", "decimal point"},
            {"exponential(0.5)", "weibull(2,5, 100)", "decimal number needs a point"},
            {"\"Pair\" wsp", "“Pair” wsp", "typographic quote"},
            {"\"Pair\" wsp", "„Pair“ wsp", "typographic quote"},
            {"\"Pair\" wsp", "\"Pair” wsp", "typographic quote"},
            {"\"D\";", "\"D”;", "typographic quote"},
            {"lambda=0.001", "lambda=1e\u22123", "typographic dash"},
            {"lambda=0.001", "lambda=1e\u20133", "typographic dash"},
            {"lambda=0.001", "lambda=1×10^-3", "power of ten"},
            {"wsp", "accepts transfers from", "DFTCalc's transfer gate"},
            {"\"B\" lambda", "\"B\" phase 2 lambda", "DFTCalc's phase"},
            {"toplevel", "page 1 \"Top\"; toplevel", "DFTCalc's page"}
        };
        for (String[] slip : slips) {
            analyze(CLEAN.replace(slip[0], slip[1])).assertFailed(1, slip[2]);
        }
    }
}
