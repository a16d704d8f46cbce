package org.snapdespeckle.core.internal.analysis;

import java.util.OptionalDouble;

/**
 * What the analysis of a band is told.
 *
 * @param looks what the user gave
 * @param nominalLooks what the product's metadata says; used only when the scene does not tell
 */
public record Brief(Corrections corrections, OptionalDouble looks, OptionalDouble nominalLooks) {}
