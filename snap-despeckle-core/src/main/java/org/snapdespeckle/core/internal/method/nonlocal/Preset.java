package org.snapdespeckle.core.internal.method.nonlocal;

import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.DCT;
import static org.snapdespeckle.core.internal.method.nonlocal.PatchTransform.HAAR;

import java.util.List;

/** The passes behind each value of {@code preset}. */
enum Preset {
    FAST,
    BALANCED,
    BEST;

    List<Pass> passes() {
        return switch (this) {
            case FAST ->
                List.of(
                        new Pass(new Search(7, 5, 8, 2, 2), HAAR, 11, 1, 0),
                        new Pass(new Search(7, 8, 8, 3, 3), DCT, 1, 1, 0.25f));
            case BALANCED ->
                List.of(
                        new Pass(new Search(4, 8, 8, 2, 1), HAAR, 10, 1, 0),
                        new Pass(new Search(4, 10, 16, 3, 2), DCT, 0.85, 1, 0.15f));
            case BEST ->
                List.of(
                        new Pass(new Search(3, 9, 8, 1, 1), HAAR, 9.3, 1, 0),
                        new Pass(new Search(3, 10, 16, 3, 2), DCT, 0.75, 1, 0.4f),
                        new Pass(new Search(3, 10, 16, 3, 2), HAAR, 1.3, 0.5f, 0));
        };
    }
}
