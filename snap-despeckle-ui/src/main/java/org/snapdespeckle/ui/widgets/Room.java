package org.snapdespeckle.ui.widgets;

import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.HierarchyEvent;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;

/** Makes room for a panel in a window that was sized without it, as Graph Builder's and Batch Processing's are. */
public final class Room {
    /** What stays of the graph above the panel, in ems: one row of nodes. */
    private static final int GRAPH_HEIGHT = 10;

    /** The key under which a window notes that it has grown. After that its size is the user's choice. */
    private static final String MADE = Room.class.getName();

    private Room() {}

    /** Lets the window grow when the panel first shows, as far as the panel needs it and the screen allows. */
    public static void makeWhenShown(JComponent panel) {
        panel.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && panel.isShowing()) {
                SwingUtilities.invokeLater(() -> make(panel));
            }
        });
    }

    private static void make(JComponent panel) {
        Window window = SwingUtilities.getWindowAncestor(panel);
        if (window == null || !panel.isShowing() || panel.getRootPane().getClientProperty(MADE) != null) {
            return;
        }
        window.validate();
        Dimension wanted = panel.getPreferredSize();
        int width = Math.max(0, wanted.width - panel.getWidth());
        int height = Math.max(0, wanted.height - panel.getHeight());
        if (width == 0 && height == 0) {
            return;
        }
        panel.getRootPane().putClientProperty(MADE, true);
        Rectangle screen = usableScreen(window);
        Rectangle bounds = window.getBounds();
        bounds.width = Math.max(bounds.width, Math.min(bounds.width + width, screen.width));
        bounds.height = Math.max(bounds.height, Math.min(bounds.height + height, screen.height));
        bounds.x = Math.max(screen.x, Math.min(bounds.x, screen.x + screen.width - bounds.width));
        bounds.y = Math.max(screen.y, Math.min(bounds.y, screen.y + screen.height - bounds.height));
        window.setBounds(bounds);
        window.validate();
        if (SwingUtilities.getAncestorOfClass(JSplitPane.class, panel) instanceof JSplitPane split
                && split.getOrientation() == JSplitPane.VERTICAL_SPLIT) {
            int divider = split.getDividerLocation();
            int needed = divider - (wanted.height - panel.getHeight());
            split.setDividerLocation(Math.min(divider, Math.max(needed, Widgets.em(GRAPH_HEIGHT))));
        }
    }

    private static Rectangle usableScreen(Window window) {
        Rectangle screen = window.getGraphicsConfiguration().getBounds();
        Insets bars = window.getToolkit().getScreenInsets(window.getGraphicsConfiguration());
        return new Rectangle(
                screen.x + bars.left,
                screen.y + bars.top,
                screen.width - bars.left - bars.right,
                screen.height - bars.top - bars.bottom);
    }
}
