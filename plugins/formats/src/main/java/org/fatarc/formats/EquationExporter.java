package org.fatarc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fatarc.api.Exporter;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Equation;
import org.fatarc.core.InvalidInputException;
import org.fatarc.formats.internal.common.TextOutput;
import org.pf4j.Extension;

/** Writes equations as they were typed, one a line. */
@Extension
public final class EquationExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("txt");
    }

    @Override
    public void check(List<Selection<?>> inputs, boolean withResult) {
        equations("a .txt file", inputs, withResult);
    }

    /** The inputs' equations. Anything else is refused. */
    static List<Equation> equations(String format, List<Selection<?>> inputs, boolean withResult) {
        if (withResult) {
            throw new InvalidInputException(format + " holds equations, so it cannot hold a result; try .json");
        }
        for (ModelObject<?> object : Faceting.objects(inputs)) {
            if (!(object.shape() instanceof Equation)) {
                throw new InvalidInputException(format + " holds equations, so it cannot hold " + object);
            }
        }
        return Faceting.objects(inputs).stream()
                .map(object -> (Equation) object.shape())
                .toList();
    }

    @Override
    public void write(Scene given, OutputStream stream) throws IOException {
        Scene scene = given.asObjectsIfPossible();
        TextOutput out = new TextOutput(stream);
        for (Equation equation :
                equations("a .txt file", scene.inputs(), scene.result().isPresent())) {
            out.line(equation.text().replaceAll("\\s+", " "));
        }
    }
}
