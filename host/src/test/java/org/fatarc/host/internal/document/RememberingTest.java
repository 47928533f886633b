package org.fatarc.host.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberingTest {
    @TempDir
    Path folder;

    @Test
    void recentFilesAreSharedNewestFirstAndFew() {
        Path state = folder.resolve("new/state");
        IntStream.range(0, 15).forEach(n -> new RecentFiles(state).add(folder.resolve("a #%" + n)));
        RecentFiles recent = new RecentFiles(state);
        recent.add(folder.resolve("x/../a #%9"));
        assertThat(recent.list())
                .hasSize(RecentFiles.MAX_FILES)
                .startsWith(folder.resolve("a #%9"), folder.resolve("a #%14"));
    }

    @Test
    void aDamagedOrUnwritableListDoesNoHarm() throws IOException {
        Path store = Files.writeString(
                folder.resolve("recent-files"),
                "\u00ff\nfile:%\nfile:relative\n" + folder.resolve("a").toUri() + "\r\n");
        assertThat(new RecentFiles(folder).list()).containsExactly(folder.resolve("a"));
        RecentFiles blocked = new RecentFiles(store);
        blocked.add(folder);
        assertThat(blocked.list()).isEmpty();
    }

    @Test
    void noPluginComesFromARelativeFolder() {
        Map<String, String> noHome = Map.of("os.name", "Linux", "user.home", "?");
        Path absolute = Path.of("state").toAbsolutePath();
        for (String state : List.of("", ".", "state", "../state")) {
            assertThat(StateFolder.pluginsIn(StateFolder.locate(noHome::get, Map.of("FATARC_STATE", state)::get)))
                    .isEmpty();
        }
        assertThat(StateFolder.pluginsIn(absolute)).contains(absolute.resolve("plugins"));
    }

    @Test
    void theStateFolderFollowsThePlatformUnlessOneIsChosen() {
        String other = folder.toString();
        assertThat(locate("Linux", Map.of("XDG_STATE_HOME", "relative")))
                .isEqualTo(Path.of("home/.local/state/fatarc"));
        assertThat(locate("Linux", Map.of("XDG_STATE_HOME", other))).isEqualTo(folder.resolve("fatarc"));
        assertThat(locate("Mac OS X", Map.of())).isEqualTo(Path.of("home/Library/Application Support/Fatarc"));
        assertThat(locate("Windows 11", Map.of("LOCALAPPDATA", other))).isEqualTo(folder.resolve("Fatarc"));
        assertThat(locate("Linux", Map.of("FATARC_STATE", other))).isEqualTo(folder);
        assertThat(StateFolder.locate(Map.of("fatarc.state", other)::get, Map.of("FATARC_STATE", "x")::get))
                .isEqualTo(folder);
    }

    private static Path locate(String system, Map<String, String> variables) {
        return StateFolder.locate(Map.of("os.name", system, "user.home", "home")::get, variables::get);
    }
}
