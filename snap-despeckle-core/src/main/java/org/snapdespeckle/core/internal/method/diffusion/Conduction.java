package org.snapdespeckle.core.internal.method.diffusion;

import java.io.Serializable;

/** What tells one tensor diffusion from another: how freely it flows, given the structure tensor's eigenvalues. */
public interface Conduction extends Serializable {
    /** Prepares for rows of this length, on one thread. */
    Diffusivities forRows(int width);

    /** The rule for one row. */
    interface Diffusivities {
        /**
         * Writes the diffusivities across and along the local structure, from 0 to 1.
         *
         * @param edge this step's threshold for the larger eigenvalue
         * @param corner that for the smaller one
         */
        void apply(float[] larger, float[] smaller, float edge, float corner, float[] across, float[] along);
    }
}
