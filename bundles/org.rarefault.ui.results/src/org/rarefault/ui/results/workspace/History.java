package org.rarefault.ui.results.workspace;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.rarefault.ui.results.options.Settings;
import org.rarefault.ui.results.runs.Outcome;
import org.rarefault.ui.results.runs.Run;
import org.rarefault.ui.results.runs.RunStatus;
import org.rarefault.ui.results.runs.Source;
import org.rarefault.ui.results.store.RunStore;

/** The runs of this workspace, oldest first. Safe on any thread; only {@link #add} can wait for the disk. */
public final class History {
    private static final int MOST_RUNS = 200;
    private static final long SAVE_DELAY_MILLIS = 500;
    private static final long PATIENCE_MILLIS = 1000;
    private static final History INSTANCE = new History();

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Long, Job> jobs = new ConcurrentHashMap<>();
    private final CompletableFuture<RunStore> store = new CompletableFuture<>();
    private final Job saver = Job.createSystem("Saving Rarefault results", (ICoreRunnable) monitor -> save());
    private final Object saving = new Object();
    private volatile List<Run> runs = List.of();
    private volatile String trouble = "";
    private volatile boolean closed;
    private List<Run> saved = List.of();
    private long lastNumber;

    private History() {}

    public static History get() {
        return INSTANCE;
    }

    void open(Path file) {
        Job.createSystem("Loading Rarefault results", (ICoreRunnable) monitor -> load(new RunStore(file, this::report)))
                .schedule();
    }

    private void load(RunStore opened) {
        try {
            List<Run> earlier = opened.load();
            synchronized (this) {
                saved = earlier;
                runs = earlier;
                lastNumber = earlier.stream().mapToLong(Run::number).max().orElse(0);
            }
        } finally {
            store.complete(opened);
        }
        listeners.forEach(Runnable::run);
    }

    /** Cancels what is still going. A run that is slow to stop is kept as it stands, and read back as cancelled. */
    void close() throws InterruptedException {
        closed = true;
        listeners.clear();
        saver.cancel();
        jobs.values().forEach(Job::cancel);
        try {
            for (Job job : jobs.values()) {
                job.join(PATIENCE_MILLIS, null);
            }
        } finally {
            save();
        }
    }

    private void save() {
        synchronized (saving) {
            List<Run> now = runs;
            if (store.isDone() && now != saved) {
                store.join().save(now);
                saved = now;
            }
        }
    }

    private void report(String problem) {
        trouble = problem;
        ILog.of(History.class).warn(problem);
        listeners.forEach(Runnable::run);
    }

    public List<Run> runs() {
        return runs;
    }

    /** What went wrong with the file of runs; empty if nothing did. */
    public String trouble() {
        return trouble;
    }

    /** Adds a run that the job is about to perform. The oldest finished run makes room if need be. */
    public Run add(Source source, Settings settings, Job job) {
        store.join();
        Run run;
        synchronized (this) {
            Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
            run = new Run(++lastNumber, now, source, settings, 0, Outcome.without(RunStatus.RUNNING, ""));
            jobs.put(run.number(), job);
            List<Run> next = new ArrayList<>(runs);
            next.add(run);
            if (next.size() > MOST_RUNS) {
                next.stream()
                        .filter(old -> old.status() != RunStatus.RUNNING)
                        .findFirst()
                        .ifPresent(next::remove);
            }
            runs = List.copyOf(next);
        }
        changed(true);
        return run;
    }

    /** Replaces the run of the same number, unless that has ended or been removed. */
    public void update(Run run) {
        boolean ended = run.status() != RunStatus.RUNNING;
        synchronized (this) {
            runs = runs.stream()
                    .map(old -> old.number() == run.number() && old.status() == RunStatus.RUNNING ? run : old)
                    .toList();
            if (ended) {
                jobs.remove(run.number());
            }
        }
        changed(ended);
    }

    public void cancel(Run run) {
        jobs.entrySet().stream()
                .filter(job -> job.getKey() == run.number())
                .forEach(job -> job.getValue().cancel());
    }

    /** Cancels those that are still going. */
    public void remove(List<Run> unwanted) {
        Set<Long> numbers = unwanted.stream().map(Run::number).collect(Collectors.toSet());
        synchronized (this) {
            runs = runs.stream().filter(run -> !numbers.contains(run.number())).toList();
        }
        unwanted.forEach(this::cancel);
        changed(true);
    }

    /** The listener is called on any thread. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void changed(boolean worthSaving) {
        if (worthSaving && !closed) {
            saver.schedule(SAVE_DELAY_MILLIS);
        }
        listeners.forEach(Runnable::run);
    }
}
