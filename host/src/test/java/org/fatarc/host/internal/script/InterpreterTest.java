package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.fatarc.core.Point;
import org.fatarc.host.internal.cli.Cli;
import org.fatarc.host.internal.document.Document;
import org.fatarc.host.internal.extension.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterpreterTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Extensions extensions = new Extensions(Cli.OWN_NAMES);
    private final Document document = new Document(extensions, Runnable::run);
    private final Interpreter python =
            new Interpreter(extensions, document, InputStream.nullInputStream(), out, out, null);

    private String answerTo(String entry) {
        out.reset();
        python.enter(entry);
        return out.toString(UTF_8);
    }

    @Test
    void saysWhenMoreLinesAreNeeded() {
        assertThat(List.of("if 1:", "if 1:\n  x = 1", "x = (1, # )", "'''a", "x = 1 + \\", "try:\n  pass", "@str"))
                .allSatisfy(entry -> assertThat(python.enter(entry)).isEqualTo(Ending.MORE));
        assertThat(List.of("", "# (", "x = '(' # '", "if 1:\n  x = 1\n", "x = '''a\n'b' '''"))
                .allSatisfy(entry -> assertThat(python.enter(entry)).isEqualTo(Ending.DONE));
        assertThat(List.of("'a", "x = )", "1 +", "if 1:\n"))
                .allSatisfy(entry -> assertThat(python.enter(entry)).isEqualTo(Ending.FAILED));
        assertThat(answerTo("x = 1\nx / 2\nprint('é')")).isEqualTo("0.5\né\n");
    }

    @Test
    void showsEveryFailureAsPythonDoes() {
        assertThat(answerTo("from java.lang import Integer; Integer.parseInt('x')"))
                .contains("NumberFormatException: For input string")
                .hasLineCount(3);
        assertThat(answerTo("f = lambda: f(); f()"))
                .contains("more calls", "recursion")
                .doesNotContain("\tat ");
        assertThat(answerTo("raise ValueError('é日')")).endsWith("ValueError: é日\n");
        assertThat(answerTo("eval('1 +')")).contains("SyntaxError");
        assertThat(answerTo("x = '日本' 日本")).contains("line 1", "SyntaxError");
        assertThat(answerTo("exit('why')")).isEqualTo("why\n");
        python.run("x = 1\nprint x", "old.py");
        python.run("x = 1\n\n'''never closed\n", "open.py");
        assertThat(out.toString(UTF_8)).contains("old.py\", line 2", "print is a function", "open.py\", line 3");
    }

    @Test
    void stopsWhateverRunsAndGoesOn() throws Exception {
        for (String endless : List.of(
                "while True: pass",
                "import time; time.sleep(1000)",
                "sum(1 for _ in iter(int, 1))",
                "while True:\n  try:\n    while True: pass\n  except: pass")) {
            out.reset();
            CompletableFuture<Ending> run =
                    CompletableFuture.supplyAsync(() -> python.run("print('on')\n" + endless, "loop.py"));
            while (!out.toString(UTF_8).contains("\n")) {
                Thread.sleep(10);
            }
            Thread.sleep(100);
            python.stop();
            assertThat(run.get()).isEqualTo(Ending.STOPPED);
            assertThat(answerTo("6 * 7")).isEqualTo("42\n");
        }
    }

    @Test
    void completesAndDescribes() {
        python.enter("doc = App.ActiveDocument; doc.addObject('Part::Sphere', 'Ball')");
        assertThat(document.undoName()).contains("Add Ball");
        assertThat(python.complete("print(doc.Ball.Ra")).containsExactly("doc.Ball.Radius");
        assertThat(python.complete("absent.x")).isEmpty();
        assertThat(python.describe("fatarc.sphere(")).startsWith("sphere(centre, radius)");
    }

    @Test
    void literalsReadBackAsWhatWasWritten() {
        int[] letters = "'\"\\\n\r\t\0 ux#{%é\u2028日😀".codePoints().toArray();
        Random random = new Random(6);
        for (int i = 0; i < 30; i++) {
            int[] picked =
                    random.ints(i % 7, 0, letters.length).map(at -> letters[at]).toArray();
            String text = new String(picked, 0, picked.length);
            assertThat(answerTo("[ord(letter) for letter in " + Literals.of(text) + "]"))
                    .isEqualTo(text.codePoints()
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(", ", "[", "]\n")));
        }
        assertThat(answerTo(Literals.of(List.of(Point.of(1e-9, 0.1, -2e30), Optional.empty(), true, 3))))
                .isEqualTo("[(1e-09, 0.1, -2e+30), None, True, 3]\n");
    }
}
