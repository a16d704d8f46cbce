package org.snapdespeckle.ui.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.snapdespeckle.core.quality.Assessment;
import org.snapdespeckle.core.quality.Measure;
import org.snapdespeckle.ops.MeasureText;

/** A row for each measure with its ideal, and a column for each band and for each of its regions. */
@SuppressWarnings("serial")
final class MeasureTable extends AbstractTableModel {
    private final List<String> headings = new ArrayList<>(List.of("Measure", "Ideal"));
    private final List<List<Measure>> columns = new ArrayList<>();
    private final List<String> labels;

    MeasureTable(List<AssessmentPanel.Result> results) {
        for (AssessmentPanel.Result result : results) {
            headings.add(result.name());
            columns.add(result.assessment().measures());
            for (Assessment.OfRegion area : result.assessment().regions()) {
                headings.add(result.name() + " in " + area.region());
                columns.add(area.measures());
            }
        }
        labels = columns.stream()
                .flatMap(List::stream)
                .map(Measure::label)
                .distinct()
                .toList();
    }

    @Override
    public int getRowCount() {
        return labels.size();
    }

    @Override
    public int getColumnCount() {
        return headings.size();
    }

    @Override
    public String getColumnName(int column) {
        return headings.get(column);
    }

    @Override
    public String getValueAt(int row, int column) {
        String label = labels.get(row);
        if (column == 0) {
            return label;
        }
        Stream<Measure> candidates =
                column == 1 ? columns.stream().flatMap(List::stream) : columns.get(column - 2).stream();
        return candidates
                .filter(measure -> measure.label().equals(label))
                .findFirst()
                .map(measure -> column == 1 ? MeasureText.ideal(measure).orElse("") : measure.text())
                .orElse("");
    }

    /** With its headings and tabs between the columns, as spreadsheets take it. */
    String text() {
        Stream<String> rows = IntStream.range(0, getRowCount())
                .mapToObj(row -> IntStream.range(0, getColumnCount())
                        .mapToObj(column -> getValueAt(row, column))
                        .collect(Collectors.joining("\t")));
        return Stream.concat(Stream.of(String.join("\t", headings)), rows).collect(Collectors.joining("\n", "", "\n"));
    }
}
