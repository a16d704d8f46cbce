package org.esa.snap.core.gpf.ui;

import java.util.ArrayList;
import javax.swing.JPanel;

@SuppressWarnings("serial")
public class DefaultIOParametersPanel extends JPanel {
    private DefaultIOParametersPanel() {}

    public native ArrayList<SourceProductSelector> getSourceProductSelectorList();
}
