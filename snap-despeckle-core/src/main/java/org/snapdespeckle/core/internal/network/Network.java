package org.snapdespeckle.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.snapdespeckle.core.internal.raster.Plane;

/** The U-Net of {@code training/unet.py}, from its input features to its raw outputs. Immutable. */
public final class Network {
    /** The sides of an image must be multiples of this: tiles of 4 at an eighth of the resolution. */
    private static final int MULTIPLE = 32;

    private static final int TILE_PIXELS = 2 * Features.TILE;
    private static final Map<String, Network> LOADED = new ConcurrentHashMap<>();

    private final Linear embedding;
    private final List<Told> heads = new ArrayList<>();
    private final List<Told> tails = new ArrayList<>();
    private final List<List<Block>> stages = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    private record Linear(Tensors.Tensor weight, Tensors.Tensor bias) {
        Linear(Tensors file, String name) {
            this(file.get(name + ".weight"), file.get(name + ".bias"));
        }

        float[] of(float[] in) {
            float[] out = bias.values().clone();
            for (int k = 0; k < weight.values().length; k++) {
                out[k / in.length] += weight.values()[k] * in[k % in.length];
            }
            return out;
        }
    }

    /** A convolution whose biases follow the speckle's statistics. */
    private record Told(Convolution convolution, Linear bias) {
        Told(Tensors file, String name) {
            this(new Convolution(file.get(name + ".convolution.weight")), new Linear(file, name + ".bias"));
        }

        Features of(Features in, float[] embedded, Convolution.Result result, Arena arena) {
            Features out = in.like(arena, convolution.outputs());
            convolution.apply(in, bias.of(embedded), result, out, arena);
            return out;
        }
    }

    private record Block(Told first, Convolution second) {}

    private Network(Tensors file) {
        embedding = new Linear(file, "embedding");
        for (int end = 0; file.has("heads." + end + ".bias.bias"); end++) {
            heads.add(new Told(file, "heads." + end));
            tails.add(new Told(file, "tails." + end));
        }
        for (int k = 0; k < 2; k++) {
            steps.add(new Step(
                    new WeightMatrix(file.get("downs." + k + ".weight")),
                    new WeightMatrix(file.get("ups." + k + ".weight"))));
        }
        for (int stage = 0; stage < 5; stage++) {
            List<Block> blocks = new ArrayList<>();
            String prefix = "stages." + stage + ".";
            while (file.has(prefix + blocks.size() + ".second.weight")) {
                String name = prefix + blocks.size();
                blocks.add(
                        new Block(new Told(file, name + ".first"), new Convolution(file.get(name + ".second.weight"))));
            }
            stages.add(blocks);
        }
    }

    /** The least side that a network takes, for an image with this one. */
    public static int padded(int side) {
        return side + Math.floorMod(-side, MULTIPLE);
    }

    /** The network with this name in the trainer, read on first use. */
    public static Network of(String name) {
        return LOADED.computeIfAbsent(name, same -> new Network(new Tensors(name + ".safetensors")));
    }

    /**
     * Writes its answers over the first of its input planes.
     *
     * @param told the numbers that describe the speckle
     * @param end which head and tail suit the planes
     */
    public void apply(List<Plane> planes, float[] told, int end) {
        float[] embedded = embedding.of(told);
        for (int k = 0; k < embedded.length; k++) {
            embedded[k] = Math.max(0, embedded[k]);
        }
        int width = planes.get(0).width();
        int height = planes.get(0).height();
        Arena.use(arena -> {
            Features ends = new Features(arena, 4 * planes.size(), width / TILE_PIXELS, height / TILE_PIXELS);
            shuffle(planes, ends, true);
            Features fine = heads.get(end).of(ends, embedded, Convolution.Result.SET, arena);
            level(0, fine, embedded, arena);
            Told tail = tails.get(end);
            tail.convolution.apply(fine, tail.bias.of(embedded), Convolution.Result.SET, ends, arena);
            shuffle(planes.subList(0, tail.convolution.outputs() / 4), ends, false);
        });
    }

    /** Runs a level and all below it, in place. */
    private void level(int level, Features x, float[] embedded, Arena arena) {
        stage(level, x, embedded, arena);
        if (level < steps.size()) {
            int mark = arena.mark();
            Features coarse = steps.get(level).down(x, arena);
            level(level + 1, coarse, embedded, arena);
            steps.get(level).up(coarse, x, arena);
            arena.release(mark);
            stage(stages.size() - 1 - level, x, embedded, arena);
        }
    }

    private void stage(int stage, Features x, float[] embedded, Arena arena) {
        for (Block block : stages.get(stage)) {
            int mark = arena.mark();
            Features inner = block.first.of(x, embedded, Convolution.Result.RECTIFIED, arena);
            block.second.apply(inner, new float[x.channels()], Convolution.Result.ADDED, x, arena);
            arena.release(mark);
        }
    }

    /** Moves pixels into the features, where 2 x 2 of them are four channels, or out of them. */
    private static void shuffle(List<Plane> planes, Features features, boolean in) {
        for (int p = 0; p < planes.size(); p++) {
            for (int y = 0; y < planes.get(p).height(); y++) {
                float[] row = planes.get(p).row(y);
                int start = features.start(y / TILE_PIXELS);
                for (int x = 0; x < TILE_PIXELS; x++) {
                    int phase = Features.TILE * (y % TILE_PIXELS / 2) + x / 2;
                    float[] array = features.array(y / TILE_PIXELS, phase, 4 * p + 2 * (y % 2) + x % 2);
                    if (in) {
                        copy(row, x, TILE_PIXELS, array, start, 1, features.columns());
                    } else {
                        copy(array, start, 1, row, x, TILE_PIXELS, features.columns());
                    }
                }
            }
        }
    }

    private static void copy(float[] in, int from, int inStep, float[] out, int to, int outStep, int count) {
        for (int k = 0; k < count; k++) {
            out[to + k * outStep] = in[from + k * inStep];
        }
    }
}
