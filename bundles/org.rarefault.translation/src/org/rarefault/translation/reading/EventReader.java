package org.rarefault.translation.reading;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.rarefault.model.Attribute;
import org.rarefault.model.AttributeKind;
import org.rarefault.model.BasicEvent;
import org.rarefault.model.DistributionAttribute;
import org.rarefault.model.DistributionFamily;
import org.rarefault.model.DistributionRole;
import org.rarefault.model.ForeignAttribute;
import org.rarefault.model.ValueAttribute;
import org.rarefault.model.values.Evaluator;
import org.rarefault.translation.tree.Role;

/** Reads the attributes of one valid basic event. Each is either honoured or refused by name. */
final class EventReader {
    private final Map<AttributeKind, Double> values = new EnumMap<>(AttributeKind.class);
    private final Map<DistributionRole, Double> exponentials = new EnumMap<>(DistributionRole.class);
    private final BasicEvent event;

    EventReader(BasicEvent event, Evaluator evaluator) {
        this.event = event;
        for (Attribute attribute : event.getAttributes()) {
            if (attribute instanceof ValueAttribute value) {
                values.put(value.getKind(), evaluator.value(value.getValue()).orElseThrow());
            } else if (attribute instanceof DistributionAttribute delay) {
                if (delay.getFamily() != DistributionFamily.EXPONENTIAL) {
                    throw Unsupported.construct(
                            event, "has the general distribution " + delay.getRole() + "~" + delay.getFamily());
                }
                exponentials.put(
                        delay.getRole(),
                        evaluator.value(delay.getArguments().get(0)).orElseThrow());
            } else if (attribute instanceof ForeignAttribute foreign) {
                throw Unsupported.construct(event, "has the attribute " + foreign.getName());
            }
        }
        if (values.containsKey(AttributeKind.SHAPE)) {
            throw Unsupported.construct(event, "has a Weibull lifetime (rate, shape)");
        } else if (values.containsKey(AttributeKind.STDDEV)) {
            throw Unsupported.construct(event, "has a lognormal lifetime (mean, stddev)");
        }
    }

    /** @param usualDormancy asked only if the event states none */
    Role.Event role(DoubleSupplier usualDormancy) {
        boolean distributed = exponentials.containsKey(DistributionRole.FAIL);
        double rate = exponentials.getOrDefault(DistributionRole.FAIL, value(AttributeKind.LAMBDA, 0));
        int phases = (int) value(AttributeKind.PHASES, 1);
        int threshold = (int) value(AttributeKind.INTERVAL, phases);
        double repair = exponentials.getOrDefault(DistributionRole.REPAIR, value(AttributeKind.REPAIR, Double.NaN));
        double dormancy;
        if (exponentials.containsKey(DistributionRole.DORM)) {
            if (rate == 0) {
                throw Unsupported.construct(event, "can fail only while it is dormant");
            }
            dormancy = exponentials.get(DistributionRole.DORM) / rate;
        } else if (values.containsKey(AttributeKind.DORM) || distributed || rate == 0) {
            dormancy = value(AttributeKind.DORM, 0);
        } else {
            dormancy = usualDormancy.getAsDouble();
        }
        return new Role.Event(
                rate,
                phases,
                dormancy,
                threshold < 1 ? phases : threshold,
                Double.isNaN(repair) ? OptionalDouble.empty() : OptionalDouble.of(repair),
                value(AttributeKind.RES, 0),
                value(AttributeKind.PROB, 1),
                !distributed && !values.containsKey(AttributeKind.LAMBDA));
    }

    private double value(AttributeKind kind, double absent) {
        return values.getOrDefault(kind, absent);
    }
}
