package org.fatarc.formats;

import java.util.List;
import org.fatarc.api.Importer;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.core.Equation;
import org.pf4j.Extension;

/** Equations in PHCpack's format, which starts with their number, or else one a line. */
@Extension
public final class EquationImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("phc", "txt");
    }

    @Override
    public Model read(InputFile file) {
        EquationText text = new EquationText(file);
        Model.Builder model = Model.builder();
        for (Equation equation : PhcSystem.starts(text) ? PhcSystem.read(text) : oneALine(text)) {
            model.add(equation.text(), equation);
        }
        return model.build();
    }

    private static List<Equation> oneALine(EquationText text) {
        List<EquationText.Part> lines = text.lines();
        if (lines.isEmpty()) {
            throw text.file().error("the file holds no equations");
        }
        if (lines.size() > EquationText.MAX_EQUATIONS) {
            throw text.fault(
                    lines.get(EquationText.MAX_EQUATIONS).start(),
                    "there are more equations than the limit of " + EquationText.MAX_EQUATIONS);
        }
        return lines.stream().map(line -> text.parse(line, Equation::parse)).toList();
    }
}
