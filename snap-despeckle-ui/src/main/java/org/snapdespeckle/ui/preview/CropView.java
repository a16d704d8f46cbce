package org.snapdespeckle.ui.preview;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.ui.widgets.Widgets;

/** Paints a crop: two versions of it on either side of a wipe, or their ratio images, and a locator. */
@SuppressWarnings("serial")
final class CropView extends JPanel {
    static final Color BACKDROP = new Color(0x2B2F36);
    private static final Color SHADE = new Color(0, 0, 0, 160);
    static final Color ACCENT = new Color(0xFFC83D);

    private static final int HANDLE = 11;

    private final Locator locator = new Locator();
    private Runnable onViewport = () -> {};
    private @Nullable Pictures rival;
    private String rivalName = "";
    private Viewport viewport = Viewport.of(new Region(0, 0, 1, 1));
    private @Nullable Pictures pictures;
    private double wipe = 0.5;
    private boolean showsRatio;
    private String ratioName = "Ratio";
    private String message = "";

    /** The pictures of one crop; the result may be still to come. */
    record Pictures(
            Region crop,
            BufferedImage before,
            @Nullable BufferedImage after,
            @Nullable BufferedImage ratio) {}

    CropView() {
        setName("crop");
        setFont(Widgets.font());
        setBackground(BACKDROP);
        setFocusable(true);
        setPreferredSize(new Dimension(400, 340));
        getAccessibleContext().setAccessibleName("Preview");
    }

    Region crop() {
        return viewport.crop(getWidth(), getHeight());
    }

    Viewport viewport() {
        return viewport;
    }

    /** The listener hears of every change of place or zoom, also in the middle of a gesture. */
    void setViewportListener(Runnable listener) {
        onViewport = listener;
    }

    /** Looks at a scene, in the same place as before if it has the same size. */
    void setScene(Region scene) {
        if (!scene.equals(viewport.scene())) {
            look(Viewport.of(scene).zoomed(viewport.zoom()));
        }
    }

    void centreOn(int x, int y) {
        look(viewport.at(x, y));
    }

    void setZoom(double zoom) {
        look(viewport.zoomed(zoom));
    }

    private void look(Viewport newViewport) {
        viewport = newViewport;
        onViewport.run();
        repaint();
    }

    void setThumbnail(@Nullable BufferedImage picture) {
        locator.setThumbnail(picture);
        repaint();
    }

    void setPictures(@Nullable Pictures newPictures) {
        pictures = newPictures;
        rival = null;
        repaint();
    }

    /** Puts another filter's result for the same crop on the left side, or with null the input again. */
    void setRival(String name, @Nullable Pictures result) {
        rivalName = name;
        rival = result;
        repaint();
    }

    /** Keeps the input on show, without a result that no longer holds. */
    void dropResult() {
        setPictures(pictures == null ? null : new Pictures(pictures.crop(), pictures.before(), null, null));
    }

    void showRatio(boolean ratio) {
        showsRatio = ratio;
        repaint();
    }

    /** Names the picture that takes the place of the ratio image. */
    void setRatioName(String name) {
        ratioName = name;
    }

    /** Shows a few words in the middle, or none. */
    void setMessage(String text) {
        message = text;
        repaint();
    }

    int wipeX() {
        Rectangle frame = frame();
        return frame.x + (int) Math.round(wipe * frame.width);
    }

    void setWipeX(int x) {
        Rectangle frame = frame();
        wipe = Math.max(0, Math.min(1, (double) (x - frame.x) / frame.width));
        repaint();
    }

    boolean isOnWipe(Point point) {
        return hasWipe() && Math.abs(point.x - wipeX()) <= HANDLE;
    }

    boolean isOnMap(Point point) {
        return hasMap() && map().contains(point);
    }

    /** Looks at the place that a point of the map stands for. */
    void centreOnMap(Point point) {
        Rectangle map = map();
        centreOn((int) ((point.x - map.x + 0.5) * viewport.scene().width() / map.width), (int)
                ((point.y - map.y + 0.5) * viewport.scene().height() / map.height));
    }

    private boolean hasWipe() {
        return (!showsRatio || rival != null) && pictures != null && pictures.after() != null;
    }

    private boolean hasMap() {
        return pictures != null && !crop().equals(viewport.scene());
    }

    /** Where the crop is painted. */
    private Rectangle frame() {
        int width = onScreen(crop().width());
        int height = onScreen(crop().height());
        return new Rectangle((getWidth() - width) / 2, (getHeight() - height) / 2, width, height);
    }

    private int onScreen(int pixels) {
        return (int) Math.round(pixels * viewport.zoom());
    }

    /** Where the locator is painted. */
    Rectangle map() {
        return Locator.bounds(viewport.scene(), getSize());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D pen = Widgets.smooth(graphics);
        if (pictures != null) {
            paintPictures(pen, pictures);
        }
        if (hasMap()) {
            locator.paint(pen, map(), viewport.scene(), crop());
        }
        if (!message.isEmpty()) {
            paintTag(pen, message, (getWidth() - tagWidth(message)) / 2, getHeight() / 2 - Widgets.em(1));
        }
        pen.dispose();
    }

    private void paintPictures(Graphics2D pen, Pictures shown) {
        boolean ratio = showsRatio && shown.ratio() != null;
        BufferedImage result = ratio ? shown.ratio() : shown.after();
        if (rival != null) {
            paintPicture(pen, ratio ? rival.ratio() : rival.after(), shown.crop(), 0);
        } else {
            paintPicture(pen, ratio ? result : shown.before(), shown.crop(), 0);
        }
        if (hasWipe()) {
            paintPicture(pen, result, shown.crop(), wipeX());
            paintWipe(pen, frame());
            String right = ratio ? ratioName : "After";
            paintTag(pen, right, getWidth() - tagWidth(right) - Widgets.GAP, Widgets.GAP);
        }
        String left = ratio ? ratioName : "Before";
        paintTag(pen, rival != null ? rivalName : left, Widgets.GAP, Widgets.GAP);
    }

    /** While the crop is being moved or zoomed, the old pictures go with the scene. */
    private void paintPicture(Graphics2D pen, @Nullable BufferedImage picture, Region place, int fromX) {
        Graphics2D part = (Graphics2D) pen.create();
        part.clipRect(fromX, 0, getWidth(), getHeight());
        part.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        part.drawImage(
                picture,
                frame().x + onScreen(place.x() - crop().x()),
                frame().y + onScreen(place.y() - crop().y()),
                onScreen(place.width()),
                onScreen(place.height()),
                null);
        part.dispose();
    }

    private void paintWipe(Graphics2D pen, Rectangle frame) {
        int x = wipeX();
        int y = frame.y + frame.height / 2;
        pen.setColor(ACCENT);
        pen.fillRect(x - 1, frame.y, 2, frame.height);
        pen.fillOval(x - HANDLE, y - HANDLE, 2 * HANDLE, 2 * HANDLE);
        pen.setColor(BACKDROP);
        for (int side = -1; side <= 1; side += 2) {
            pen.fillPolygon(new int[] {x + 2 * side, x + 2 * side, x + 8 * side}, new int[] {y - 4, y + 4, y}, 3);
        }
    }

    private int tagWidth(String text) {
        return getFontMetrics(getFont()).stringWidth(text) + 2 * Widgets.GAP;
    }

    private void paintTag(Graphics2D pen, String text, int x, int y) {
        FontMetrics metrics = pen.getFontMetrics();
        pen.setColor(SHADE);
        pen.fillRoundRect(x, y, tagWidth(text), metrics.getHeight() + 4, Widgets.GAP, Widgets.GAP);
        pen.setColor(Color.WHITE);
        pen.drawString(text, x + Widgets.GAP, y + 2 + metrics.getAscent());
    }
}
