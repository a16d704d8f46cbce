package org.snapdespeckle.core;

/** Which bands a method filters together. {@link FilterPlan#learn} is given one such group at a time. */
public enum Grouping {
    /** Each band by itself. */
    SEPARATE,
    /** Co-registered dates of one polarisation. */
    DATES,
    /** VV with VH, or HH with HV, of one date and size, in that order. A band without a partner is a group of one. */
    POLARISATIONS,
    /**
     * The 4, 9 or 16 real numbers of a polarimetric matrix, in SNAP's order: the upper triangle row by row, such as
     * C11, C12_real, C12_imag, C22. They are linear, and may be negative off the diagonal.
     */
    MATRIX,
    /**
     * The i and q of an interferogram, or those of its reference image and then of its secondary image. They are
     * linear, with their sign. The result is always three bands: i, q and the coherence. Zeros and fill
     * become {@link Encoding#NO_DATA} in all three.
     */
    INTERFEROGRAM
}
