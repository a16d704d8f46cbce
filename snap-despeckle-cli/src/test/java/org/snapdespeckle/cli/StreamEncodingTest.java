package org.snapdespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamEncodingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # Consoles on Java 21 and 17
            Windows 11, Cp1252,         stdout.encoding,     cp850,          IBM850
            Windows 11, Cp1252,         sun.stdout.encoding, cp850,          IBM850
            Windows 11, MS932,          stdout.encoding,     ms932,          windows-31j
            Windows 11, Cp1252,         sun.stdout.encoding, cp65001,        UTF-8
            # Redirected
            Windows 11, Cp1252,         stdout.encoding,     Cp1252,         UTF-8
            Windows 11, Cp1252,         sun.stderr.encoding, cp850,          UTF-8
            Linux,      ISO-8859-1,     stdout.encoding,     ISO-8859-1,     ISO-8859-1
            Linux,      ANSI_X3.4-1968, stdout.encoding,     ANSI_X3.4-1968, UTF-8
            """)
    void textIsWrittenAsItsReaderExpects(String os, String local, String property, String value, Charset wanted) {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", local);
        system.setProperty(property, value);
        assertThat(StreamEncoding.of("stdout", system)).isEqualTo(wanted);
    }
}
