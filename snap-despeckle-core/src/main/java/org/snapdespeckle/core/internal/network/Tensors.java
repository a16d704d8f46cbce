package org.snapdespeckle.core.internal.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Named arrays of numbers from a safetensors file, as the trainer writes it. */
public final class Tensors {
    private static final Pattern ENTRY = Pattern.compile(
            "\"([\\w.]+)\":\\{\"dtype\":\"F(16|32)\",\"shape\":\\[(\\d+)[\\d,]*],\"data_offsets\":\\[(\\d+),(\\d+)]}");

    private final Map<String, Tensor> tensors = new HashMap<>();

    /** The values in row-major order, and the length of the first dimension. */
    public record Tensor(int rows, float[] values) {
        int columns() {
            return values.length / rows;
        }
    }

    /** Reads a resource of this package. */
    public Tensors(String resource) {
        ByteBuffer file;
        try (InputStream in = Objects.requireNonNull(Tensors.class.getResourceAsStream(resource), resource)) {
            file = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] header = new byte[Math.toIntExact(file.getLong())];
        int data = file.get(header).position();
        Matcher entry = ENTRY.matcher(new String(header, StandardCharsets.UTF_8));
        while (entry.find()) {
            int size = Integer.parseInt(entry.group(2)) / Byte.SIZE;
            int start = data + Integer.parseInt(entry.group(4));
            float[] values = new float[(data + Integer.parseInt(entry.group(5)) - start) / size];
            for (int k = 0; k < values.length; k++) {
                values[k] = size == 2 ? fromHalf(file.getShort(start + 2 * k)) : file.getFloat(start + 4 * k);
            }
            tensors.put(entry.group(1), new Tensor(Integer.parseInt(entry.group(3)), values));
        }
    }

    boolean has(String name) {
        return tensors.containsKey(name);
    }

    public Tensor get(String name) {
        return Objects.requireNonNull(tensors.get(name), name);
    }

    /** For finite numbers. Java has this from release 20 on. */
    private static float fromHalf(short half) {
        return Float.intBitsToFloat((half & 0x8000) << 16 | (half & 0x7fff) << 13) * 0x1p112f;
    }
}
