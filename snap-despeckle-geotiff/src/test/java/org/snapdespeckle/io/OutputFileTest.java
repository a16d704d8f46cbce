package org.snapdespeckle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    private static final byte[] NEW = {'n', 'e', 'w'};

    @TempDir
    Path folder;

    private Path target;

    @BeforeEach
    void nameTarget() {
        target = folder.resolve("out.tif");
    }

    @Test
    void anAbandonedFileLeavesNothingAndHarmsNothing() throws IOException {
        Files.writeString(target, "old");
        try (OutputFile file = OutputFile.create(target, true)) {
            file.write(0, ByteBuffer.wrap(NEW));
            assertThat(target).hasContent("old");
        }
        assertThat(folder.toFile().list()).containsExactly("out.tif");
        assertThat(target).hasContent("old");
    }

    @Test
    void replacingNeedsPermissionAndDropsStaleStatistics() throws IOException {
        Files.writeString(target, "old");
        Files.writeString(folder.resolve("out.tif.aux.xml"), "statistics");
        assertThatThrownBy(() -> OutputFile.create(target, false)).hasMessageContaining("--overwrite");
        OutputFile.replace(target, NEW);
        assertThat(target).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out.tif");
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplaced() throws IOException {
        try (OutputFile file = OutputFile.create(target, false)) {
            Files.writeString(target, "theirs");
            assertThatThrownBy(() -> file.commit(NEW)).hasMessageContaining("in the way");
        }
        assertThat(target).hasContent("theirs");
    }

    @Test
    void theInputIsNeverReplacedUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.tif"), "input");
        Files.createLink(target, input);
        assertThatThrownBy(() -> OutputFile.create(target, true, input)).hasMessageContaining("is the input");
        assertThatThrownBy(() -> OutputFile.create(folder, true)).hasMessageContaining("folder");
    }

    @Test
    void twoWritersOfOneFileDoNotMix() {
        try (OutputFile first = OutputFile.create(target, true)) {
            assertThatThrownBy(() -> OutputFile.create(target, true)).hasMessageContaining("another run");
            first.commit(NEW);
        }
        assertThat(target).hasContent("new");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatAnotherProgramHoldsIsRefusedBeforeTheWork() throws IOException {
        Files.writeString(target, "old");
        // The second lets others remove the file, but Windows still does not replace it.
        for (boolean sharing : new boolean[] {false, true}) {
            try (InputStream held = sharing ? Files.newInputStream(target) : new FileInputStream(target.toFile())) {
                assertThatThrownBy(() -> OutputFile.create(target, true)).hasMessageContaining("open in another");
                assertThat(held).hasContent("old");
            }
        }
        OutputFile.replace(target, NEW);
        assertThat(target).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out.tif");
    }

    @Test
    void whatAKilledRunLeftIsRemoved() throws IOException {
        Files.writeString(folder.resolve(OutputFile.hiddenName("out.tif") + ".part"), "half a longer file");
        OutputFile.replace(target, NEW);
        assertThat(folder.toFile().list()).containsExactly("out.tif");
        assertThat(target).hasContent("new");
    }

    @Test
    void aFileLargerThanTheFreeSpaceIsRefusedBeforeTheWork() {
        try (OutputFile file = OutputFile.create(target, false)) {
            assertThatThrownBy(() -> file.reserve(1L << 60)).hasMessageContaining("MB free");
        }
        assertThat(folder).isEmptyDirectory();
    }
}
