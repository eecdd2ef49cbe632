package org.rarefault.ioimc;

import java.util.ArrayList;
import java.util.List;

/** An automaton with one variable, listed transition by transition. Its immediate steps share one contested rank. */
final class Listed implements Automaton {
    private record Edge(int from, int label, int to) {}

    private record Delay(int from, double rate, int to) {}

    private final String name;
    private final Step step;
    private final List<Edge> inputs = new ArrayList<>();
    private final List<Edge> steps = new ArrayList<>();
    private final List<Delay> delays = new ArrayList<>();

    Listed(String name) {
        this(name, new Step(0, Step.Kind.CONTESTED));
    }

    Listed(String name, Step step) {
        this.name = name;
        this.step = step;
    }

    Listed input(int from, int port, int to) {
        inputs.add(new Edge(from, port, to));
        return this;
    }

    Listed output(int from, int port, int to) {
        steps.add(new Edge(from, port, to));
        return this;
    }

    Listed internal(int from, int to) {
        return output(from, SILENT, to);
    }

    Listed delay(int from, double rate, int to) {
        delays.add(new Delay(from, rate, to));
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int[] ranges() {
        return new int[] {8};
    }

    @Override
    public void receive(Locals locals, int port) {
        inputs.stream()
                .filter(edge -> edge.from == locals.get(0) && edge.label == port)
                .findFirst()
                .ifPresent(edge -> locals.set(0, edge.to));
    }

    private List<Edge> enabled(Locals locals) {
        return steps.stream().filter(edge -> edge.from == locals.get(0)).toList();
    }

    @Override
    public Step next(Locals locals) {
        return enabled(locals).isEmpty() ? null : step;
    }

    @Override
    public boolean has(Step.Kind kind) {
        return step.kind() == kind;
    }

    @Override
    public int alternatives(Locals locals, Step unused) {
        return enabled(locals).size();
    }

    @Override
    public double probability(Locals locals, int alternative) {
        return 1.0 / enabled(locals).size();
    }

    @Override
    public int take(Locals locals, Step unused, int alternative) {
        Edge edge = enabled(locals).get(alternative);
        locals.set(0, edge.to);
        return edge.label;
    }

    @Override
    public int delays() {
        return delays.size();
    }

    @Override
    public double rate(Locals locals, int delay) {
        return delays.get(delay).from == locals.get(0) ? delays.get(delay).rate : 0;
    }

    @Override
    public void expire(Locals locals, int delay) {
        locals.set(0, delays.get(delay).to);
    }

    @Override
    public String describeStep(Locals locals, Step unused, int alternative) {
        return name + " goes to " + enabled(locals).get(alternative).to;
    }
}
