package org.rarefault.studies;

import java.util.List;
import java.util.stream.IntStream;

/** Stations of three pumps that wear in two steps unseen. At any time about half of them are worn. */
final class WornPumps {
    private static final double REPAIR = 0.5;

    private WornPumps() {}

    static LargeModel of(int stations) {
        LargeModel.Writer writer = new LargeModel.Writer();
        double[] chances = new double[stations];
        for (int station = 0; station < stations; station++) {
            List<String> pumps = List.of("North" + station, "Middle" + station, "South" + station);
            chances[station] = 1;
            for (String pump : pumps) {
                chances[station] /= 1 + 2 * REPAIR / writer.event(pump, 3e-4, " phases=2 repair=" + REPAIR);
            }
            writer.gate("Station" + station, "and", pumps);
        }
        writer.line("toplevel Main");
        writer.gate(
                "Main",
                "or",
                IntStream.range(0, stations)
                        .mapToObj(station -> "Station" + station)
                        .toList());
        return new LargeModel("worn-pumps-" + 3 * stations, writer.text(), LargeModel.atLeast(1, chances));
    }
}
