package org.snapdespeckle.ops;

import java.util.List;
import java.util.Map;
import org.snapdespeckle.core.quality.SpeckleSimulator;
import org.snapdespeckle.ops.input.ProductInput;
import org.snapdespeckle.ops.input.SourceBand;
import org.snapdespeckle.ops.output.Report;
import org.snapdespeckle.ops.output.Target;

/** Speckle-Simulate, less the parameters that its generated subclass declares. */
abstract class SimulateOperator extends SarOperator {
    @Override
    final Target describe(ProductInput input) {
        SpeckleSimulator simulator = new SpeckleSimulator(
                Double.parseDouble(value(SpeckleSimulator.LOOKS)),
                Double.parseDouble(value(SpeckleSimulator.CORRELATION)),
                Integer.parseInt(value(SpeckleSimulator.SEED)));
        Map<String, String> values = values(SpeckleSimulator.PARAMETERS);
        Report report = new Report("Speckle_Simulation");
        report.write(entry -> values.forEach(entry::setAttributeString));
        List<String> names = input.bands().stream().map(SourceBand::name).toList();
        Target target = new Target(
                input.product(), "_Sim", report, kept(), pm -> input.bands().forEach(SourceBand::settle));
        target.addBands(input, band -> simulator.apply(band, names.indexOf(band.name()))::read);
        return target;
    }
}
