package org.snapdespeckle.core.internal.network;

import java.util.Arrays;

/** A 3 x 3 convolution with zeros beyond the image, by Winograd's F(4 x 4, 3 x 3): a quarter of the products. */
final class Convolution {
    private static final int TILE = Features.TILE;
    private static final int SIZE = Winograd.SIZE;

    /** The slope of the rectifier below zero. */
    private static final float LEAK = 0.1f;

    /** At [6 i + j]. */
    private final WeightMatrix[] weights = new WeightMatrix[SIZE * SIZE];

    private final int outputs;

    /** What becomes of a result. */
    enum Result {
        SET,
        RECTIFIED,
        ADDED
    }

    /** From weights at [output][input][y][x]. */
    Convolution(Tensors.Tensor plain) {
        outputs = plain.rows();
        for (int position = 0; position < weights.length; position++) {
            double[] down = Winograd.WEIGHTS[position / SIZE];
            double[] across = Winograd.WEIGHTS[position % SIZE];
            float[] transformed = new float[plain.values().length / 9];
            for (int tap = 0; tap < 9; tap++) {
                addTap((float) (down[tap / 3] * across[tap % 3]), plain.values(), tap, transformed);
            }
            weights[position] = new WeightMatrix(new Tensors.Tensor(outputs, transformed));
        }
    }

    private static void addTap(float factor, float[] plain, int tap, float[] out) {
        for (int pair = 0; pair < out.length; pair++) {
            out[pair] += factor * plain[9 * pair + tap];
        }
    }

    int outputs() {
        return outputs;
    }

    /** Convolves into other features of the same size, with a bias for each of their channels. */
    void apply(Features in, float[] bias, Result result, Features out, Arena arena) {
        int mark = arena.mark();
        Pass pass = new Pass(in, out, arena);
        for (int strip = 0; strip < in.stripCount(); strip++) {
            int n = in.length(strip);
            for (int channel = 0; channel < in.channels(); channel++) {
                pass.forward(strip, channel, n);
            }
            pass.multiply(bias, n);
            for (int channel = 0; channel < outputs; channel++) {
                pass.inverse(strip, channel, result, n);
            }
        }
        arena.release(mark);
    }

    /** The scratch arrays of one convolution. */
    private final class Pass {
        private final Features in;
        private final Features out;

        /** At [6 i + j][channel], the transformed inputs, and then their products, in the same memory. */
        private final float[][][] transformed;

        private final float[][][] half;
        private final float[][] edges;
        private final float[][] sums;
        private final float[][] from = new float[SIZE][];
        private final float[][] to = new float[SIZE][];
        private float[][] spare;

        Pass(Features in, Features out, Arena arena) {
            this.in = in;
            this.out = out;
            int channels = Math.max(in.channels(), outputs);
            transformed = arena.take(SIZE * SIZE, channels);
            spare = arena.take(channels);
            half = arena.take(SIZE, TILE);
            edges = arena.take(2);
            sums = arena.take(TILE);
        }

        void forward(int strip, int channel, int n) {
            float[][][] phases = in.strip(strip);
            from[0] = edges[0];
            from[SIZE - 1] = edges[1];
            for (int x = 0; x < TILE; x++) {
                in.neighbours(strip, TILE * (TILE - 1) + x, channel, -1, edges[0]);
                in.neighbours(strip, x, channel, 1, edges[1]);
                for (int y = 0; y < TILE; y++) {
                    from[y + 1] = phases[TILE * y + x][channel];
                }
                for (int i = 0; i < SIZE; i++) {
                    to[i] = half[i][x];
                }
                Winograd.forward(from, to, n);
            }
            for (int i = 0; i < SIZE; i++) {
                System.arraycopy(half[i][TILE - 1], 0, edges[0], 1, n - 1);
                System.arraycopy(half[i][0], 1, edges[1], 0, n - 1);
                for (int start = 0; start < n; start += in.columns()) {
                    edges[0][start] = 0;
                    edges[1][start + in.columns() - 1] = 0;
                }
                System.arraycopy(half[i], 0, from, 1, TILE);
                for (int j = 0; j < SIZE; j++) {
                    to[j] = transformed[SIZE * i + j][channel];
                }
                Winograd.forward(from, to, n);
            }
        }

        /** Each position's products take the place of the inputs of the one before, which are still in the cache. */
        void multiply(float[] bias, int n) {
            for (int position = 0; position < transformed.length; position++) {
                float[][] products = spare;
                for (int channel = 0; channel < outputs; channel++) {
                    // The inverse transform spreads this one position evenly over the tile.
                    Arrays.fill(products[channel], 0, n, position == SIZE + 1 ? bias[channel] : 0);
                }
                spare = transformed[position];
                weights[position].multiplyAdd(spare, products, n);
                transformed[position] = products;
            }
        }

        void inverse(int strip, int channel, Result result, int n) {
            for (int i = 0; i < SIZE; i++) {
                for (int j = 0; j < SIZE; j++) {
                    from[j] = transformed[SIZE * i + j][channel];
                }
                Winograd.inverse(from, half[i], n);
            }
            float[][][] phases = out.strip(strip);
            for (int x = 0; x < TILE; x++) {
                for (int i = 0; i < SIZE; i++) {
                    from[i] = half[i][x];
                }
                Winograd.inverse(from, sums, n);
                for (int y = 0; y < TILE; y++) {
                    float[] target = phases[TILE * y + x][channel];
                    switch (result) {
                        case SET -> System.arraycopy(sums[y], 0, target, 0, n);
                        case RECTIFIED -> rectify(sums[y], target, n);
                        case ADDED -> add(sums[y], target, n);
                    }
                }
            }
        }
    }

    private static void rectify(float[] in, float[] out, int n) {
        for (int k = 0; k < n; k++) {
            out[k] = (1 + LEAK) / 2 * (in[k] + (1 - LEAK) / (1 + LEAK) * Math.abs(in[k]));
        }
    }

    private static void add(float[] in, float[] out, int n) {
        for (int k = 0; k < n; k++) {
            out[k] += in[k];
        }
    }
}
