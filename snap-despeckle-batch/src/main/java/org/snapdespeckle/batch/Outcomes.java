package org.snapdespeckle.batch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.io.Failures;

/** Hears what becomes of each input, from any thread. */
public interface Outcomes {
    /** The output was finished before this run. */
    void kept(String input, String output);

    /** The input is not backscatter; the reason is a clause. */
    void skipped(String input, String reason);

    /** These inputs are filtered together. */
    void grouped(String description, List<String> inputs);

    /** A sentence on an input that is neither a result nor a failure. */
    void remark(String input, String sentence);

    void filtered(Job.Target target, List<String> notices);

    void failed(String input, Throwable failure);

    /** Does a job's work so that no failure stops another job. The work reports each output with its notices. */
    default void attempt(Job job, Consumer<BiConsumer<Job.Target, List<String>>> work) {
        Set<Job.Target> left = new LinkedHashSet<>(job.targets());
        try {
            work.accept((target, notices) -> {
                left.remove(target);
                filtered(target, notices);
            });
        } catch (RuntimeException | OutOfMemoryError failure) {
            String cause = Failures.describe(failure);
            for (Job.Target target : left) {
                boolean own = job.inputs().size() == 1 || cause.startsWith(target.input() + ":");
                failed(target.input(), own ? failure : new DespeckleException("its group failed: " + cause, failure));
            }
        }
    }
}
