package org.snapdespeckle.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.Scrollable;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Method;
import org.snapdespeckle.ui.form.ParameterForm;
import org.snapdespeckle.ui.model.OperatorModel;
import org.snapdespeckle.ui.preview.PreviewPanel;
import org.snapdespeckle.ui.widgets.Room;
import org.snapdespeckle.ui.widgets.Widgets;

/** An operator's panel, in its dialog and in Graph Builder: the form, and beside it the preview. */
@SuppressWarnings("serial")
public final class OperatorPanel extends JPanel implements Scrollable {
    private final ParameterForm form;
    private final @Nullable PreviewPanel preview;

    public OperatorPanel(OperatorModel model) {
        super(new BorderLayout(Widgets.GAP, 0));
        form = new ParameterForm(model, this::changed);
        preview = model.processing()
                .map(processing -> new PreviewPanel(processing, purposeOf(model), model::wording, form::showSpeckle))
                .orElse(null);
        JScrollPane scroller = new JScrollPane(form);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setViewportBorder(null);
        // A scroll bar takes its room from the form, so that the crop keeps its size.
        scroller.setPreferredSize(form.getPreferredScrollableViewportSize());
        setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        add(scroller, preview == null ? BorderLayout.CENTER : BorderLayout.WEST);
        if (preview != null) {
            add(preview, BorderLayout.CENTER);
            Room.makeWhenShown(this);
        }
    }

    private static PreviewPanel.Purpose purposeOf(OperatorModel model) {
        return model.method()
                .map(method -> method == Method.INTERFEROMETRIC
                        ? PreviewPanel.Purpose.INTERFEROGRAM
                        : PreviewPanel.Purpose.FILTER)
                .orElse(PreviewPanel.Purpose.SIMULATION);
    }

    public ParameterForm form() {
        return form;
    }

    private void changed() {
        if (preview != null) {
            preview.update(form.selection().orElse(null), form.problem().isEmpty() ? form.values() : null);
        }
    }

    /**
     * SNAP does not say where a panel is used, but only an operator's dialog puts it into a scroll pane. Anywhere else
     * a preview may pull a whole graph, so it waits to be asked.
     */
    @Override
    public void addNotify() {
        if (preview != null) {
            preview.setLive(getParent() instanceof JViewport);
        }
        super.addNotify();
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension(Widgets.em(20), Widgets.em(12));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return 1;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return 1;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return true;
    }
}
