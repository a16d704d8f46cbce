package org.snapdespeckle.cli;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.snapdespeckle.cli.install.Installation;
import org.snapdespeckle.cli.install.Plugin;
import org.snapdespeckle.core.DespeckleException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        header = "Install the plugin and its graphs into SNAP, for gpt and the Desktop.",
        description = "Replaces an earlier release. Close SNAP first.",
        footer = {"", "Examples:", "  despeckle install", "  despeckle install --snap-user-dir /srv/snap-user"})
@SuppressWarnings("NullAway.Init")
final class InstallCommand extends Subcommand {
    @Mixin
    UserDirOption userDir;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "A folder with the .nbm files and, optionally, graphs/. Default: those that came with this"
                    + " program.")
    @Nullable
    Path from;

    @Override
    public Integer call() {
        Installation installation = userDir.installation();
        installation.install(plugin()).forEach(console()::say);
        console().print("Installed the plugin into " + installation.places());
        console().print("The graphs are in " + installation.graphs());
        console().say("Start SNAP. The filters are under Radar > Speckle Filtering.");
        console()
                .say("To check it without the Desktop: gpt "
                        + (userDir.folder == null ? "" : "-J-Dsnap.userdir=" + userDir.folder + " ") + "Despeckle -h");
        return 0;
    }

    private Plugin plugin() {
        if (from != null) {
            return Plugin.read(from, from.resolve("graphs"));
        }
        String checkout = System.getProperty("despeckle.root");
        if (checkout != null) {
            return Plugin.read(Path.of(checkout, "nbm", "target"), Path.of(checkout, "graphs"));
        }
        Path download = ownJar().resolveSibling("..").normalize();
        if (!Files.exists(download.resolve("snap-despeckle-ops.nbm"))) {
            throw new DespeckleException("There is no snap-despeckle-ops.nbm in " + download
                    + ". Unpack the whole download, or give --from with the folder that holds the .nbm files.");
        }
        return Plugin.read(download, download.resolve("graphs"));
    }

    /** In the download, this is {@code lib/despeckle.jar}. */
    private static Path ownJar() {
        return Path.of(URI.create(InstallCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }
}
