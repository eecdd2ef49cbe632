package org.rarefault.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How a text is set. Widths are generous estimates and not the measures of a font, so that a drawing is the same on
 * every machine.
 *
 * @param size in pixels
 */
public record Lettering(int size, boolean bold, Ink ink) {
    private static final int FIRST_WIDE_CHARACTER = 0x1100;

    public double lineHeight() {
        return size + 3;
    }

    public double width(String text) {
        return text.codePoints().mapToDouble(Lettering::ems).sum() * size * (bold ? 1.12 : 1);
    }

    private static double ems(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        } else if (character >= FIRST_WIDE_CHARACTER || "mwMW@%".indexOf(character) >= 0) {
            return 1;
        } else if (" fijlrtIJ.,:;'!|/\\()[]-".indexOf(character) >= 0) {
            return 0.36;
        } else if ("=+<>~#&".indexOf(character) >= 0) {
            return 0.8;
        }
        return Character.isUpperCase(character) ? 0.74 : 0.63;
    }

    /**
     * Makes a text printable and breaks it into lines, at spaces or else after punctuation where it can. An ellipsis
     * stands for what does not fit.
     */
    public List<String> wrap(String text, double width, int maxLines) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (!rest.isEmpty()) {
            int end = fitting(rest, width);
            if (end < rest.length() && lines.size() == maxLines - 1) {
                lines.add(rest.substring(0, fitting(rest, width - size)) + "\u2026");
                break;
            }
            end = end < rest.length() ? lastBreak(rest, end) : end;
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    private int fitting(String text, double width) {
        int end = text.offsetByCodePoints(0, 1);
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            if (width(text.substring(0, next)) > width || next > width) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static int lastBreak(String text, int end) {
        int space = text.lastIndexOf(' ', end);
        if (space > 0) {
            return space;
        }
        for (int i = end - 1; i > 0; i--) {
            if ("_/*+,(".indexOf(text.charAt(i)) >= 0) {
                return i + 1;
            }
        }
        return end;
    }

    /** Spells out, as in {@code <U+0007>}, what XML forbids, and what would be invisible or reorder the text. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (isPrintable(character)) {
                result.appendCodePoint(character);
            } else {
                result.append(String.format(Locale.ROOT, "<U+%04X>", character));
            }
        });
        return result.toString();
    }

    private static boolean isPrintable(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                false;
            // Several scripts need the two joiners.
            case Character.FORMAT -> character == 0x200C || character == 0x200D;
            default -> character != 0xFFFE && character != 0xFFFF;
        };
    }
}
