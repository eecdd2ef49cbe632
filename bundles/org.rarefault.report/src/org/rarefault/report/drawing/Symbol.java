package org.rarefault.report.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fault tree symbols. Each takes its shape from its file in the folder {@code symbols}. */
public enum Symbol {
    BASIC_EVENT,
    AND,
    OR,
    VOTING,
    PAND,
    POR,
    SPARE,
    FDEP,
    PDEP,
    SEQ,
    MUTEX,
    NETWORK,
    INSPECTION,
    REPLACEMENT,
    CREW,
    /** A name that the model uses but does not declare. */
    UNDEVELOPED,
    /** A part of the tree that is left out. */
    TRANSFER;

    /** The width and height of every symbol. */
    public static final int SIZE = 48;

    private final List<Outline> outlines =
            read("/symbols/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg");

    /**
     * One path of a symbol, with round joins.
     *
     * @param path SVG path data that uses only M, L, C and Z, with spaces between all its parts
     * @param fill as 0xRRGGBB
     * @param stroke as 0xRRGGBB
     */
    public record Outline(String path, OptionalInt fill, int stroke, double width) {}

    /** From back to front. */
    public List<Outline> outlines() {
        return outlines;
    }

    private static List<Outline> read(String file) {
        try (InputStream stream = Symbol.class.getResourceAsStream(file)) {
            if (stream == null) {
                throw new IllegalStateException(file + " is missing");
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.contains("svg"))
                    .map(Symbol::outline)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outline outline(String line) {
        Matcher path = Pattern.compile(" *<path d=\"([MLCZ\\d. ]+)\" fill=\"(none|#\\w{6})\" stroke=\"(#\\w{6})\""
                        + " stroke-width=\"([\\d.]+)\" stroke-linejoin=\"round\"/>")
                .matcher(line);
        if (!path.matches()) {
            throw new IllegalStateException("not a plain path: " + line);
        }
        return new Outline(
                path.group(1),
                path.group(2).equals("none") ? OptionalInt.empty() : OptionalInt.of(Integer.decode(path.group(2))),
                Integer.decode(path.group(3)),
                Double.parseDouble(path.group(4)));
    }
}
