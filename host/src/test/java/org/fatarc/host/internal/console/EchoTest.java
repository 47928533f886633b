package org.fatarc.host.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fatarc.core.Point;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Formulas;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.script.Interpreter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EchoTest {
    private static final List<String> NAMES = List.of(
            "it's",
            "\"\"\"",
            "back\\",
            "\\u0041\\N{x}",
            "two\nlines\r",
            "Größe",
            "球😀",
            "a\u2028b\0",
            "')\nboom('",
            " a ");
    private static final List<String> NUMBERS = List.of(
            "1", "0.5", "1e-9", "0.00001", "-0", "007", "1.50", "2.0", "0.1234567890123456789", "1,-2.5", "1, 2");

    @TempDir
    Path folder;

    private ShellFixture window;
    private Document document;
    private final List<String> shown = new ArrayList<>();

    @BeforeEach
    void open() {
        window = new ShellFixture(folder);
        document = window.document;
        window.echo.setListener(shown::add);
        window.echo.startRecording();
    }

    private ItemId addSphere() {
        return document.addPrimitive(Primitive.Kind.SPHERE.ofSize(2), Placement.NONE);
    }

    @Test
    void aDragIsOneLineAndWhatGoesWithAnItemIsNone() {
        ItemId sphere = addSphere();
        document.addResult(new Recipe("probe-all", List.of(List.of(sphere)), Map.of("some-levels", "1,2.5")));
        Document.Drag drag = document.beginDrag("Move");
        List.of(1, 2, 3).forEach(x -> drag.update(Edit.move(List.of(sphere), Point.of(x, 0, 0))));
        drag.commit();
        document.apply("Delete", Edit.remove(List.of(sphere)));
        assertThat(shown)
                .containsExactly(
                        "App.ActiveDocument.addObject('Part::Sphere', Radius=2.0)",
                        "App.ActiveDocument.addObject('Fatarc::ProbeAll',"
                                + " Shape_=App.ActiveDocument.getObject('Sphere'), SomeLevels=(1, 2.5))",
                        "App.ActiveDocument.getObject('Sphere').Placement.Base = App.Vector(3.0, 0.0, 0.0)",
                        "App.ActiveDocument.removeObject('Sphere')");
    }

    @Test
    void aMacroActsOnWhatItMakesAndIsNotEchoedAgain() throws IOException {
        ItemId sphere = addSphere();
        document.apply("Resize", Edit.resize(sphere, "radius", 5));
        Path macro = Files.writeString(
                folder.resolve("macro.py"), window.echo.macro().orElseThrow());
        document.undo();
        shown.clear();
        window.shell.play(macro);
        assertThat(window.printed()).isEmpty();
        assertThat(document.state().items())
                .extracting(item -> ((Primitive) item.content()).sizes())
                .containsExactly(List.of(2.0), List.of(5.0));
        assertThat(shown).singleElement().asString().startsWith("Gui.runMacro(");
    }

    @Test
    void anyWorkPlaysBackToAnEqualDocumentWithoutAWindow() throws IOException {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Document copy = new Document(window.extensions, Runnable::run);
        Interpreter python =
                new Interpreter(window.extensions, copy, InputStream.nullInputStream(), errors, errors, null);
        for (int seed = 0; seed < 3; seed++) {
            work(seed);
            for (String script : List.of(window.echo.macro().orElseThrow(), String.join("\n", shown))) {
                copy.clear();
                int status = python.run(script, "macro").status();
                assertThat(errors.toString(UTF_8)).as(script).isEmpty();
                assertThat(status).isZero();
                assertThat(copy.state().items())
                        .as(script)
                        .isEqualTo(document.state().items());
            }
        }
    }

    @Test
    void python3ReadsTheSameNames() throws Exception {
        work(0);
        ItemId sphere = addSphere();
        NAMES.forEach(name -> document.apply(name, Edit.rename(sphere, name)));
        Path macro = Files.writeString(
                folder.resolve("macro.py"), window.echo.macro().orElseThrow());
        String check = """
                import ast, pathlib, sys
                source = pathlib.Path(sys.argv[1]).read_text('ascii')
                compile(source, 'macro', 'exec')
                for line in ast.parse(source).body[-1 - int(sys.argv[2]):-1]:
                    print([ord(letter) for letter in ast.literal_eval(line.value)])
                """;
        Path checker = Files.writeString(folder.resolve("check.py"), check);
        Process python;
        try {
            python = new ProcessBuilder(
                            "python3", "-W", "error", checker.toString(), macro.toString(), "" + NAMES.size())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            python = abort("python3 is not installed");
        }
        assertThat(python.inputReader().lines())
                .containsExactlyElementsOf(NAMES.stream()
                        .map(name -> name.codePoints().boxed().toList().toString())
                        .toList());
    }

    /** Sixty things that the window could do, to an empty document. */
    private void work(int seed) throws IOException {
        Random random = new Random(seed);
        Path file = Files.writeString(folder.resolve("it's a file.balls"), "three");
        document.clear();
        shown.clear();
        window.echo.startRecording();
        for (int step = 0; step < 60; step++) {
            List<Item> shapes =
                    document.state().items().stream().filter(Item::isGeometry).toList();
            switch (shapes.isEmpty() ? 0 : random.nextInt(14)) {
                case 0 -> window.echo.importing(file, () -> document.addFile(file, ShellFixture.Balls.model()));
                case 1 ->
                    document.addPrimitive(
                            any(random, List.of(Primitive.Kind.values())).ofSize(0.1 + random.nextDouble()),
                            Placement.NONE.withMove(point(random)));
                case 2 ->
                    document.apply(
                            "Add equations",
                            Edit.addFormulas(List.of(
                                    Formulas.of("x² + y^2 = 1/3", "-0.1:2", ""),
                                    Formulas.of(" z = y", "", "x, y, z"))));
                case 3 ->
                    document.addResult(new Recipe(
                            "probe-all",
                            List.of(
                                    List.of(any(random, shapes).id()),
                                    shapes.stream().limit(3).map(Item::id).toList()),
                            Map.of("label", any(random, NAMES), "both-sides", "" + random.nextBoolean())));
                case 4 -> document.undo();
                case 5 -> {
                    document.undo();
                    document.redo();
                }
                default ->
                    document.apply(
                            any(random, NAMES),
                            edit(random, shapes).then(random.nextBoolean() ? s -> s : restyle(random)));
            }
        }
    }

    private Edit restyle(Random random) {
        int colour = random.nextInt();
        double transparency = random.nextInt(101) / 100.0;
        boolean on = random.nextBoolean();
        int pick = random.nextInt(1000);
        return state -> state.items().isEmpty()
                ? state
                : Edit.restyle(
                                List.of(state.items()
                                        .get(pick % state.items().size())
                                        .id()),
                                old -> on
                                        ? old.withColour(colour).withVisible(!old.visible())
                                        : old.withTransparency(transparency)
                                                .withWireframe(true)
                                                .withControlNet(!old.controlNet())
                                                .withKnotLines(true))
                        .applyTo(state);
    }

    private Edit edit(Random random, List<Item> shapes) {
        Item item = any(random, document.state().items());
        ItemId shape = any(random, shapes).id();
        return switch (random.nextInt(7)) {
            case 0 -> Edit.rename(item.id(), any(random, NAMES));
            case 1 -> Edit.remove(List.of(item.id(), shape));
            case 2 -> Edit.move(List.of(shape, shapes.get(0).id()), point(random));
            case 3 -> Edit.place(shape, old -> old.withTurn(point(random)).withScale(1.5));
            default -> {
                if (item.content() instanceof Primitive primitive) {
                    yield Edit.resize(item.id(), any(random, primitive.kind().sizeNames()), 0.01);
                } else if (item.content() instanceof Content.Geometry) {
                    yield Edit.changeFormulas(
                            List.of(item.id()),
                            old -> Formulas.of("z = x y", "0:1, 0:2, 0:3", random.nextBoolean() ? "" : "x, y, z"));
                } else if (item.content() instanceof Recipe) {
                    yield Edit.changeRecipe(
                            item.id(),
                            old -> old.withOption("some-levels", any(random, NUMBERS))
                                    .withOption("label", "")
                                    .withOption("tol", "1e-7")
                                    .withRecordCells(!old.recordCells()));
                }
                yield restyle(random);
            }
        };
    }

    private static Point point(Random random) {
        return Point.of(random.nextGaussian(), random.nextInt(400), random.nextGaussian() * 1e-8);
    }

    private static <T> T any(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
