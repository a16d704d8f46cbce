package org.snapdespeckle.ui.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;
import org.snapdespeckle.ui.Screen;

class RoomTest {
    @Test
    void aWindowGrowsOnceUntilThePanelBelowItsGraphFits() throws InterruptedException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display; run under xvfb-run");
        Dimension wanted = new Dimension(400, 260);
        JPanel panel = new JPanel();
        JTabbedPane tabs = new JTabbedPane();
        JFrame frame = Screen.get(() -> {
            panel.setPreferredSize(wanted);
            Room.makeWhenShown(panel);
            tabs.add("Read", new JPanel());
            tabs.add("Despeckle", panel);
            JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, new JPanel(), tabs);
            split.setResizeWeight(0.4);
            split.setDividerLocation(150);
            JFrame window = new JFrame();
            window.add(split);
            window.setSize(300, 260);
            window.setVisible(true);
            return window;
        });
        try {
            Screen.act(() -> tabs.setSelectedIndex(1));
            Screen.await(() -> panel.getWidth() >= wanted.width && panel.getHeight() >= wanted.height);

            Screen.act(() -> tabs.setSelectedIndex(0));
            Screen.act(() -> frame.setSize(310, 270));
            Screen.await(() -> panel.getParent().getWidth() <= 310);
            Screen.act(() -> tabs.setSelectedIndex(1));
            assertThat(Screen.get(frame::getWidth)).isEqualTo(310);
        } finally {
            Screen.act(frame::dispose);
        }
    }
}
