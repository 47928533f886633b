package org.fatarc.host.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fatarc.host.internal.viewport.Navigation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void choicesOutliveTheRun() {
        Settings first = new Settings(folder.resolve("new"));
        first.setDark(true);
        first.setNavigation(Navigation.TOUCHPAD);
        first.setWindowSize(new Dimension(900, 700));
        first.flush();
        Settings second = new Settings(folder.resolve("new"));
        assertThat(second.isDark()).isTrue();
        assertThat(second.navigation()).isEqualTo(Navigation.TOUCHPAD);
        assertThat(second.windowSize()).contains(new Dimension(900, 700));
    }

    @Test
    void aDamagedFileGivesTheDefaults() throws IOException {
        for (String content : List.of("navigation=joystick\nwindow=-1x99999999999", "navigation=rhino\nx=\\u00")) {
            Files.writeString(folder.resolve("viewer.properties"), content);
            assertThat(new Settings(folder).navigation()).isEqualTo(Navigation.CAD);
            assertThat(new Settings(folder).windowSize()).isEmpty();
        }
    }
}
