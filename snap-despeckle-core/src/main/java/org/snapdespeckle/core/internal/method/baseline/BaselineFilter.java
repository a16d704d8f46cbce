package org.snapdespeckle.core.internal.method.baseline;

import org.snapdespeckle.core.internal.method.BlockFilter;
import org.snapdespeckle.core.internal.stage.RadiometricCorrection;

/** A filter that is judged by its own result, so the engine keeps no scatterer and restores no power for it. */
interface BaselineFilter extends BlockFilter {
    @Override
    default RadiometricCorrection restoration() {
        return RadiometricCorrection.NONE;
    }
}
