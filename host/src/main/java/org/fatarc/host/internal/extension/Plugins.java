package org.fatarc.host.internal.extension;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fatarc.core.InvalidInputException;

/**
 * Installs, removes, enables and disables plugins on the disk. Those steps load nothing for good: {@link #refresh} or
 * {@link #reload} then brings the extensions into line. A refusal is an {@link InvalidInputException}.
 */
public final class Plugins {
    public static final String RIGHTS = "A plugin runs with your rights: it can read, change and delete your files and"
            + " use the network. Install only plugins that you trust.";

    /** A plugin that has been installed, and the titles of those that it took the place of. */
    public record Installed(PluginInfo plugin, List<String> replaced) {
        public String news() {
            return "Installed " + plugin.title()
                    + (replaced.isEmpty() ? "" : " in place of " + String.join(", ", replaced)) + ".";
        }
    }

    private final Extensions extensions;
    private final PluginFolders folders;
    private final Optional<String> api;
    private final Map<String, PluginLoader> loaders = new HashMap<>();
    private final RunningPlugins running;
    private volatile List<PluginInfo> list = List.of();
    private volatile List<String> problems = List.of();

    /** @param api this installation's version, if it has one */
    public Plugins(Extensions extensions, PluginFolders folders, Optional<String> api, List<PluginLoader> loaders) {
        this.extensions = extensions;
        this.folders = folders;
        this.api = api;
        loaders.forEach(loader -> this.loaders.put(loader.fileExtension(), loader));
        running = new RunningPlugins(extensions, folders.bundled(), api, this.loaders);
    }

    public Extensions extensions() {
        return extensions;
    }

    public Optional<Path> folder() {
        return folders.user();
    }

    /** The user's folder, or why there is none, as a sentence. */
    public String whereabouts() {
        return folder().map(path -> "Your plugins are in " + path)
                .orElse("Note: " + PluginFolders.NO_USER_FOLDER + ".");
    }

    /** The file extensions that a plugin may have. */
    public Set<String> endings() {
        Set<String> endings = new TreeSet<>(loaders.keySet());
        endings.add(PluginFile.JAR);
        return endings;
    }

    /** As of the last refresh, like {@link #problems}. */
    public List<PluginInfo> list() {
        return list;
    }

    public List<String> problems() {
        return problems;
    }

    /** Loads what is new, changed or was broken, and unloads what is gone or disabled. */
    public void refresh() {
        update(file -> false);
    }

    /** The same, and loads all of the user's plugins afresh. */
    public void reload() {
        update(file -> !file.bundled());
    }

    /** Loads afresh only the files that are picked. */
    public void reload(Predicate<Path> picked) {
        update(file -> picked.test(file.path()));
    }

    private synchronized void update(Predicate<PluginFile> afresh) {
        List<String> found = new ArrayList<>();
        List<PluginFile> files = folders.scan(endings(), found::add);
        List<PluginFile> enabled = enabled(files);
        // A bundled plugin gets its names back from any of the user's that took them meanwhile.
        boolean bundledComes = enabled.stream().anyMatch(file -> file.bundled() && !running.isSound(file));
        Set<String> kept = enabled.stream()
                .filter(file -> running.isSound(file) && !afresh.test(file) && (file.bundled() || !bundledComes))
                .map(PluginFile::name)
                .collect(Collectors.toSet());
        running.unload(name -> !kept.contains(name));
        list = files.stream().map(file -> load(file, enabled)).toList();
        list.forEach(plugin -> found.addAll(plugin.problems()));
        problems = List.copyOf(found);
        extensions.changed();
    }

    /** Of two files with one name, the first counts. */
    private List<PluginFile> enabled(List<PluginFile> files) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return files.stream()
                .filter(file -> !folders.isDisabled(file.name()))
                .filter(file -> file.defect().isEmpty() && names.add(file.name()))
                .toList();
    }

    private PluginInfo load(PluginFile file, List<PluginFile> enabled) {
        if (enabled.stream().anyMatch(other -> other.path().equals(file.path()) && other.bundled() == file.bundled())) {
            return running.load(file, enabled, false);
        }
        return folders.isDisabled(file.name())
                ? PluginInfo.idle(file, PluginInfo.State.DISABLED, List.of())
                : RunningPlugins.failed(
                        file,
                        file.defect()
                                .orElse(new Diagnosis(
                                        "there is already a plugin called " + file.name(),
                                        "Remove it with 'fatarc plugin remove "
                                                + file.path().getFileName() + "'")));
    }

    /** Tries a copy of the file out, and only if all of it loads puts that in the place of any plugin of its name. */
    public synchronized Installed install(Path source) {
        String refusal = "cannot install " + source + ": ";
        if (!Files.isRegularFile(source)) {
            throw new InvalidInputException(refusal + (Files.exists(source) ? "it is not a file" : "no such file"));
        }
        if (!endings().contains(PluginFile.ending(source))) {
            throw new InvalidInputException(refusal + "a plugin is a ." + String.join(" or .", endings()) + " file");
        }
        try {
            Path stage = Files.createTempDirectory(folders.writable(), ".install");
            Path copy = stage.resolve(String.valueOf(source.getFileName()));
            try {
                // The trial may be cut short by Ctrl+C.
                stage.toFile().deleteOnExit();
                copy.toFile().deleteOnExit();
                Files.write(copy, Files.readAllBytes(source));
                PluginFile candidate = PluginFile.read(copy, false);
                if (filesOf(candidate.name()).stream().anyMatch(PluginFile::bundled)) {
                    throw new InvalidInputException(refusal + "there is already a bundled plugin called "
                            + candidate.name() + ". Give yours another name");
                }
                PluginInfo tried = tryOut(candidate);
                if (!tried.problems().isEmpty()) {
                    throw new InvalidInputException(refusal
                            + String.join("; ", tried.problems())
                                    .replace(" is left out:", ":")
                                    .replace(copy.toString(), source.toString()));
                }
                return place(candidate, tried);
            } finally {
                copy.toFile().delete();
                stage.toFile().delete();
            }
        } catch (IOException e) {
            throw cannot("install " + source, e);
        }
    }

    /** Loads it beside all other plugins, though never beside its own older version, which may be what is broken. */
    private PluginInfo tryOut(PluginFile candidate) {
        List<PluginFile> others = enabled(scan()).stream()
                .filter(file -> !file.isCalled(candidate.name()))
                .toList();
        RunningPlugins trial = new RunningPlugins(extensions.ofHostAlone(), folders.bundled(), api, loaders);
        try {
            others.forEach(file -> trial.load(file, others, true));
            return trial.load(candidate, others, true);
        } finally {
            trial.unload(name -> true);
        }
    }

    private Installed place(PluginFile candidate, PluginInfo tried) throws IOException {
        String ending = PluginFile.ending(candidate.path());
        List<PluginFile> older = filesOf(candidate.name());
        // Under the old file's name, one rename does it all.
        Path target = older.stream()
                .filter(file -> file.jar().isPresent() && candidate.jar().isPresent())
                .map(PluginFile::path)
                .findFirst()
                .orElse(folders.writable().resolve(candidate.name() + "." + ending));
        if (Files.exists(target)) {
            String holder = PluginFile.read(target, false).name();
            if (!candidate.isCalled(holder)) {
                throw new IOException(target + " holds the plugin " + holder + ". Rename that file");
            }
        }
        // Windows does not replace a file that is open.
        running.unload(candidate::isCalled);
        Files.move(candidate.path(), target, StandardCopyOption.ATOMIC_MOVE);
        for (PluginFile old : older) {
            if (!Files.isSameFile(old.path(), target)) {
                Files.delete(old.path());
            }
        }
        folders.setDisabled(candidate.name(), false);
        return new Installed(
                tried.at(target),
                older.stream()
                        .map(old -> (old.name() + " " + old.version()).strip())
                        .toList());
    }

    /** Deletes one of the user's plugins, given by its name or its file's, and gives its name. */
    public synchronized String remove(String name) {
        List<PluginFile> named = find(name);
        List<PluginFile> files = named.stream().filter(file -> !file.bundled()).toList();
        String found = named.get(0).name();
        if (files.isEmpty()) {
            throw new InvalidInputException(found + " is bundled with Fatarc and cannot be removed. Disable it with"
                    + " 'fatarc plugin disable " + found + "'");
        }
        try {
            running.unload(found::equalsIgnoreCase);
            for (PluginFile file : files) {
                Files.delete(file.path());
            }
            if (filesOf(found).isEmpty()) {
                folders.setDisabled(found, false);
            }
        } catch (IOException e) {
            throw cannot("remove " + found, e);
        }
        return found;
    }

    /** Gives the plugin's name. */
    public synchronized String setEnabled(String name, boolean enabled) {
        String found = find(name).get(0).name();
        try {
            folders.setDisabled(found, !enabled);
        } catch (IOException e) {
            throw cannot((enabled ? "enable " : "disable ") + found, e);
        }
        return found;
    }

    private List<PluginFile> find(String name) {
        List<PluginFile> all = scan();
        List<PluginFile> found = all.stream()
                .filter(file -> file.isCalled(name)
                        || name.equals(String.valueOf(file.path().getFileName())))
                .toList();
        if (found.isEmpty()) {
            throw new InvalidInputException("there is no plugin '" + name + "'. There are "
                    + all.stream().map(PluginFile::name).distinct().collect(Collectors.joining(", ")));
        }
        return found;
    }

    private List<PluginFile> filesOf(String name) {
        return scan().stream().filter(file -> file.isCalled(name)).toList();
    }

    /** A folder that cannot be read is reported by the next refresh. */
    private List<PluginFile> scan() {
        return folders.scan(endings(), problem -> {});
    }

    private static InvalidInputException cannot(String what, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? ": permission denied"
                : cause instanceof FileAlreadyExistsException ? " is not a folder" : "";
        return new InvalidInputException("cannot " + what + ": " + cause.getMessage() + reason, cause);
    }
}
