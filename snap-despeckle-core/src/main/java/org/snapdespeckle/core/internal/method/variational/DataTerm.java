package org.snapdespeckle.core.internal.method.variational;

/** The part of an energy that ties each pixel of the estimate w to its measurement. */
public interface DataTerm {
    /** How firmly {@link Admm} holds w to its target. */
    float PENALTY = 0.3f;

    /** Moves a row of w towards the minimum of this term plus {@code PENALTY / 2 (w - target)^2}. */
    void approach(int y, float[] target, float[] w);
}
