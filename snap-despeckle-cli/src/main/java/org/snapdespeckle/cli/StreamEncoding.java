package org.snapdespeckle.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The encoding in which the reader of a standard stream expects text. */
final class StreamEncoding {
    private StreamEncoding() {}

    /**
     * A console of Windows has a code page of its own, which Java reports where it differs from the system's. Files
     * and pipes get UTF-8 there. Elsewhere the locale decides, unless it knows only ASCII.
     *
     * @param stream {@code stdout} or {@code stderr}
     */
    static Charset of(String stream, Properties system) {
        String local = system.getProperty("native.encoding", "UTF-8");
        // Java 19 renamed the property.
        String own = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding", local));
        if (own.equals(local) && system.getProperty("os.name", "").startsWith("Windows")) {
            return StandardCharsets.UTF_8;
        }
        try {
            Charset charset = Charset.forName(own);
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException suchAsCp65001) {
            return StandardCharsets.UTF_8;
        }
    }
}
