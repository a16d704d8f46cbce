package org.snapdespeckle.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.batch.Inputs.Input;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.geotiff.Item;
import org.snapdespeckle.geotiff.TiffReader;
import org.snapdespeckle.io.ByteSource;
import org.snapdespeckle.io.Failures;
import org.snapdespeckle.io.ScratchFile;
import org.snapdespeckle.scene.Layout;
import org.snapdespeckle.scene.Provenance;
import org.snapdespeckle.scene.Workers;

/** Decides which inputs are filtered, with which others and where to, and leaves out those that are finished. */
public final class Planner {
    /** Planning waits for storage, not for the processor. */
    private static final Workers READERS = new Workers(8);

    private final Storage storage;
    private final Recipe recipe;
    private final String outputFolder;
    private final Options options;
    private final Outcomes outcomes;

    /**
     * What the user allows or asks for.
     *
     * @param overwrite whether files that no batch made may be replaced
     * @param together whether files are sorted into the groups that the method needs
     * @param allLayers whether files are filtered that seem to hold no backscatter
     */
    public record Options(boolean overwrite, boolean together, boolean allLayers) {}

    /**
     * An input, with what has been read of it.
     *
     * @param skip why it is not backscatter
     * @param member absent unless it may join a group
     */
    private record Candidate(
            Input input, Receipt receipt, Places.Choice choice, Optional<String> skip, Optional<Member> member) {}

    public Planner(Storage storage, Recipe recipe, String outputFolder, Options options, Outcomes outcomes) {
        this.storage = storage;
        this.recipe = recipe;
        this.outputFolder = outputFolder;
        this.options = options;
        this.outcomes = outcomes;
    }

    /** The work that is left. Inputs that are finished, skipped or unusable are reported at once. */
    public List<Job> plan(List<String> arguments) {
        List<Input> inputs = Inputs.find(storage, arguments, checkedOutputFolder(), outcomes);
        Places places = new Places(storage, outputFolder, options.overwrite, inputs);
        Map<String, Candidate> wanted = new LinkedHashMap<>();
        for (Optional<Candidate> examined : READERS.map(inputs, input -> examine(input, places))) {
            examined.ifPresent(candidate -> candidate.skip.ifPresentOrElse(
                    reason -> skip(candidate, reason), () -> wanted.put(candidate.input.path(), candidate)));
        }
        Map<String, Group> groups = new HashMap<>();
        for (Group group : group(wanted)) {
            List<String> paths = group.members().stream().map(Member::path).toList();
            outcomes.grouped(group.description(), paths);
            paths.forEach(path -> groups.put(path, group));
        }
        List<Job> jobs = new ArrayList<>();
        for (String path : List.copyOf(wanted.keySet())) {
            if (wanted.containsKey(path)) {
                Optional<Group> group = Optional.ofNullable(groups.get(path));
                List<Candidate> members = group.map(
                                some -> some.members().stream().map(Member::path))
                        .orElse(Stream.of(path))
                        .map(member -> Objects.requireNonNull(wanted.remove(member)))
                        .toList();
                jobs.add(job(members, group.map(Group::layout).orElse(null), places));
            }
        }
        return jobs.stream().filter(job -> !job.targets().isEmpty()).toList();
    }

    private String checkedOutputFolder() {
        try {
            if (storage.status(outputFolder).filter(status -> !status.folder()).isPresent()) {
                throw new DespeckleException(outputFolder + ": is a file, but --output-dir needs a folder");
            }
            return storage.canonical(outputFolder);
        } catch (IOException e) {
            throw Failures.writing(outputFolder, e);
        }
    }

    private Optional<Candidate> examine(Input input, Places places) {
        try {
            Receipt receipt;
            try (ByteSource source = storage.open(input.path())) {
                receipt = Receipt.of(input.canonical(), source, input.status().modified(), recipe);
            }
            return Optional.of(read(input, receipt, places.examine(input, receipt)));
        } catch (IOException e) {
            outcomes.failed(input.path(), Failures.reading(input.path(), e));
        } catch (RuntimeException | OutOfMemoryError e) {
            outcomes.failed(input.path(), e);
        }
        return Optional.empty();
    }

    /** Opens the file only if something is still to be learnt from it, so that a rerun is quick. */
    private Candidate read(Input input, Receipt receipt, Places.Choice choice) throws IOException {
        FileName name = FileName.of(input.path());
        Optional<String> skip = options.allLayers ? Optional.empty() : Layers.of(name);
        boolean grouped = options.together && recipe.settings().grouping() != Grouping.SEPARATE;
        boolean settled = options.allLayers
                || choice.earlier(receipt)
                        .filter(place -> place.isFinished(receipt))
                        .isPresent();
        if (skip.isPresent() || (settled && !grouped) || input.path().matches("(?is).*\\.png")) {
            return new Candidate(input, receipt, choice, skip, Optional.empty());
        }
        try (TiffReader file = TiffReader.open(storage.open(input.path()), ScratchFile.systemFolder())) {
            skip = settled ? Optional.empty() : Layers.of(name, file, recipe);
            Optional<Member> member =
                    grouped && skip.isEmpty() ? Optional.of(Member.of(input.path(), file, recipe)) : Optional.empty();
            return new Candidate(input, receipt, choice, skip, member);
        }
    }

    private void skip(Candidate candidate, String reason) {
        String path = candidate.input.path();
        candidate
                .choice
                .earlier(candidate.receipt)
                .ifPresent(place -> outcomes.remark(
                        path, "warning: an earlier batch filtered it into " + place.path() + ", which is left there."));
        outcomes.skipped(path, reason);
    }

    /** Files that can be filtered neither with others nor alone are taken out of the wanted ones. */
    private List<Group> group(Map<String, Candidate> wanted) {
        List<Member> members = wanted.values().stream()
                .flatMap(candidate -> candidate.member.stream())
                .toList();
        return Group.allIn(members, recipe, new Group.Remarks() {
            @Override
            public void warn(Member file, String sentence) {
                outcomes.remark(file.path(), "warning: " + sentence);
            }

            @Override
            public void refuse(Member file, String reason) {
                wanted.remove(file.path());
                outcomes.failed(file.path(), new DespeckleException(reason));
            }
        });
    }

    /** A member whose output is finished or refused is still read, so that the others do not depend on that. */
    private Job job(List<Candidate> members, @Nullable Layout layout, Places places) {
        List<Receipt> receipts = members.stream().map(Candidate::receipt).toList();
        List<String> paths = members.stream().map(member -> member.input.path()).toList();
        String names =
                members.size() == 1 ? "" : paths.stream().map(storage::name).collect(Collectors.joining(", "));
        List<Job.Target> targets = new ArrayList<>();
        for (int layer = 0; layer < members.size(); layer++) {
            Receipt receipt = receipts.get(layer).among(receipts);
            try {
                Places.Place place = places.claim(members.get(layer).choice, receipt);
                if (place.isFinished(receipt)) {
                    outcomes.kept(paths.get(layer), place.path());
                } else {
                    List<Item> items = new ArrayList<>(receipt.items());
                    items.add(Provenance.item("TOGETHER", names));
                    targets.add(new Job.Target(layer, paths.get(layer), place.path(), place.occupied(), items));
                }
            } catch (DespeckleException refusal) {
                outcomes.failed(paths.get(layer), refusal);
            }
        }
        long size = members.stream()
                .mapToLong(member -> member.input.status().size())
                .sum();
        return new Job(paths, size, layout, targets);
    }
}
