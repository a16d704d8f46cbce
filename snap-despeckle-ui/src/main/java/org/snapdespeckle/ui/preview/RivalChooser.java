package org.snapdespeckle.ui.preview;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.snapdespeckle.ui.model.Rival;
import org.snapdespeckle.ui.widgets.Widgets;

/** Chooses what the left side of the wipe shows: the input, or another filter. */
@SuppressWarnings("serial")
final class RivalChooser extends JPanel {
    private static final String INPUT = "Unfiltered";

    private final JComboBox<String> box = new JComboBox<>(new String[] {INPUT});
    private List<Rival> rivals = List.of();

    RivalChooser(Runnable onChoice) {
        super(new BorderLayout(Widgets.GAP, 0));
        box.setName("preview.rival");
        box.setPrototypeDisplayValue(INPUT);
        box.setMaximumRowCount(16);
        box.addActionListener(event -> onChoice.run());
        Widgets.explain(
                box,
                "What the left side of the wipe shows. Other filters run with their defaults,"
                        + " and SNAP's speckle filters with the measured looks, rounded to 1 to 4.");
        JLabel label = new JLabel("Compare with:");
        label.setLabelFor(box);
        add(label, BorderLayout.WEST);
        add(box, BorderLayout.CENTER);
    }

    /** Lists these, and keeps the choice if it is among them. The first that is ever offered may start as chosen. */
    void offer(List<Rival> offered, boolean chosenAtFirst) {
        boolean first = rivals.isEmpty() && !offered.isEmpty();
        rivals = offered;
        DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(
                Stream.concat(Stream.of(INPUT), offered.stream().map(Rival::label))
                        .toArray(String[]::new));
        if (first && chosenAtFirst) {
            model.setSelectedItem(offered.get(0).label());
        } else if (model.getIndexOf(box.getSelectedItem()) >= 0) {
            model.setSelectedItem(box.getSelectedItem());
        }
        box.setModel(model);
    }

    Optional<Rival> chosen() {
        return box.getSelectedIndex() > 0 ? Optional.of(rivals.get(box.getSelectedIndex() - 1)) : Optional.empty();
    }
}
