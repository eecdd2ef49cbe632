package org.rarefault.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Vehicles of five parts under 20 unsynchronised inspections and 5 crews. The fleet is down while any vehicle has lost
 * four parts. With 200 vehicles, about ten parts are failed at any time, and all the inspections are hardly ever at the
 * start of their interval together.
 *
 * <p>The parts of one vehicle have different modules, so they are independent. The value is the sum over the vehicles,
 * which exceeds the truth by about its own square.
 */
final class Fleet {
    private static final int INSPECTIONS = 20;
    private static final int CREWS = 5;
    private static final int INSPECTED_PARTS = 4;
    private static final int DOWN_AT = 4;
    private static final double REPAIR = 2;

    private Fleet() {}

    static LargeModel of(int vehicles) {
        LargeModel.Writer writer = new LargeModel.Writer();
        Map<Integer, List<String>> rounds = new TreeMap<>();
        double[][] chances = new double[vehicles][INSPECTED_PARTS + 1];
        double[] engineRates = new double[vehicles];
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            List<String> parts = new ArrayList<>(List.of("Engine" + vehicle));
            engineRates[vehicle] = writer.event(parts.get(0), 1e-2, " repair=" + REPAIR);
            for (int part = 0; part < INSPECTED_PARTS; part++) {
                int round = (vehicle + part * (1 + vehicle / INSPECTIONS % 6)) % INSPECTIONS;
                String name = "Part" + vehicle + "_" + part;
                parts.add(name);
                rounds.computeIfAbsent(round, key -> new ArrayList<>()).add(name);
                double rate = writer.event(name, 1e-2, "");
                // The time since the last inspection has one or two phases, each with chance one half.
                double late = rate / (rate + phaseRate(round));
                chances[vehicle][part] = (late + late * (2 - late)) / 2;
            }
            writer.gate("Vehicle" + vehicle, "vot" + DOWN_AT, parts);
        }
        rounds.forEach((round, parts) -> writer.gate("Round" + round, "2insp" + phaseRate(round), parts));
        for (int crew = 0; crew < CREWS; crew++) {
            int[] own = IntStream.iterate(crew, vehicle -> vehicle < vehicles, vehicle -> vehicle + CREWS)
                    .toArray();
            writer.gate(
                    "Crew" + crew,
                    "rbox fcfs",
                    Arrays.stream(own).mapToObj(vehicle -> "Engine" + vehicle).toList());
            double all = queues(Arrays.stream(own).mapToDouble(vehicle -> engineRates[vehicle]));
            for (int vehicle : own) {
                double without = queues(
                        Arrays.stream(own).filter(other -> other != vehicle).mapToDouble(other -> engineRates[other]));
                chances[vehicle][INSPECTED_PARTS] = 1 - without / all;
            }
        }
        writer.line("toplevel Fleet");
        writer.gate(
                "Fleet",
                "or",
                IntStream.range(0, vehicles)
                        .mapToObj(vehicle -> "Vehicle" + vehicle)
                        .toList());
        double value = Arrays.stream(chances)
                .mapToDouble(parts -> LargeModel.atLeast(DOWN_AT, parts))
                .sum();
        return new LargeModel("fleet-" + vehicles * (INSPECTED_PARTS + 1), writer.text(), value);
    }

    private static double phaseRate(int round) {
        return 1 + round / 8.0;
    }

    /**
     * With one repair rate, the chance of a queue is proportional to the product of the loads in it. This sums them.
     */
    private static double queues(DoubleStream failureRates) {
        double[] rates = failureRates.toArray();
        double[] ofLength = new double[rates.length + 1];
        ofLength[0] = 1;
        for (double rate : rates) {
            for (int length = rates.length; length > 0; length--) {
                ofLength[length] += length * rate / REPAIR * ofLength[length - 1];
            }
        }
        return Arrays.stream(ofLength).sum();
    }
}
