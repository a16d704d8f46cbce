package org.snapdespeckle.ops;

import com.bc.ceres.core.ProgressMonitor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.MetadataElement;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.FilterPlan;
import org.snapdespeckle.core.Grouping;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Settings;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.core.internal.bands.Interferogram;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.output.Report;
import org.snapdespeckle.ops.tiles.OperatorErrors;
import org.snapdespeckle.ops.tiles.SharedBlocks;

/** One run of a filter operator: it learns the plans, reports what they measured and serves the filtered pixels. */
final class Filtering {
    private final Settings settings;
    private final ProductInput input;
    private final List<List<SourceBand>> groups;
    private final Report report;
    private final Logger log;
    private final Map<String, IntensitySource> filtered = new ConcurrentHashMap<>();
    /** The band that is being learnt from, and so the one that a complaint is about. */
    private volatile String current = "";

    Filtering(Settings settings, ProductInput input, List<List<SourceBand>> groups, Report report, Logger log) {
        this.settings = settings;
        this.input = input;
        this.groups = groups;
        this.report = report;
        this.log = log;
        String operator = settings.method().operator();
        report.write(entry -> {
            entry.setAttributeString("operator", operator);
            settings.values()
                    .forEach((name, value) -> entry.setAttributeString(name, value.isEmpty() ? "auto" : value));
            // Speckle-Assess, further on in a graph, looks for the unit before anything has been measured.
            input.bands().stream()
                    .filter(band -> band.hasUnit()
                            && band.output().element() == null
                            && band.output().interferogram() == null)
                    .forEach(band -> Report.child(entry, band.name())
                            .setAttributeString("unit", band.unit().id()));
        });
        recordNotices();
    }

    void learn(ProgressMonitor pm) {
        pm.beginTask("Measuring speckle", groups.size());
        try {
            for (List<SourceBand> group : groups) {
                FilterPlan plan = learn(group, pm);
                List<IntensitySource> bands = apply(plan, group);
                Interferogram interferogram = group.get(0).output().interferogram();
                for (int k = 0; k < group.size(); k++) {
                    filtered.put(group.get(k).name(), bands.get(k));
                    // The first band speaks for its matrix or interferogram.
                    if (k == 0 || (settings.grouping() != Grouping.MATRIX && interferogram == null)) {
                        record(group.get(k), plan.statistics().get(k));
                    }
                }
                if (interferogram != null) {
                    filtered.put(interferogram.name(Interferogram.Part.COHERENCE), bands.get(group.size()));
                }
                pm.worked(1);
            }
            recordNotices();
        } finally {
            input.notices().forEach(notice -> log.warning(settings.method().operator() + ": " + notice));
            pm.done();
        }
    }

    private void recordNotices() {
        String notices = String.join(" ", input.notices());
        if (!notices.isEmpty()) {
            report.write(entry -> entry.setAttributeString("notice", notices));
        }
    }

    /** A band's filtered intensity, once the plans are learnt. */
    float[] read(SourceBand band, Region region) {
        return Objects.requireNonNull(filtered.get(band.name())).read(region);
    }

    private List<IntensitySource> apply(FilterPlan plan, List<SourceBand> group) {
        List<IntensitySource> bands = plan.apply(group);
        if (settings.grouping() == Grouping.SEPARATE || settings.grouping() == Grouping.DATES || group.size() == 1) {
            return bands;
        }
        return bands.stream()
                .map(new SharedBlocks(group.get(0).bounds())::share)
                .toList();
    }

    private FilterPlan learn(List<SourceBand> group, ProgressMonitor pm) {
        for (SourceBand band : group) {
            OperatorErrors.checkCancelled(pm);
            band.settle();
        }
        current = group.stream().map(SourceBand::name).collect(Collectors.joining(", "));
        try {
            List<IntensitySource> bands =
                    group.stream().map(band -> watched(band, pm)).toList();
            return FilterPlan.learn(settings, bands, input.nominalLooks());
        } catch (DespeckleException e) {
            throw new DespeckleException(current + ": " + e.getMessage(), e);
        }
    }

    private void record(SourceBand band, SpeckleStatistics speckle) {
        String name = band.name();
        String unit = band.unit().id();
        String origin = speckle.origin().name().toLowerCase(Locale.ROOT);
        String prefix = settings.method().operator() + ": " + name + ": ";
        log.info(prefix
                + String.format(
                        Locale.ROOT,
                        "%s, %.2f looks (%s), correlation %.2f in x and %.2f in y",
                        unit,
                        speckle.looks(),
                        origin,
                        speckle.correlationX(),
                        speckle.correlationY()));
        String found = String.join("; ", speckle.findings().inWords());
        if (!found.isEmpty()) {
            log.info(prefix + found);
        }
        List<String> warnings = Stream.concat(band.stretchWarning().stream(), speckle.warnings().stream())
                .toList();
        warnings.forEach(warning -> log.warning(prefix + warning));
        report.write(entry -> {
            MetadataElement element = Report.child(entry, name);
            element.setAttributeString("unit", unit);
            element.setAttributeDouble("looks", speckle.looks());
            element.setAttributeString("looks_origin", origin);
            element.setAttributeDouble("correlation_x", speckle.correlationX());
            element.setAttributeDouble("correlation_y", speckle.correlationY());
            if (!found.isEmpty()) {
                element.setAttributeString("found", found);
            }
            if (!warnings.isEmpty()) {
                element.setAttributeString("warning", String.join(" ", warnings));
            }
        });
    }

    /** A band whose every read is a chance to cancel. */
    private IntensitySource watched(SourceBand band, ProgressMonitor pm) {
        return band.withPixels(region -> {
            OperatorErrors.checkCancelled(pm);
            current = band.name();
            return band.read(region);
        });
    }
}
