package org.rarefault.cli;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, more strictly than Java does: {@code 1d} is not a day, and not 1 either. */
final class Arguments {
    private Arguments() {}

    static double real(String text) {
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        BigDecimal number = decimal(text);
        double value = number.doubleValue();
        if (Double.isInfinite(value) || value == 0 && number.signum() != 0) {
            throw new TypeConversionException("'" + text + "' is out of range");
        }
        return value;
    }

    /** A model holds its names with composed accents and plain spaces, however they were typed. */
    static String name(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\u00A0\\u202F]", " ");
    }

    static long wholeLong(String text) {
        try {
            return decimal(text).longValueExact();
        } catch (ArithmeticException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number, or is out of range");
        }
    }

    static int wholeInt(String text) {
        long value = wholeLong(text);
        if (value != (int) value) {
            throw new TypeConversionException("'" + text + "' is out of range");
        }
        return (int) value;
    }

    static <T extends Enum<T>> T choice(String text, List<T> choices, Function<T, String> id) {
        for (T choice : choices) {
            if (id.apply(choice).equals(text)) {
                return choice;
            }
        }
        throw new TypeConversionException(
                "'" + text + "' is not one of " + choices.stream().map(id).collect(Collectors.joining(", ")));
    }

    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text.strip().replace('\u2212', '-'));
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a number" + (text.contains(",") ? "; write a decimal point" : ""));
        }
    }
}
