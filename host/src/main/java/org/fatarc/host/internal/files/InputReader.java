package org.fatarc.host.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.fatarc.api.FileFormatException;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Selection;
import org.fatarc.api.Unit;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.PlanarSet;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Kinds;
import org.fatarc.host.internal.extension.Names;
import org.fatarc.host.internal.extension.PluginShape;
import org.fatarc.host.internal.report.Text;

/** Reads the inputs of one job: each file once, and all in the first unit that any of them states. */
public final class InputReader {
    private static final Pattern RELATION = Pattern.compile("[=<>≤≥≠＝⩽⩾]");
    private static final Pattern FORMULA_LIKE = Pattern.compile("[\\^*+²³]");

    private final Map<String, Importer> importers;
    private final UnaryOperator<Equation> domain;
    private final Consumer<String> notes;
    private final Map<Path, Model> models = new HashMap<>();
    private Optional<Unit> commonUnit = Optional.empty();

    public InputReader(Map<String, Importer> importers, Consumer<String> notes) {
        this(importers, notes, UnaryOperator.identity());
    }

    /** The last argument puts each equation in its domain. */
    public InputReader(Map<String, Importer> importers, Consumer<String> notes, UnaryOperator<Equation> domain) {
        this.domain = domain;
        this.importers = importers;
        this.notes = notes;
    }

    /** Whether an argument is a formula, should no file have that name. */
    public static boolean hasRelation(String input) {
        return RELATION.matcher(input).find();
    }

    /** Whether an argument is a formula, and names no file. */
    public static boolean isFormula(String input) {
        return hasRelation(input) && !new File(input.substring(0, endOfFileName(input))).exists();
    }

    /** Whether an argument looks like one side of an equation. */
    public static boolean lacksRelation(String input) {
        return !hasRelation(input) && FORMULA_LIKE.matcher(input).find();
    }

    /** The objects of one or more inputs. Those of several are numbered anew, in the order given. */
    public <S extends Shape> Selection<S> readAll(List<String> inputs, Class<S> kind) {
        if (inputs.size() == 1) {
            return read(inputs.get(0), kind);
        }
        List<ModelObject<S>> objects = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        Optional<Unit> unit = Optional.empty();
        for (String input : inputs) {
            Selection<S> part = read(input, kind);
            part.objects().forEach(one -> objects.add(Selections.numbered(objects.size() + 1, one)));
            skipped.addAll(part.skipped());
            unit = unit.or(part::unit);
        }
        String name = String.join(", ", inputs);
        return Selections.of(name, objects, unit, skipped);
    }

    /** The objects that a formula, {@code FILE} or {@code FILE#SELECTION} stands for. All must be of the given kind. */
    public <S extends Shape> Selection<S> read(String input, Class<S> kind) {
        int end = endOfFileName(input);
        if (!new File(input.substring(0, end)).exists()) {
            if (hasRelation(input)) {
                return typed(input, kind);
            }
            if (kind.isAssignableFrom(Equation.class) && lacksRelation(input)) {
                throw new InvalidInputException(
                        "cannot read " + input + ": no such file. An equation needs '=', and quotes around it");
            }
        }
        Model model = models.computeIfAbsent(FileNames.path(input.substring(0, end)), this::readFile);
        List<ModelObject<Shape>> picked = end == input.length()
                ? model.objects()
                : ObjectPicker.pick(input, input.substring(end + 1), model.objects());
        List<ModelObject<S>> objects = inCommonUnit(input, picked, model.unit()).stream()
                .flatMap(object -> forKind(object, kind).stream())
                .map(object -> narrow(input, object, kind))
                .toList();
        return Selections.of(input, objects, model.unit().flatMap(stated -> commonUnit), model.skipped());
    }

    private <S extends Shape> Selection<S> typed(String formula, Class<S> kind) {
        if (kind == PlanarSet.class) {
            PlanarSet set = PlanarSet.parse(formula);

            return Selection.of(formula, List.of(ModelObject.of(1, set.text(), kind.cast(inDomain(set)))));
        }
        if (!kind.isAssignableFrom(Equation.class)) {
            throw new InvalidInputException(Text.shortened(formula)
                    + " is no file, and an equation cannot be used where a " + Names.of(kind) + " is needed");
        }
        Equation equation = domain.apply(Equation.parse(formula));
        return Selection.of(formula, List.of(ModelObject.of(1, equation.text(), kind.cast(equation))));
    }

    private PlanarSet inDomain(PlanarSet set) {
        return set.within(domain.apply(set.borders().get(0)).domain());
    }

    /** The files read so far. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(models.keySet());
    }

    /** A {@code #} may be part of a file's name or an object's, so the longest name of an existing file wins. */
    private static int endOfFileName(String input) {
        for (int end = input.length(); end > 0; end = input.lastIndexOf('#', end - 1)) {
            if (new File(input.substring(0, end)).exists()) {
                return end;
            }
        }
        return input.length();
    }

    public Model readFile(Path path) {
        if (!Files.exists(path) || Files.isDirectory(path)) {
            boolean folder = Files.isDirectory(path);
            throw new InvalidInputException("cannot read " + path + (folder ? ": it is a folder" : ": no such file"));
        }
        Importer importer =
                Objects.requireNonNull(importers.get(FileNames.extension(path, importers.keySet(), "read")));
        Model model;
        try {
            model = importer.read(InputFile.read(path));
        } catch (IOException e) {
            throw FileNames.cannot("read", path, e);
        } catch (FileFormatException e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(path + ": " + e.getMessage(), e);
        }
        model.notes().forEach(note -> notes.accept(path + ": " + note));
        model.skipped().forEach(what -> notes.accept(path + ": skipped: " + what));
        if (model.objects().isEmpty()) {
            throw new InvalidInputException(path + ": the file holds no objects");
        }
        return model;
    }

    private List<ModelObject<Shape>> inCommonUnit(String input, List<ModelObject<Shape>> objects, Optional<Unit> unit) {
        commonUnit = commonUnit.or(() -> unit);
        if (unit.isEmpty() || unit.equals(commonUnit)) {
            return objects;
        }
        UnitConversion conversion = new UnitConversion(unit.get(), commonUnit.orElseThrow());
        List<ModelObject<Shape>> converted = objects.stream()
                .map(object -> object.withShape(conversion.apply(input, object.shape())))
                .toList();
        notes.accept(input + ": converted " + conversion);
        return converted;
    }

    /** A shape of a plugin's kind stays whole where any shape will do, and where it does not fit. */
    private static List<ModelObject<Shape>> forKind(ModelObject<Shape> object, Class<? extends Shape> kind) {
        if (kind.isInstance(object.shape()) || !Kinds.fits(object.shape(), kind)) {
            return List.of(object);
        }
        return Kinds.given(object.shape(), kind).stream().map(object::withShape).toList();
    }

    private static String withArticle(Class<? extends Shape> kind) {
        return (kind == Equation.class ? "an " : "a ") + Names.of(kind);
    }

    private <S extends Shape> ModelObject<S> narrow(String input, ModelObject<Shape> object, Class<S> kind) {
        if (!kind.isInstance(object.shape())) {
            throw new InvalidInputException(input + ": object " + object.number() + " is "
                    + (object.shape() instanceof PluginShape
                            ? "a " + Names.ofShape(object.shape())
                            : withArticle(object.shape().getClass()))
                    + ", where " + withArticle(kind)
                    + " is needed. Pick objects as in FILE#1-4,7; 'fatarc info FILE' lists them");
        }
        Shape shape = object.shape() instanceof Equation equation
                ? domain.apply(equation)
                : object.shape() instanceof PlanarSet set ? inDomain(set) : object.shape();
        return object.withShape(kind.cast(shape));
    }
}
