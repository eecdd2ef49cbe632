package org.rarefault.dft.ide.hover;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.rarefault.model.Attribute;
import org.rarefault.model.AttributeKind;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.DistributionAttribute;
import org.rarefault.model.DistributionFamily;
import org.rarefault.model.DistributionRole;
import org.rarefault.model.ValueAttribute;
import org.rarefault.model.values.Evaluator;

/** The mean times of one basic event, which validation has accepted. */
final class Means {
    /** Below this, the normal distribution's tail underflows. */
    private static final double FARTHEST_TAIL = -30;

    private final Map<AttributeKind, Double> values = new EnumMap<>(AttributeKind.class);
    private final Map<DistributionRole, Double> distributed = new EnumMap<>(DistributionRole.class);

    /** A value that is not known becomes NaN, and so does each mean that needs it. */
    Means(BasicEvent event, Evaluator evaluator) {
        for (Attribute attribute : event.getAttributes()) {
            if (attribute instanceof ValueAttribute value) {
                values.put(value.getKind(), evaluator.value(value.getValue()).orElse(Double.NaN));
            } else if (attribute instanceof DistributionAttribute delay) {
                double[] arguments = delay.getArguments().stream()
                        .mapToDouble(argument -> evaluator.value(argument).orElse(Double.NaN))
                        .toArray();
                distributed.put(
                        delay.getRole(), mean(delay.getFamily(), arguments[0], arguments[arguments.length - 1]));
            }
        }
    }

    OptionalDouble chance() {
        return values.containsKey(AttributeKind.PROB)
                ? OptionalDouble.of(value(AttributeKind.PROB))
                : OptionalDouble.empty();
    }

    /** From new to failed, while active and left alone; infinite if it never fails. */
    OptionalDouble lifetime() {
        double step;
        if (distributed.containsKey(DistributionRole.FAIL)) {
            step = distributed.getOrDefault(DistributionRole.FAIL, Double.NaN);
        } else if (values.containsKey(AttributeKind.LAMBDA)) {
            step = 1 / value(AttributeKind.LAMBDA);
        } else if (values.containsKey(AttributeKind.SHAPE)) {
            step = mean(DistributionFamily.WEIBULL, value(AttributeKind.SHAPE), value(AttributeKind.RATE));
        } else if (values.containsKey(AttributeKind.STDDEV)) {
            step = mean(DistributionFamily.LOGNORMAL, value(AttributeKind.MEAN), value(AttributeKind.STDDEV));
        } else {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(step
                * steps(values.getOrDefault(AttributeKind.PHASES, 1.0), values.getOrDefault(AttributeKind.RES, 0.0)));
    }

    OptionalDouble repairTime() {
        if (values.containsKey(AttributeKind.REPAIR)) {
            return OptionalDouble.of(1 / value(AttributeKind.REPAIR));
        }
        Double mean = distributed.get(DistributionRole.REPAIR);
        return mean == null ? OptionalDouble.empty() : OptionalDouble.of(mean);
    }

    private double value(AttributeKind kind) {
        return values.getOrDefault(kind, Double.NaN);
    }

    /** The mean number of steps until so many in a row have not renewed the event. */
    private static double steps(double phases, double renewal) {
        return renewal == 0 ? phases : Math.expm1(-phases * Math.log1p(-renewal)) / renewal;
    }

    private static double mean(DistributionFamily family, double first, double second) {
        return switch (family) {
            case EXPONENTIAL -> 1 / first;
            case ERLANG -> first / second;
            case UNIFORM -> (first + second) / 2;
            case WEIBULL -> second * Math.exp(Gamma.logGamma(1 + 1 / first));
            case GAMMA -> first * second;
            case LOGNORMAL -> Math.exp(first + second * second / 2);
            case NORMAL -> meanOfPositivePart(first, second);
            case RAYLEIGH -> first * Math.sqrt(Math.PI / 2);
            case DIRAC -> first;
        };
    }

    private static double meanOfPositivePart(double mean, double deviation) {
        double z = mean / deviation;
        if (!(z > FARTHEST_TAIL)) {
            return Double.NaN;
        }
        return z > -FARTHEST_TAIL
                ? mean
                : mean + deviation * Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2) / Erf.erfc(-z / Math.sqrt(2));
    }
}
