package org.fatarc.host.internal.window;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileFilter;
import org.fatarc.host.internal.files.FileNames;
import org.fatarc.host.internal.report.Text;
import org.jspecify.annotations.Nullable;

/** The questions that stop the user: which file, and whether to lose something. */
final class Dialogs {
    /** One line of a file chooser's list of types. */
    record Format(String description, List<String> extensions) {
        static Format of(String extension) {
            return new Format(extension.toUpperCase(Locale.ROOT) + " (." + extension + ")", List.of(extension));
        }

        boolean matches(String name) {
            return extensions.stream()
                    .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension));
        }
    }

    private final Component owner;
    private File folder = new File("").getAbsoluteFile();

    Dialogs(Component owner) {
        this.owner = owner;
    }

    /** Gives the chosen answer, or the last if the dialog is closed. The first is the default. */
    String ask(String title, String question, String... answers) {
        int answer = JOptionPane.showOptionDialog(
                owner,
                Text.printable(question),
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.WARNING_MESSAGE,
                null,
                answers,
                answers[0]);
        return answers[answer < 0 ? answers.length - 1 : answer];
    }

    void tell(String title, JComponent content) {
        JOptionPane.showMessageDialog(owner, content, title, JOptionPane.PLAIN_MESSAGE);
    }

    List<Path> toOpen(List<Format> formats) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setMultiSelectionEnabled(true);
        offer(chooser, formats);
        if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        folder = chooser.getCurrentDirectory();
        return Arrays.stream(chooser.getSelectedFiles())
                .map(file -> FileNames.path(file.getPath()))
                .toList();
    }

    /** A name with none of the formats' extensions gets the chosen one's. Replacing a file needs a yes. */
    Optional<Path> toWrite(String title, String name, List<Format> formats) {
        return toWrite(title, name, formats, null);
    }

    /** The same, with options beside the list of files. */
    Optional<Path> toWrite(String title, String name, List<Format> formats, @Nullable JComponent options) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setAccessory(options);
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        offer(chooser, formats);
        chooser.setSelectedFile(
                new File(folder, name.replaceFirst("\\.\\w+$", "").replaceAll("[\\p{Cc}\\\\/:*?\"<>|]", "_")));
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            String typed = chooser.getSelectedFile().getPath();
            Format chosen = chooser.getFileFilter() instanceof Filter filter ? filter.format : formats.get(0);
            Path file = FileNames.path(
                    formats.stream().anyMatch(format -> format.matches(typed))
                            ? typed
                            : typed + "." + chosen.extensions().get(0));
            if (!Files.exists(file)
                    || ask(
                                    title,
                                    "There is already a file “" + file.getFileName() + "”. Replace it?",
                                    "Replace",
                                    "Cancel")
                            .equals("Replace")) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    private static void offer(JFileChooser chooser, List<Format> formats) {
        List<Filter> filters = formats.stream().map(Filter::new).toList();
        filters.forEach(chooser::addChoosableFileFilter);
        chooser.setFileFilter(filters.get(0));
        chooser.setPreferredSize(Widgets.size(680, 440));
    }

    private static final class Filter extends FileFilter {
        private final Format format;

        Filter(Format format) {
            this.format = format;
        }

        @Override
        public boolean accept(File file) {
            return file.isDirectory() || format.matches(file.getName());
        }

        @Override
        public String getDescription() {
            return format.description();
        }
    }
}
