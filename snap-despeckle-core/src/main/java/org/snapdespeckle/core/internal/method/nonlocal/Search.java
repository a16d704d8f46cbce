package org.snapdespeckle.core.internal.method.nonlocal;

import java.io.Serializable;

/**
 * How groups of similar patches are formed.
 *
 * @param step the distance between reference patches, at most a patch's side
 * @param radius how far from its reference a member may lie
 * @param groupSize a power of two
 * @param spacing a group takes at most one member from each square of offsets of this side. Members that barely
 *     overlap bring more independent speckle than the very nearest do.
 * @param stride of the pixels that are compared; a smooth guide needs few
 */
record Search(int step, int radius, int groupSize, int spacing, int stride) implements Serializable {
    /** Patches are compared over this many grid cells a side. */
    int cells() {
        return Math.max(2, Math.round((float) PatchTransform.SIZE / step));
    }

    /** How far the compared cells stand out before the patch. */
    int overhang() {
        return (cells() * step - PatchTransform.SIZE + 1) / 2;
    }

    /** Where the first reference patch starts. */
    int margin() {
        return radius + overhang();
    }

    /** How many references fit along a side of this length. */
    int references(int length) {
        return (length - 2 * margin() - PatchTransform.SIZE) / step + 1;
    }
}
