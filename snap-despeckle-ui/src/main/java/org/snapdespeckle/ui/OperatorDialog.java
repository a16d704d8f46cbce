package org.snapdespeckle.ui;

import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.WindowConstants;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.OperatorCancelException;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.ui.DefaultIOParametersPanel;
import org.esa.snap.core.gpf.ui.SourceProductSelector;
import org.esa.snap.core.gpf.ui.TargetProductSelectorModel;
import org.esa.snap.graphbuilder.rcp.dialogs.SingleOperatorDialog;
import org.esa.snap.ui.AppContext;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.core.DespeckleException;
import org.snapdespeckle.ops.Execution;
import org.snapdespeckle.ops.InputBand;
import org.snapdespeckle.ui.assess.AssessmentPanel;
import org.snapdespeckle.ui.assess.ProductPair;
import org.snapdespeckle.ui.model.OperatorModel;
import org.snapdespeckle.ui.model.SceneServices;
import org.snapdespeckle.ui.model.SourceBands.Channel;
import org.snapdespeckle.ui.model.SourceBands.Selection;
import org.snapdespeckle.ui.widgets.Widgets;

/**
 * SNAP's dialog for one operator. Unlike that, it stops when measuring the scene fails or is cancelled, says a refusal
 * plainly, leaves no half-written product, and shows what Speckle-Assess has measured.
 */
final class OperatorDialog extends SingleOperatorDialog {
    private final OperatorModel model;
    /** The products that are being saved. SNAP disposes of each when its writing ends, which takes its bands away. */
    private final List<Product> saving = new ArrayList<>();

    /** Null if saves have overlapped: SNAP does not tell which of them failed. */
    private @Nullable PendingOutput output;

    OperatorDialog(String operator, AppContext context, String title, String helpId) {
        super(operator, context, title, helpId);
        model = OperatorModel.of(operator);
    }

    @Override
    public int show() {
        int result = super.show();
        if (model.processing().isEmpty()) {
            relabel(getJDialog());
            selectPair(getJDialog());
        }
        return result;
    }

    /** The filtered product is optional only to gpt, which may get it as an unnamed second source instead. */
    private static void relabel(Container container) {
        for (Component component : container.getComponents()) {
            if (component instanceof JLabel label && label.getText() != null) {
                label.setText(
                        switch (label.getText()) {
                            case "source:" -> "Noisy product:";
                            case "Filtered product: (optional)" -> "Filtered product:";
                            default -> label.getText();
                        });
            } else if (component instanceof Container inner) {
                relabel(inner);
            }
        }
    }

    /** SNAP fills in only the first source, and with the selected product, which is often the filtered one. */
    private void selectPair(Container container) {
        if (!(container instanceof DefaultIOParametersPanel panel)) {
            Stream.of(container.getComponents())
                    .filter(Container.class::isInstance)
                    .forEach(inner -> selectPair((Container) inner));
            return;
        }
        List<SourceProductSelector> selectors = panel.getSourceProductSelectorList();
        List<Product> products = List.of(getAppContext().getProductManager().getProducts());
        List<ProductPair.Open> open = products.stream()
                .map(product -> new ProductPair.Open(
                        product.getName(),
                        product.getSceneRasterWidth(),
                        product.getSceneRasterHeight(),
                        product.getMetadataRoot().containsElement("Despeckle")))
                .toList();
        Optional.ofNullable(selectors.get(0).getSelectedProduct())
                .filter(products::contains)
                .flatMap(selected -> ProductPair.around(products.indexOf(selected), open))
                .ifPresent(pair -> {
                    selectors.get(0).setSelectedProduct(products.get(pair.noisy()));
                    selectors.get(1).setSelectedProduct(products.get(pair.filtered()));
                });
    }

    @Override
    protected @Nullable Product createTargetProduct() {
        Product product = super.createTargetProduct();
        if (product == null) {
            return null;
        }
        Optional<RuntimeException> failure = Execution.failure(product);
        if (failure.isPresent()) {
            product.dispose();
            report(failure.get());
            return null;
        }
        showAssessment(Execution.assessments(product));
        TargetProductSelectorModel target = getTargetProductSelector().getModel();
        if (target.isSaveToFileSelected()) {
            saving.removeIf(earlier -> earlier.getNumBands() == 0);
            output =
                    saving.isEmpty() ? new PendingOutput(target.getProductFile().toPath()) : null;
            saving.add(product);
        }
        return product;
    }

    @Override
    protected void handleInitialisationError(Throwable failure) {
        if (!explain(failure)) {
            super.handleInitialisationError(failure);
        }
    }

    @Override
    protected void handleProcessingError(Throwable failure) {
        PendingOutput unfinished = output;
        output = null;
        if (unfinished == null) {
            say("The product whose writing has stopped is incomplete, although it opens. Delete it.");
        } else if (failure instanceof OperatorCancelException || failure instanceof OperatorException) {
            try {
                unfinished.discard();
            } catch (IOException e) {
                say("The product " + unfinished.file() + " is incomplete, and could not be deleted: " + e);
            }
        }
        report(failure);
    }

    /** SNAP's own method passes over a Cancel in silence. */
    private void report(Throwable failure) {
        if (!explain(failure)) {
            super.handleProcessingError(failure);
        }
    }

    /** Shows a refusal of the input or of a value without a stack trace, and tells whether this was one. */
    private boolean explain(Throwable failure) {
        Optional<Throwable> refusal = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(DespeckleException.class::isInstance)
                .findFirst();
        refusal.ifPresent(cause -> say(model.wording(String.valueOf(cause.getMessage()))));
        return refusal.isPresent();
    }

    private void say(String message) {
        JOptionPane.showMessageDialog(
                getJDialog(), new JLabel(Widgets.wrapped(message)), getJDialog().getTitle(), JOptionPane.ERROR_MESSAGE);
    }

    private void showAssessment(List<Execution.AssessedBand> bands) {
        if (bands.isEmpty()) {
            return;
        }
        Product source = bands.get(0).source();
        List<Channel> channels = new ArrayList<>();
        List<AssessmentPanel.Result> results = new ArrayList<>();
        for (Execution.AssessedBand band : bands) {
            InputBand noisy = band.noisy();
            channels.add(
                    new Channel(noisy.name(), noisy.unit(), ProductBands.whileOpen(source, noisy), channels.size()));
            results.add(new AssessmentPanel.Result(
                    band.filtered().name(), ProductBands.whileOpen(band.result(), band.filtered()), band.assessment()));
        }
        SceneServices services = new ProductServices(
                source,
                bands.stream().map(Execution.AssessedBand::noisy).toList(),
                settings -> List.of(),
                getAppContext());
        JDialog window = new JDialog(
                getJDialog().getOwner(),
                "Assessment of " + bands.get(0).result().getName());
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.add(new AssessmentPanel(new Selection(channels, OptionalDouble.empty(), List.of(), services), results));
        window.pack();
        window.setLocationRelativeTo(getJDialog());
        window.setVisible(true);
    }
}
