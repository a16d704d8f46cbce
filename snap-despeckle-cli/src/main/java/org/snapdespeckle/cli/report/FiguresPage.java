package org.snapdespeckle.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.SpeckleSimulator;
import org.snapdespeckle.scene.Progress;
import org.snapdespeckle.scene.Workers;

/** The manual's page of quality figures: every method on the simulated scene, under the speckle of real products. */
public final class FiguresPage {
    private static final int DATES = 8;
    private static final List<Table> TABLES = List.of(
            new Table("Speckle like that of a Sentinel-1 GRD", "4.4", "0.45", SimulatedScene.GRD_SPECKLE),
            new Table("Single-look speckle", "1", "0.3", new SpeckleSimulator(1, 0.3, 2)));
    private static final List<Score> COLUMNS =
            List.of(Score.PSNR, Score.SSIM, Score.BIAS, Score.RATIO_ENL, Score.STRUCTURE);

    private final List<Entrant> entrants;
    private final Workers workers;
    private final Progress progress;
    private final List<SimulatedScene> dates;

    /** The looks and the correlation are those of the speckle, as the page prints them. */
    private record Table(String title, String looks, String correlation, SpeckleSimulator speckle) {}

    private FiguresPage(List<Entrant> entrants, Workers workers, DoubleConsumer listener) {
        this.entrants = entrants;
        this.workers = workers;
        progress = new Progress((long) TABLES.size() * entrants.size(), listener);
        int count = entrants.stream().anyMatch(FiguresPage::takesDates) ? DATES : 1;
        dates = workers.map(IntStream.range(0, count).boxed().toList(), SimulatedScene::new);
    }

    public static byte[] markdown(List<Method> methods, Workers workers, DoubleConsumer progress) {
        FiguresPage page = new FiguresPage(methods.stream().map(Entrant::of).toList(), workers, progress);
        List<String> headings = COLUMNS.stream().map(Score::label).toList();
        List<Map<String, Object>> tables = TABLES.stream().map(page::fill).toList();
        return Templates.render(
                "figures.md", Map.of("side", Landscape.SIDE, "dates", DATES, "headings", headings, "tables", tables));
    }

    private static boolean takesDates(Entrant entrant) {
        return entrant.settings().grouping() == Grouping.DATES;
    }

    private Map<String, Object> fill(Table table) {
        return Map.of(
                "title", table.title(),
                "looks", table.looks(),
                "correlation", table.correlation(),
                "rows", rows(table.speckle()));
    }

    private List<Map<String, Object>> rows(SpeckleSimulator speckle) {
        List<String> names = new ArrayList<>(List.of("(unfiltered)"));
        entrants.forEach(entrant -> names.add(entrant.name()));
        names.add("(the truth)");
        List<Assessment> assessments = assess(speckle);
        return IntStream.range(0, names.size())
                .mapToObj(row -> Map.<String, Object>of("name", names.get(row), "cells", cells(assessments.get(row))))
                .toList();
    }

    private static List<String> cells(Assessment assessment) {
        return COLUMNS.stream().map(score -> score.text(assessment)).toList();
    }

    /** Of the input, of each entrant, and of the truth. */
    private List<Assessment> assess(SpeckleSimulator speckle) {
        List<IntensitySource> noisy = workers.map(dates, date -> date.speckled(speckle));
        IntensitySource first = noisy.get(0);
        IntensitySource truth = dates.get(0).truth();
        List<Assessment> all = new ArrayList<>(List.of(Score.assess(first, first, truth)));
        all.addAll(workers.map(entrants, entrant -> {
            List<IntensitySource> bands = takesDates(entrant) ? noisy : List.of(first);
            FilterRun trial = FilterRun.of(entrant.settings(), bands, 0, first.bounds());
            progress.part(1).accept(1);
            return Score.assess(first, trial.filtered(), truth);
        }));
        all.add(Score.assess(first, truth, truth));
        return all;
    }
}
