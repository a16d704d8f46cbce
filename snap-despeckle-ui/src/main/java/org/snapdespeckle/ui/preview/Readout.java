package org.snapdespeckle.ui.preview;

import java.awt.Dimension;
import java.awt.GridLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.ui.widgets.Widgets;

/** The lines of figures under the preview. */
@SuppressWarnings("serial")
final class Readout extends JPanel {
    private static final String OF_SPECKLE = "Measured on this crop. ENL is the equivalent number of looks in 32 x 32"
            + " blocks, before and after; texture lowers it. Bias is the change of mean intensity. An ideal filter"
            + " leaves a ratio image with mean 1 and the input's looks.";
    private static final String OF_PHASE = "Measured on this crop, before and after. A residue is a point around which"
            + " the phase turns a whole cycle. Residues hinder unwrapping, but few of them do not prove the phase"
            + " right.";

    private final JLabel measures = new JLabel(" ");
    private final JLabel rivalMeasures = new JLabel(" ");
    private final JLabel time = new JLabel(" ");
    private @Nullable CropResult result;
    private @Nullable CropResult rival;
    private boolean ratio;

    Readout(PreviewPanel.Purpose purpose) {
        super(new GridLayout(0, 1, 0, 2));
        measures.setName("preview.measures");
        Widgets.explain(measures, purpose == PreviewPanel.Purpose.INTERFEROGRAM ? OF_PHASE : OF_SPECKLE);
        rivalMeasures.setName("preview.rival.measures");
        Widgets.explain(rivalMeasures, "The same measures for the filter on the left side.");
        time.setName("preview.time");
        Widgets.explain(
                time,
                "Extrapolated from the processor time of this crop to all the bands that are taken."
                        + " Reading, writing and other operators come on top.");
        add(measures);
        if (purpose.hasRivals()) {
            add(rivalMeasures);
        }
        if (purpose != PreviewPanel.Purpose.ASSESSMENT) {
            add(time);
        }
        setPreferredSize(new Dimension(1, getPreferredSize().height));
    }

    void setResult(@Nullable CropResult newResult) {
        result = newResult;
        setRival(null);
    }

    void setRival(@Nullable CropResult newRival) {
        rival = newRival;
        update();
    }

    void showRatio(boolean shown) {
        ratio = shown;
        update();
    }

    void setTime(String text) {
        time.setText(text.isEmpty() ? " " : text);
    }

    private void update() {
        measures.setText(result == null ? " " : line(result));
        rivalMeasures.setText(rival == null ? " " : "Left: " + line(rival));
    }

    private String line(CropResult shown) {
        return ratio ? shown.ratioMeasures() : shown.measures();
    }
}
