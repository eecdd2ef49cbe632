package org.rarefault.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Replicas of the example computer of Ruijters et al. (2019) under one inspection, down while three of them are. Every
 * inspection leaves all as new, so the unavailability is the mean over the time since the last one of the chance that
 * three independent replicas have failed by then.
 */
final class Computers {
    private static final int DOWN_AT = 3;
    private static final double PHASE_RATE = 4;
    private static final double OLDEST = 12;
    private static final int QUADRATURE_POINTS = 64;
    private static final int SERIES_TERMS = 12;

    private record Replica(double[] processors, double[] banks, double[] buses, double[] singles) {
        double failedBy(double time) {
            return LargeModel.atLeast(
                    1,
                    processorsFailedBy(time),
                    LargeModel.atLeast(3, chances(banks, time)),
                    LargeModel.atLeast(2, chances(buses, time)),
                    LargeModel.atLeast(1, chances(singles, time)));
        }

        /**
         * The cold spare starts at the first failure, and all three must fail: a Taylor series over the sets failed.
         */
        private double processorsFailedBy(double time) {
            double[] term = new double[8];
            term[0] = 1;
            double sum = 0;
            for (int n = 1; n <= SERIES_TERMS; n++) {
                double[] next = new double[8];
                for (int failed = 0; failed < 7; failed++) {
                    for (int unit = 0; unit < (failed == 0 ? 2 : 3); unit++) {
                        double flow = (failed >> unit & 1) == 0 ? term[failed] * processors[unit] * time / n : 0;
                        next[failed] -= flow;
                        next[failed | 1 << unit] += flow;
                    }
                }
                term = next;
                sum += term[7];
            }
            return sum;
        }

        private static double[] chances(double[] rates, double time) {
            return Arrays.stream(rates).map(rate -> -Math.expm1(-rate * time)).toArray();
        }
    }

    private final LargeModel.Writer writer = new LargeModel.Writer();
    private final List<String> inspected = new ArrayList<>();

    private Computers() {}

    static LargeModel of(int replicas) {
        return new Computers().build(replicas);
    }

    private LargeModel build(int count) {
        List<Replica> replicas =
                IntStream.range(0, count).mapToObj(this::replica).toList();
        writer.line("toplevel Centre");
        writer.gate(
                "Centre",
                "vot" + DOWN_AT,
                IntStream.range(0, count).mapToObj(i -> "Computer" + i).toList());
        writer.gate("Round", "2insp" + PHASE_RATE, inspected);
        double value = new GaussIntegratorFactory()
                .legendre(QUADRATURE_POINTS, 0, OLDEST)
                .integrate(age -> {
                    double density = PHASE_RATE / 2 * Math.exp(-PHASE_RATE * age) * (1 + PHASE_RATE * age);
                    return density
                            * LargeModel.atLeast(
                                    DOWN_AT,
                                    replicas.stream()
                                            .mapToDouble(replica -> replica.failedBy(age))
                                            .toArray());
                });
        return new LargeModel("computers-" + count, writer.text(), value);
    }

    private Replica replica(int index) {
        Stream.of(
                        "Computer# or Processing# Memory# Buses# Console#_0 Software#_0",
                        "Processing# and Left# Right#",
                        "Left# csp Cpu#_0 Cpu#_2",
                        "Right# csp Cpu#_1 Cpu#_2",
                        "Memory# 3of5 Bank#_0 Bank#_1 Bank#_2 Bank#_3 Bank#_4",
                        "Buses# and Bus#_0 Bus#_1")
                .forEach(gate -> writer.line(gate.replace("#", "" + index)));
        return new Replica(
                events("Cpu" + index, 3, 1e-4),
                events("Bank" + index, 5, 6e-5),
                events("Bus" + index, 2, 1e-6),
                new double[] {events("Console" + index, 1, 5e-5)[0], events("Software" + index, 1, 6e-5)[0]});
    }

    private double[] events(String prefix, int count, double rate) {
        double[] rates = new double[count];
        for (int i = 0; i < count; i++) {
            inspected.add(prefix + "_" + i);
            rates[i] = writer.event(prefix + "_" + i, rate, "");
        }
        return rates;
    }
}
