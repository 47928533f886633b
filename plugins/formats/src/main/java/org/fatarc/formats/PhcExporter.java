package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.formats.internal.common.TextOutput;
import org.pf4j.Extension;

/** Writes equations multiplied out, in PHCpack's format. */
@Extension
public final class PhcExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("phc");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        equations(inputs, withResult);
    }

    private static List<Equation> equations(List<Selection<?>> inputs, boolean withResult) {
        List<Equation> equations = EquationExporter.equations("PHCpack's format", inputs, withResult);
        for (String name : variables(equations)) {
            if (name.equalsIgnoreCase("i")) {
                throw new InvalidInputException("PHCpack would take the variable " + name + " for the complex unit");
            }
        }
        return equations;
    }

    private static List<String> variables(List<Equation> equations) {
        return equations.stream()
                .flatMap(equation -> equation.polynomial().variables().stream())
                .distinct()
                .toList();
    }

    @Override
    public void write(Scene given, OutputStream stream) throws IOException {
        Scene scene = given.asObjectsIfPossible();
        List<Equation> equations = equations(scene.inputs(), scene.result().isPresent());
        int variables = variables(equations).size();
        TextOutput out = new TextOutput(stream);
        out.line(equations.size() + (variables == equations.size() ? "" : " " + variables));
        for (Equation equation : equations) {
            out.line(" " + equation.polynomial() + ";");
        }
    }
}
