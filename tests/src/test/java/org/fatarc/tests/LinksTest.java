package org.fatarc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link within the manual leads to a file, and to a heading if it names one. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");

    private static List<String> brokenOn(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || (link.group(2) != null && !anchorsOn(target).contains(link.group(2)))) {
                broken.add(link.group());
            }
        }
        return broken;
    }

    private static List<String> anchorsOn(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void noneIsBroken() throws IOException {
        for (Path page : Checkout.manual()) {
            assertThat(brokenOn(page)).as(page.toString()).isEmpty();
        }
    }

    @Test
    void aMissingFileOrHeadingIsSeen(@TempDir Path folder) throws IOException {
        Path page =
                Files.writeString(folder.resolve("a.md"), "# The .obj file\n[](#the-obj-file) [](a.md#no) [](b.md)");
        assertThat(brokenOn(page)).containsExactly("](a.md#no)", "](b.md)");
    }
}
