package org.snapdespeckle.ops;

import com.bc.ceres.core.ProgressMonitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.Unit;
import org.snapdespeckle.core.internal.bands.BandMatching;
import org.snapdespeckle.core.internal.bands.BandRole;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.Measure;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.input.RecordedUnit;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.output.Report;
import org.snapdespeckle.ops.output.Target;
import org.snapdespeckle.ops.tiles.OperatorErrors;

/** Speckle-Assess: the filtered bands, their ratio images and a table of measures. The source is the noisy product. */
abstract class AssessOperator extends SarOperator {
    private static final int STEPS_PER_BAND = 100;

    @SourceProduct(
            optional = true,
            label = "Filtered product",
            description = "The despeckled product. Or give it as the second source.")
    private @Nullable Product filtered;

    @SourceProduct(optional = true, description = "The scene without speckle, for PSNR and SSIM. Or the third source.")
    private @Nullable Product truth;

    @Parameter(label = "Regions", description = OperatorParameters.REGIONS_DESCRIPTION)
    private @Nullable String regions;

    private final List<Execution.AssessedBand> assessed = new CopyOnWriteArrayList<>();

    private record Comparison(SourceBand noisy, SourceBand filtered, Optional<Assessment.Truth> truth) {}

    /** A noisy product without labels has the unit that the user has told the filter. */
    @Override
    final ProductInput input(Product source, List<String> names, Optional<Unit> given) {
        Product result = others(source).get(0);
        Optional<Unit> recorded = RecordedUnit.of(result);
        boolean paired = recorded.equals(Optional.of(Unit.COMPLEX))
                && Arrays.stream(source.getBands())
                        .allMatch(band -> Objects.toString(band.getUnit(), "").isBlank())
                && source.getNumBands() > result.getNumBands();
        return ProductInput.of(
                source,
                names,
                given.isEmpty() && paired ? recorded : given,
                recorded.filter(unit -> unit != Unit.COMPLEX),
                kept());
    }

    /** The filtered product, and then the truth if there is one. */
    private List<Product> others(Product noisy) {
        Iterator<Product> unnamed = unnamedSources(noisy).iterator();
        if (filtered == null && !unnamed.hasNext()) {
            throw new DespeckleException("Speckle-Assess needs two products: the noisy one first, then the filtered one"
                    + (OperatorErrors.inDesktop() ? "." : ", as in gpt Speckle-Assess noisy.dim filtered.dim."));
        }
        Product result = filtered != null ? filtered : unnamed.next();
        Product clean = truth != null || !unnamed.hasNext() ? truth : unnamed.next();
        return clean == null ? List.of(result) : List.of(result, clean);
    }

    @Override
    final Target describe(ProductInput input) {
        List<Product> others = others(input.product());
        Product result = others.get(0);
        Optional<Product> clean = others.stream().skip(1).findFirst();
        List<Comparison> comparisons = comparisons(noisyBands(input, result), result, clean);
        List<Region> areas = OperatorParameters.regions(regions);
        Report report = new Report("Speckle_Assessment");
        Target target = new Target(
                result,
                "_Assess",
                report,
                kept(),
                pm -> assess(input.product(), result, comparisons, areas, report, pm));
        for (Comparison comparison : comparisons) {
            SourceBand band = comparison.filtered();
            Band origin = result.getBand(band.output().first().name());
            IntensitySource ratio = Assessment.ratioImage(comparison.noisy(), band);
            target.addFiltered(origin, band, band::read);
            Band ratioBand = target.addComputed("Ratio_" + band.name(), origin, Float.NaN, ratio::read);
            ratioBand.setUnit("ratio");
            ratioBand.setDescription("Noisy over filtered intensity; pure speckle of mean 1 for a perfect filter");
        }
        return target;
    }

    /** Graph Builder numbers the second source 1; gpt numbers the first source 1, besides naming it sourceProduct. */
    private List<Product> unnamedSources(Product noisy) {
        return Stream.of(1, 2, 3)
                .flatMap(number -> Stream.ofNullable(getSourceProduct("sourceProduct." + number)))
                .filter(product -> !product.equals(noisy))
                .toList();
    }

    /** Unless the user names bands, a result that holds only some of the noisy product's is compared with those. */
    private List<SourceBand> noisyBands(ProductInput input, Product result) {
        boolean named = !OperatorParameters.names(getParameter(OperatorParameters.SOURCE_BANDS))
                .isEmpty();
        if (named || names(input.bands()).stream().allMatch(result::containsBand)) {
            return input.bands();
        }
        List<String> present =
                names(ProductInput.of(result, List.of(), givenUnit().map(Unit::filtered), Optional.empty(), kept())
                        .bands());
        return present.stream().allMatch(input.product()::containsBand)
                ? input(input.product(), present, givenUnit()).bands()
                : input.bands();
    }

    private Optional<Unit> givenUnit() {
        return OperatorParameters.unit(value(OperatorParameters.UNIT));
    }

    private static List<String> names(List<SourceBand> bands) {
        return bands.stream().map(SourceBand::name).toList();
    }

    private List<Comparison> comparisons(List<SourceBand> noisy, Product result, Optional<Product> clean) {
        String peakText = value(Assessment.PEAK);
        OptionalDouble peak =
                peakText.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(peakText));
        List<SourceBand> results = counterparts(noisy, result, "filtered product");
        Optional<List<SourceBand>> truths = clean.map(product -> counterparts(noisy, product, "truth"));
        List<Comparison> comparisons = new ArrayList<>();
        for (int k = 0; k < noisy.size(); k++) {
            int index = k;
            Optional<Assessment.Truth> known = truths.map(bands -> new Assessment.Truth(bands.get(index), peak));
            comparisons.add(new Comparison(noisy.get(k), results.get(k), known));
        }
        return comparisons;
    }

    private List<SourceBand> counterparts(List<SourceBand> noisy, Product product, String what) {
        List<String> names = names(noisy);
        List<String> wanted = names.stream().allMatch(product::containsBand) ? names : List.of();
        Optional<Unit> usual = Optional.of(noisy.get(0).output().role())
                .filter(BandRole::hasUnit)
                .map(role -> role.unit().filtered());
        List<SourceBand> bands = ProductInput.of(product, wanted, givenUnit().map(Unit::filtered), usual, kept())
                .bands();
        return BandMatching.of(names, names(bands), what).stream()
                .map(bands::get)
                .toList();
    }

    List<Execution.AssessedBand> assessed() {
        return List.copyOf(assessed);
    }

    private void assess(
            Product source,
            Product result,
            List<Comparison> comparisons,
            List<Region> areas,
            Report report,
            ProgressMonitor pm) {
        assessed.clear();
        pm.beginTask("Assessing", STEPS_PER_BAND * comparisons.size());
        try {
            for (Comparison comparison : comparisons) {
                int[] done = {0};
                Assessment assessment =
                        Assessment.of(comparison.noisy(), comparison.filtered(), comparison.truth(), areas, part -> {
                            OperatorErrors.checkCancelled(pm);
                            int steps = (int) (part * STEPS_PER_BAND);
                            pm.worked(steps - done[0]);
                            done[0] = steps;
                        });
                assessed.add(new Execution.AssessedBand(
                        source,
                        new InputBand(comparison.noisy()),
                        result,
                        new InputBand(comparison.filtered()),
                        assessment));
                String name = comparison.filtered().name();
                report.write(entry -> tabulate(assessment, Report.child(entry, name)));
                getLogger().info("Speckle-Assess: " + name + summary(assessment.measures()));
                for (Assessment.OfRegion area : assessment.regions()) {
                    getLogger().info("Speckle-Assess: " + name + " in " + area.region() + summary(area.measures()));
                }
            }
        } finally {
            pm.done();
        }
    }

    private static String summary(List<Measure> measures) {
        return measures.stream()
                .map(measure -> System.lineSeparator() + "  " + measure.label() + ": " + measure.text()
                        + MeasureText.ideal(measure)
                                .map(ideal -> " (ideal: " + ideal + ")")
                                .orElse(""))
                .collect(Collectors.joining());
    }

    private static void tabulate(Assessment assessment, MetadataElement table) {
        tabulate(assessment.measures(), table);
        for (int k = 0; k < assessment.regions().size(); k++) {
            Assessment.OfRegion area = assessment.regions().get(k);
            MetadataElement element = Report.child(table, "region_" + (k + 1));
            element.setAttributeString("region", area.region().toString());
            tabulate(area.measures(), element);
        }
    }

    private static void tabulate(List<Measure> measures, MetadataElement table) {
        for (Measure measure : measures) {
            table.setAttributeDouble(measure.key(), measure.value());
            Objects.requireNonNull(table.getAttribute(measure.key())).setDescription(measure.label());
        }
    }
}
