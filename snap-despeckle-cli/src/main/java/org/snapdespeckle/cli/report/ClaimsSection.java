package org.snapdespeckle.cli.report;

import static org.snapdespeckle.core.internal.method.baseline.Baseline.AA;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.CED;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.FROST;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.GAMMA_MAP;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.H_PO;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.LEE;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.LEE_SIGMA;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.MEDIAN;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.MIDAL;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.PERONA_MALIK;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.PPB;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.SO;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.SRAD;
import static org.snapdespeckle.core.internal.method.baseline.Baseline.TVH;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snapdespeckle.core.IntensitySource;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.internal.method.baseline.Baseline;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.SpeckleSimulator;
import org.snapdespeckle.scene.Progress;
import org.snapdespeckle.scene.Workers;

/** The manual's tables of each paper's method beside the filters that it claims to beat, and whether it does. */
public final class ClaimsSection {
    private static final List<Integer> LOOKS = List.of(1, 4);
    private static final List<Score> FIDELITY = List.of(Score.PSNR, Score.SSIM);
    private static final List<Claim> CLAIMS = List.of(
            new Claim(Method.PATCH_ORDERING, FIDELITY, List.of(PPB, MIDAL, H_PO)),
            new Claim(Method.DIFFUSION, FIDELITY, List.of(PPB, SRAD, PERONA_MALIK, CED)),
            new Claim(Method.VARIATIONAL, FIDELITY, List.of(LEE, AA, SO, TVH)),
            new Claim(Method.L0, List.of(Score.SEA_ENL, Score.TOWN_EDGES), List.of(LEE_SIGMA, PPB)),
            new Claim(
                    Method.NORMALIZED_CONVOLUTION,
                    List.of(Score.BLOCK_ENL, Score.DEFLECTION),
                    List.of(LEE_SIGMA, FROST, GAMMA_MAP, MEDIAN)));

    /** For each filter, its assessment at each number of looks. */
    private final Map<Entrant, List<Assessment>> results = new HashMap<>();

    /** That a method has higher scores than each of its rivals. */
    private record Claim(Method method, List<Score> scores, List<Baseline> rivals) {
        Stream<Entrant> entrants() {
            return Stream.concat(Stream.of(Entrant.of(method)), rivals.stream().map(Entrant::of));
        }
    }

    private ClaimsSection(List<Entrant> entrants, Workers workers, DoubleConsumer listener) {
        Progress progress = new Progress((long) LOOKS.size() * entrants.size(), listener);
        SimulatedScene scene = new SimulatedScene(0);
        for (int looks : LOOKS) {
            IntensitySource noisy = scene.speckled(new SpeckleSimulator(looks, 0, 3));
            List<Assessment> assessments = workers.map(entrants, entrant -> {
                FilterRun run = FilterRun.of(entrant.settings().with(Parameter.LOOKS.name(), looks), noisy);
                progress.part(1).accept(1);
                return Score.assess(noisy, run.filtered(), scene.truth());
            });
            for (int k = 0; k < entrants.size(); k++) {
                results.computeIfAbsent(entrants.get(k), entrant -> new ArrayList<>())
                        .add(assessments.get(k));
            }
        }
    }

    /** Whether one of these methods comes from a paper with a claim. */
    public static boolean concerns(List<Method> methods) {
        return CLAIMS.stream().anyMatch(claim -> methods.contains(claim.method));
    }

    /** The page with this section measured afresh: in place of the one with its heading, or else at the end. */
    public static byte[] within(String page, List<Method> methods, Workers workers, DoubleConsumer progress) {
        List<Claim> claims =
                CLAIMS.stream().filter(claim -> methods.contains(claim.method)).toList();
        ClaimsSection measured = new ClaimsSection(
                claims.stream().flatMap(Claim::entrants).distinct().toList(), workers, progress);
        List<Map<String, Object>> tables = claims.stream().map(measured::table).toList();
        String section = new String(Templates.render("claims.md", Map.of("tables", tables)), StandardCharsets.UTF_8);
        String heading = Pattern.quote(section.lines().findFirst().orElseThrow());
        Matcher old = Pattern.compile("(?ms)^" + heading + "$.*?(?=^##? |\\z)").matcher(page);
        boolean found = old.find();
        String before = found ? page.substring(0, old.start()) : page.isEmpty() ? "" : page + "\n";
        String after = found && old.end() < page.length() ? "\n" + page.substring(old.end()) : "";
        return (before + section + after).getBytes(StandardCharsets.UTF_8);
    }

    private Map<String, Object> table(Claim claim) {
        Entrant method = Entrant.of(claim.method);
        List<String> headings = LOOKS.stream()
                .flatMap(looks -> claim.scores.stream().map(score -> heading(score, looks)))
                .toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        rows.add(row("**" + method.name() + "**", method, claim.scores, "-"));
        for (Baseline baseline : claim.rivals) {
            Entrant rival = Entrant.of(baseline);
            rows.add(row(rival.name(), rival, claim.scores, verdict(method, rival, claim.scores)));
        }
        return Map.of("method", method.name(), "headings", headings, "rows", rows);
    }

    private static String heading(Score score, int looks) {
        return score.label() + ", " + looks + (looks == 1 ? " look" : " looks");
    }

    private Map<String, Object> row(String name, Entrant entrant, List<Score> scores, String verdict) {
        List<String> cells = resultsOf(entrant).stream()
                .flatMap(result -> scores.stream().map(score -> score.text(result)))
                .toList();
        return Map.of("name", name, "cells", cells, "verdict", verdict);
    }

    private String verdict(Entrant method, Entrant rival, List<Score> scores) {
        int wins = 0;
        for (int k = 0; k < LOOKS.size(); k++) {
            for (Score score : scores) {
                wins += score.isHigher(
                                resultsOf(method).get(k), resultsOf(rival).get(k))
                        ? 1
                        : 0;
            }
        }
        int contests = LOOKS.size() * scores.size();
        return wins == contests ? "holds" : "fails " + (contests - wins) + " of " + contests;
    }

    private List<Assessment> resultsOf(Entrant entrant) {
        return Objects.requireNonNull(results.get(entrant));
    }
}
