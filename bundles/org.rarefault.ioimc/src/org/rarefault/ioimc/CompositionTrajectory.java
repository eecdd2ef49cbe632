package org.rarefault.ioimc;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.rarefault.engine.process.Refusal;
import org.rarefault.engine.process.Trajectory;

/** A history of a {@link Composition}. Interchangeable parts are not sorted here, so each keeps its identity. */
public final class CompositionTrajectory implements Trajectory, Variables {
    private final Composition composition;
    private final Wiring wiring;
    private final Cascade cascade;
    private final Configuration configuration;
    private final int[] firstMove;
    private final int[] mover;
    private final RateTree rates;
    private final IntConsumer onChange = this::changed;

    /** For each automaton, the version at its last change. */
    private final long[] changedAt;

    private final long[] marked;
    private final int[] sinceMark;
    private int changesSinceMark;
    private long version = 1;
    private long markVersion = 1;

    CompositionTrajectory(Composition composition) {
        this.composition = composition;
        wiring = composition.wiring;
        cascade = new Cascade(wiring, composition.rules.byOrder());
        configuration = cascade.configuration;
        int automata = wiring.automata.length;
        firstMove = new int[automata + 1];
        for (int automaton = 0; automaton < automata; automaton++) {
            firstMove[automaton + 1] = firstMove[automaton] + wiring.automata[automaton].delays();
        }
        mover = new int[firstMove[automata]];
        for (int automaton = 0; automaton < automata; automaton++) {
            Arrays.fill(mover, firstMove[automaton], firstMove[automaton + 1], automaton);
        }
        rates = new RateTree(mover.length);
        changedAt = new long[automata];
        sinceMark = new int[automata];
        marked = new long[wiring.layout.words];
    }

    @Override
    public int get(int automaton, int variable) {
        return configuration.get(automaton, variable);
    }

    /** The number of the first delay of an automaton. Its others follow, up to the first of the next automaton. */
    public int firstMove(int automaton) {
        return firstMove[automaton];
    }

    public int automaton(int move) {
        return mover[move];
    }

    /** A number that rises with every change. */
    public long version() {
        return version;
    }

    /** The version at which an automaton last changed. */
    public long changedAt(int automaton) {
        return changedAt[automaton];
    }

    @Override
    public void load(long[] state) {
        cascade.load(state);
        System.arraycopy(state, 0, marked, 0, marked.length);
        Arrays.fill(changedAt, ++version);
        markVersion = version;
        changesSinceMark = 0;
        for (int automaton : wiring.timed) {
            updateRates(automaton);
        }
    }

    @Override
    public void save(long[] into) {
        configuration.pack(into);
    }

    @Override
    public double exit() {
        return rates.total();
    }

    @Override
    public double rate(int move) {
        return rates.get(move);
    }

    @Override
    public int moveAt(double point) {
        return rates.at(point);
    }

    @Override
    public void take(int move, SplittableRandom random) {
        int automaton = mover[move];
        cascade.expire(automaton, move - firstMove[automaton]);
        boolean drawn = false;
        for (Cascade.Halt halt = cascade.run(); halt != Cascade.Halt.SETTLED; halt = cascade.run()) {
            if (halt == Cascade.Halt.DRAW) {
                draw(random);
                drawn = true;
            } else if (halt == Cascade.Halt.VETO || !resolve()) {
                cascade.reset();
                if (drawn) {
                    throw new Refusal("A random choice leads to a failure that the model forbids.");
                }
                return;
            }
        }
        version++;
        configuration.commit(onChange);
    }

    @Override
    public void mark() {
        for (int i = 0; i < changesSinceMark; i++) {
            wiring.layout.pack(sinceMark[i], configuration.values, marked);
        }
        changesSinceMark = 0;
        markVersion = version;
    }

    @Override
    public void rewind() {
        for (int i = 0; i < changesSinceMark; i++) {
            wiring.layout.unpack(sinceMark[i], marked, configuration.values);
            configuration.markChanged(sinceMark[i]);
        }
        version++;
        configuration.commit(onChange);
        changesSinceMark = 0;
        markVersion = version;
    }

    private void changed(int automaton) {
        if (changedAt[automaton] <= markVersion) {
            sinceMark[changesSinceMark++] = automaton;
        }
        changedAt[automaton] = version;
        updateRates(automaton);
    }

    private void updateRates(int automaton) {
        for (int move = firstMove[automaton]; move < firstMove[automaton + 1]; move++) {
            rates.set(
                    move,
                    wiring.automata[automaton].rate(configuration.localsOf(automaton), move - firstMove[automaton]));
        }
    }

    private void draw(SplittableRandom random) {
        Cascade.Option option = cascade.options().get(0);
        Automaton automaton = wiring.automata[option.automaton()];
        Locals locals = configuration.localsOf(option.automaton());
        int last = automaton.alternatives(locals, option.step()) - 1;
        int alternative = 0;
        for (double point = random.nextDouble(); alternative < last; alternative++) {
            point -= automaton.probability(locals, alternative);
            if (point < 0) {
                break;
            }
        }
        cascade.take(option.automaton(), option.step(), alternative);
    }

    /** Settles a choice as a cursor would, and says whether any way is allowed. This costs a pass over the model. */
    private boolean resolve() {
        long[] before = configuration.loaded();
        try {
            Branching branching = new Branching(wiring, cascade, composition.rules, false);
            List<long[]> ends = branching.outcomes();
            if (ends.size() > 1) {
                composition.requireSame(ends.stream().map(this::sorted).toList(), branching.choices());
            }
            cascade.load(before);
            if (!ends.isEmpty()) {
                configuration.assign(ends.get(0));
                cascade.wakeAll();
            }
            return !ends.isEmpty();
        } catch (Open open) {
            throw open.refusal(List.of("in time " + composition.describe(before)), composition.rules);
        }
    }

    private long[] sorted(long[] state) {
        cascade.load(state);
        configuration.sort(true);
        return configuration.packed();
    }
}
