package org.snapdespeckle.cli;

import java.util.List;
import org.snapdespeckle.batch.Job;
import org.snapdespeckle.batch.Outcomes;
import org.snapdespeckle.io.Failures;

/** Prints a line for each input of a batch, and counts them. */
final class BatchTally implements Outcomes {
    private final Console console;
    private final ProgressBar progress;
    private final boolean dryRun;
    private int groups;
    private int filtered;
    private int kept;
    private int skipped;
    private int failed;

    BatchTally(Console console, ProgressBar progress, boolean dryRun) {
        this.console = console;
        this.progress = progress;
        this.dryRun = dryRun;
    }

    @Override
    public synchronized void kept(String input, String output) {
        kept++;
        console.print("kept      " + input + " -> " + output);
    }

    @Override
    public synchronized void skipped(String input, String reason) {
        skipped++;
        remark(input, "is skipped, because " + reason + ".");
        console.print("skipped   " + input);
    }

    @Override
    public synchronized void grouped(String description, List<String> inputs) {
        groups++;
        console.print("group " + groups + ": " + description);
        inputs.forEach(input -> console.print("          " + input));
    }

    @Override
    public synchronized void remark(String input, String sentence) {
        console.say(input + ": " + sentence);
    }

    @Override
    public synchronized void filtered(Job.Target target, List<String> notices) {
        filtered++;
        progress.aside(() -> {
            notices.forEach(notice -> remark(target.input(), notice));
            console.print((dryRun ? "planned   " : "filtered  ") + target.input() + " -> " + target.output());
        });
    }

    @Override
    public synchronized void failed(String input, Throwable failure) {
        failed++;
        progress.aside(() -> {
            console.complain(Failures.named(input, failure));
            console.print("failed    " + input);
        });
    }

    synchronized boolean anyFailed() {
        return failed > 0;
    }

    synchronized void summarise() {
        console.say(filtered + (dryRun ? " planned, " : " filtered, ") + kept + " kept, " + failed + " failed"
                + (skipped == 0 ? "" : ", " + skipped + " skipped as no backscatter (--all-layers filters them too)"));
    }
}
