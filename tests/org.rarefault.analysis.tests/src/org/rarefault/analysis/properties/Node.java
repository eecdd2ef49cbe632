package org.rarefault.analysis.properties;

import java.util.List;
import java.util.Locale;

/** One statement of a {@link Tree}. An attribute that is absent is NaN, or 0 if it is a whole number. */
sealed interface Node {
    String name();

    List<String> children();

    /** The statement after its name. */
    String definition();

    Node withChildren(List<String> others);

    record Event(
            String name, double lambda, int phases, int interval, double dorm, double repair, double res, double prob)
            implements Node {
        @Override
        public List<String> children() {
            return List.of();
        }

        @Override
        public String definition() {
            return (attribute("lambda", lambda)
                            + (phases > 1 ? " phases=" + phases : "")
                            + (interval > 0 ? " interval=" + interval : "")
                            + attribute("dorm", dorm)
                            + attribute("repair", repair)
                            + attribute("res", res)
                            + attribute("prob", prob))
                    .strip();
        }

        @Override
        public Node withChildren(List<String> others) {
            return this;
        }

        Event withDorm(double factor) {
            return new Event(name, lambda, phases, interval, factor, repair, res, prob);
        }

        boolean hasRepairRate() {
            return !Double.isNaN(repair);
        }

        private static String attribute(String key, double value) {
            return Double.isNaN(value) ? "" : " " + key + "=" + value;
        }
    }

    enum Kind {
        AND,
        OR,
        VOT,
        PAND,
        PAND_EXCL,
        POR,
        POR_EXCL,
        CSP,
        WSP,
        HSP,
        FDEP,
        PDEP,
        SEQ,
        MUTEX;

        boolean isSpare() {
            return this == CSP || this == WSP || this == HSP;
        }

        boolean isPriority() {
            return this == PAND || this == PAND_EXCL || this == POR || this == POR_EXCL;
        }

        boolean isDependency() {
            return this == FDEP || this == PDEP;
        }
    }

    /** The number is the threshold of a voting gate, or the chance of a {@code pdep}. */
    record Gate(String name, Kind kind, double number, List<String> children) implements Node {
        @Override
        public String definition() {
            return switch (kind) {
                case VOT -> "vot" + (int) number;
                case PDEP -> "pdep=" + number;
                default -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
            };
        }

        @Override
        public Node withChildren(List<String> others) {
            return new Gate(name, kind, number, others);
        }
    }

    record Schedule(String name, boolean replaces, int phases, double rate, List<String> children) implements Node {
        @Override
        public String definition() {
            return phases + (replaces ? "rep" : "insp") + rate;
        }

        @Override
        public Node withChildren(List<String> others) {
            return new Schedule(name, replaces, phases, rate, others);
        }
    }

    enum Policy {
        FCFS,
        PRIO,
        RANDOM,
        OPEN
    }

    /** A crew that is always there has an empty {@code when}. */
    record Crew(String name, Policy policy, int size, String when, List<String> children) implements Node {
        @Override
        public String definition() {
            return (policy == Policy.OPEN ? "ru_nd" : "rbox " + policy.name().toLowerCase(Locale.ROOT))
                    + (size > 1 ? " crew=" + size : "")
                    + (when.isEmpty() ? "" : " when=\"" + when + "\"");
        }

        @Override
        public Node withChildren(List<String> others) {
            return new Crew(name, policy, size, when, others);
        }
    }
}
