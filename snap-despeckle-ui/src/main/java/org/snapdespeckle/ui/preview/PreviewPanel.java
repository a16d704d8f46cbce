package org.snapdespeckle.ui.preview;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.core.Parameter;
import org.snapdespeckle.core.Region;
import org.snapdespeckle.core.SpeckleStatistics;
import org.snapdespeckle.ui.model.Processing;
import org.snapdespeckle.ui.model.Rival;
import org.snapdespeckle.ui.model.SceneServices;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;
import org.snapdespeckle.ui.preview.CropView.Pictures;
import org.snapdespeckle.ui.widgets.BackgroundWorker;
import org.snapdespeckle.ui.widgets.BackgroundWorker.Job;
import org.snapdespeckle.ui.widgets.Figures;
import org.snapdespeckle.ui.widgets.Note;
import org.snapdespeckle.ui.widgets.Widgets;

/** The preview: decides when to compute a crop, and shows what comes of it. It computes only while it is showing. */
@SuppressWarnings("serial")
public final class PreviewPanel extends JPanel {
    /** What is being looked at. */
    public enum Purpose {
        FILTER,
        /** A filter of phase, whose coherence takes the place of the ratio image. */
        INTERFEROGRAM,
        SIMULATION,
        /** A filtered product that exists already. */
        ASSESSMENT;

        boolean hasRivals() {
            return this == FILTER || this == INTERFEROGRAM;
        }
    }

    private static final int TYPING_PAUSE_MILLIS = 300;

    private final Processing processing;
    private final Purpose purpose;
    private final UnaryOperator<String> wording;
    private final Consumer<SpeckleStatistics> onSpeckle;
    private final BackgroundWorker worker = new BackgroundWorker();
    private final BackgroundWorker thumbnails = new BackgroundWorker();
    private final Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> compute());
    private final CropView view = new CropView();
    private final JComboBox<String> band = new JComboBox<>();
    private final JCheckBox ratio = new JCheckBox("Ratio image");
    private final JButton button = new JButton("Preview");
    private final RivalChooser rivals = new RivalChooser(this::rivalChosen);
    private final Readout readout;
    private final Note failure = new Note("preview.problem", Note.Tone.ERROR);
    private @Nullable Selection selection;
    private @Nullable Map<String, String> values;
    private @Nullable CropRun run;
    private @Nullable Region attempted;
    private @Nullable CropRun rivalRun;
    private @Nullable CropResult outcome;
    private @Nullable Channel pictured;
    private @Nullable String visitedScene;
    private boolean live;
    private boolean requested;

    /** The wording turns an operator's message into one for this panel. */
    public PreviewPanel(
            Processing processing,
            Purpose purpose,
            UnaryOperator<String> wording,
            Consumer<SpeckleStatistics> onSpeckle) {
        super(new BorderLayout(0, 4));
        this.processing = processing;
        this.purpose = purpose;
        this.wording = wording;
        readout = new Readout(purpose);
        this.onSpeckle = onSpeckle;
        pause.setRepeats(false);
        add(controls(), BorderLayout.NORTH);
        add(view, BorderLayout.CENTER);
        JPanel below = new JPanel(new BorderLayout(0, 4));
        below.add(new PlaceBar(view, this::schedule, this::goToView), BorderLayout.NORTH);
        below.add(readout, BorderLayout.CENTER);
        add(below, BorderLayout.SOUTH);
        // The message lies over the view: beside it, it would change the crop's size and so start another attempt.
        failure.setOpaque(true);
        failure.setBackground(getBackground());
        view.setLayout(new BorderLayout());
        view.add(failure, BorderLayout.SOUTH);
        CropGestures.install(view, this::schedule);
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                reset();
            }
        });
    }

    private JPanel controls() {
        band.setName("preview.band");
        band.setRenderer(Widgets.plainRenderer());
        band.setPrototypeDisplayValue("Sigma0_VV");
        band.addActionListener(event -> {
            view.setPictures(null);
            reset();
        });
        Widgets.explain(band, "The band that the preview shows.");
        ratio.setName("preview.ratio");
        ratio.addItemListener(event -> {
            view.showRatio(ratio.isSelected());
            readout.showRatio(ratio.isSelected());
        });
        ratio.setSelected(purpose == Purpose.ASSESSMENT);
        Widgets.explain(
                ratio,
                "Shows the speckled image divided by the smooth one. It should look like pure speckle: any structure"
                        + " in it is detail that a filter removed.");
        if (purpose == Purpose.INTERFEROGRAM) {
            ratio.setText("Coherence");
            view.setRatioName("Coherence");
            Widgets.explain(
                    ratio,
                    "Shows the coherence in place of the phase, from black at 0 to white at 1. Goldstein's filter"
                            + " passes on the coherence band of the source.");
        }
        button.setName("preview.start");
        button.addActionListener(event -> request());
        Widgets.explain(button, "Runs the graph, as last validated, up to this operator on a sample of the scene.");
        JPanel buttons = new JPanel(new BorderLayout(Widgets.GAP, 0));
        buttons.add(ratio, BorderLayout.CENTER);
        buttons.add(button, BorderLayout.EAST);
        JPanel controls = new JPanel(new BorderLayout(Widgets.GAP, 4));
        if (purpose.hasRivals()) {
            controls.add(rivals, BorderLayout.SOUTH);
        }
        controls.add(band, BorderLayout.CENTER);
        controls.add(buttons, BorderLayout.EAST);
        return controls;
    }

    /** Whether to follow every change, or to wait for the button. */
    public void setLive(boolean follow) {
        live = follow;
        button.setVisible(!follow);
    }

    /** Sets what to preview; null stands for no usable input, and for values that are not allowed. */
    public void update(@Nullable Selection newSelection, @Nullable Map<String, String> newValues) {
        boolean newInput = !Objects.equals(selection, newSelection);
        if (!newInput && Objects.equals(values, newValues)) {
            return;
        }
        selection = newSelection;
        values = newValues;
        if (newInput) {
            listBands();
            view.setPictures(null);
        }
        reset();
    }

    private void listBands() {
        List<Channel> channels = selection == null ? List.of() : selection.channels();
        DefaultComboBoxModel<String> model =
                new DefaultComboBoxModel<>(channels.stream().map(Channel::name).toArray(String[]::new));
        if (model.getIndexOf(band.getSelectedItem()) >= 0) {
            model.setSelectedItem(band.getSelectedItem());
        }
        band.setModel(model);
    }

    /** Abandons what is running and forgets what was learnt. */
    private void reset() {
        pause.stop();
        worker.abandon();
        run = null;
        rivalRun = null;
        attempted = null;
        outcome = null;
        requested = false;
        view.dropResult();
        readout.setResult(null);
        readout.setTime("");
        failure.say("");
        band.setEnabled(selection != null);
        button.setEnabled(selection != null && values != null);
        if (selection == null) {
            view.setMessage("No bands to preview");
        } else if (values == null) {
            view.setMessage("Correct the marked value");
        } else {
            view.setScene(channel(selection).source().bounds());
            view.setMessage(live ? "" : "Press Preview");
            rivals.offer(
                    purpose.hasRivals() ? Rival.allFor(selection, channel(selection)) : List.of(),
                    purpose == Purpose.INTERFEROGRAM);
            if (isShowing() && !selection.services().sceneName().equals(visitedScene)) {
                visitedScene = selection.services().sceneName();
                followView(selection);
            }
            schedule();
        }
    }

    private void goToView() {
        if (selection != null && !followView(selection)) {
            failure.say("No image view of this scene is selected. Open one of its bands in SNAP.");
        }
    }

    private boolean followView(Selection bands) {
        Optional<SceneServices.ViewedPlace> viewed = bands.services().viewedPlace(bands);
        viewed.ifPresent(place -> {
            int index = ViewedBand.among(
                    bands.channels().stream().map(Channel::name).toList(), place.band());
            if (index >= 0 && index != band.getSelectedIndex()) {
                band.setSelectedIndex(index);
            }
            failure.say("");
            view.centreOn(place.x(), place.y());
            schedule();
        });
        return viewed.isPresent();
    }

    private void rivalChosen() {
        rivalRun = null;
        view.setRival("", null);
        readout.setRival(null);
        if (attempted != null) {
            compute();
        }
    }

    private Channel channel(Selection bands) {
        return bands.channels().get(band.getSelectedIndex());
    }

    private void request() {
        requested = true;
        compute();
    }

    private void schedule() {
        if ((live || requested) && isShowing() && !view.crop().equals(attempted)) {
            pause.restart();
        }
    }

    private void compute() {
        if (selection == null || values == null) {
            return;
        }
        Channel channel = channel(selection);
        if (run == null) {
            run = new CropRun(processing, values, selection, channel);
        }
        CropRun current = run;
        Region crop = view.crop();
        attempted = crop;
        failure.say("");
        if (outcome != null && outcome.pictures().crop().equals(crop)) {
            worker.submit(job -> finish(job, current), this::fail);
        } else {
            outcome = null;
            readout.setResult(null);
            view.setMessage("Reading\u2026");
            worker.submit(job -> run(job, current, crop), this::fail);
        }
    }

    /** Runs on the worker's thread, and touches Swing only through the job. */
    private void run(Job job, CropRun current, Region crop) {
        Pictures input = current.input(job, crop);
        job.publish(() -> {
            view.setPictures(input);
            view.setMessage("Measuring the scene\u2026");
            requestThumbnail();
        });
        Optional<SpeckleStatistics> speckle = current.learn(job);
        job.publish(() -> {
            speckle.ifPresent(onSpeckle);
            view.setMessage("Computing\u2026");
        });
        CropResult result = current.result(job, crop, purpose != Purpose.SIMULATION);
        job.publish(() -> {
            outcome = result;
            view.setPictures(result.pictures());
            view.setMessage("");
            readout.setResult(result);
        });
        if (purpose != Purpose.ASSESSMENT) {
            current.time(crop);
            int threads = Runtime.getRuntime().availableProcessors();
            OptionalDouble seconds = current.sceneSeconds(threads);
            job.publish(() -> seconds.ifPresent(total -> readout.setTime(Figures.sceneTime(total, threads))));
        }
        finish(job, current);
    }

    /** Goes on to the left side, once the right side is on show. */
    private void finish(Job job, CropRun current) {
        Optional<SpeckleStatistics> speckle = current.learn(job);
        job.publish(() -> {
            view.setMessage("");
            rivals.chosen().ifPresent(rival -> speckle.ifPresent(found -> compare(rival, found)));
        });
    }

    private void compare(Rival rival, SpeckleStatistics speckle) {
        if (selection == null || values == null || outcome == null) {
            return;
        }
        CropResult own = outcome;
        if (rivalRun == null) {
            String looks = Parameter.LOOKS.name();
            Map<String, String> given = Map.of(
                    looks, values.getOrDefault(looks, ""), Rival.MEASURED_LOOKS, String.valueOf(speckle.looks()));
            rivalRun = new CropRun(rival.processing(), given, selection, channel(selection));
        }
        CropRun other = rivalRun;
        view.setMessage("Computing " + rival.label() + "\u2026");
        worker.submit(
                job -> {
                    other.learn(job);
                    CropResult result = other.beside(job, own);
                    job.publish(() -> {
                        view.setRival(rival.label(), result.pictures());
                        view.setMessage("");
                        readout.setRival(result);
                    });
                },
                this::fail);
    }

    /** Fills the locator on a thread of its own, since that reads from all over the scene. */
    private void requestThumbnail() {
        if (selection == null || channel(selection).equals(pictured)) {
            return;
        }
        Channel channel = channel(selection);
        SceneServices services = selection.services();
        pictured = channel;
        view.setThumbnail(null);
        if (view.crop().equals(channel.source().bounds())) {
            // The locator is hidden, until a zoom brings the next request.
            pictured = null;
            return;
        }
        thumbnails.submit(
                job -> job.shielded(() -> {
                    Optional<BufferedImage> picture = services.thumbnail(channel, Locator.SIDE)
                            .map(small -> {
                                float[] pixels = small.read(small.bounds());
                                return AmplitudeStretch.stretching(pixels).picture(pixels, small.bounds());
                            });
                    job.publish(() -> picture.ifPresent(view::setThumbnail));
                    return picture;
                }),
                cause -> Logger.getLogger(PreviewPanel.class.getName()).log(Level.INFO, "No thumbnail", cause));
    }

    private void fail(Throwable cause) {
        view.setMessage(outcome == null ? "No preview" : "");
        if (cause instanceof DespeckleException) {
            failure.say(wording.apply(String.valueOf(cause.getMessage())));
            return;
        }
        Logger.getLogger(PreviewPanel.class.getName()).log(Level.INFO, "The preview failed", cause);
        failure.say("The preview failed: " + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    }
}
