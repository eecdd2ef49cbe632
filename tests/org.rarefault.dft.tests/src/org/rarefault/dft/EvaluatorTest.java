package org.rarefault.dft;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.rarefault.dft.scoping.NameIndex;
import org.rarefault.model.Parameter;
import org.rarefault.model.values.Evaluator;

public class EvaluatorTest {
    private static OptionalDouble x(String text, Map<String, Double> overrides) {
        return new Evaluator(overrides).valueOf((Parameter)
                new NameIndex(DftFile.parse("a.dft", text).tree()).parameters().get("x"));
    }

    @Test
    public void followsTheRulesOfArithmetic() {
        Map.of(
                        "1+2*3", 7.0, "(1+2)*3", 9.0, "8/4/2", 1.0, "8-4-2", 2.0, "1--2", 3.0, "-2*-3", 6.0, "1/4",
                        0.25, "-0", 0.0)
                .forEach((text, value) ->
                        assertEquals(text, OptionalDouble.of(value), x("param x = " + text + ";", Map.of())));
    }

    @Test
    public void anOverrideReachesWhatDependsOnIt() {
        String text = "param x = y*y + z; param y = 2; param z = y;";
        assertEquals(OptionalDouble.of(6), x(text, Map.of()));
        assertEquals(OptionalDouble.of(12), x(text, Map.of("y", 3.0)));
    }

    @Test
    public void hasNoValueWhereOneIsMissing() {
        for (String text :
                List.of("param x;", "param x = y; param y;", "param x = 1 + z;", "param x = -y; param y = 2*x;")) {
            assertEquals(text, OptionalDouble.empty(), x(text, Map.of()));
        }
    }

    @Test
    public void aDivisionByZeroIsNeverHidden() {
        assertEquals(OptionalDouble.of(Double.NaN), x("param x = 1/(1/0);", Map.of()));
    }

    @Test
    public void sharedParametersAreComputedOnce() {
        String doublings = IntStream.range(0, 200)
                .mapToObj(i -> "param p" + (i + 1) + " = p" + i + " + p" + i + ";")
                .collect(Collectors.joining());
        assertEquals(OptionalDouble.of(Math.pow(2, 200)), x("param x = p200; param p0 = 1;" + doublings, Map.of()));
    }
}
