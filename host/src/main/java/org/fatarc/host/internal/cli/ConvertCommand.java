package org.fatarc.host.internal.cli;

import java.util.List;
import java.util.Set;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.files.InputReader;
import org.fatarc.host.internal.report.ConversionReport;
import org.fatarc.host.internal.report.Report;

record ConvertCommand(Extensions extensions, Streams streams) implements Command {
    static final String NAME = "convert";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String help() {
        return "Write the objects of a file in another format, or as a picture.";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.input("FILE", "The objects to write: FILE, FILE#1-4,7 or FILE#NAME")
                .requiredOption(
                        Outputs.OPTION,
                        "OUT",
                        Outputs.help("them", extensions.exporters().keySet()));
        DomainOptions.declare(syntax, Set.of());
    }

    @Override
    public Report run(Arguments arguments) {
        Outputs outputs = new Outputs(
                arguments, extensions.exporters(), extensions.exporters().keySet());
        DomainOptions domain = new DomainOptions(arguments, Set.of());
        InputReader reader = new InputReader(extensions.importers(), streams::tell, domain::apply);
        Selection<Shape> objects = reader.read(arguments.inputs().get(0), Shape.class);
        domain.requireUse(List.of(objects));
        outputs.check(reader.files(), List.of(objects), false);
        Report report = new ConversionReport(objects.objects().size(), arguments.values(Outputs.OPTION));
        outputs.write(Scene.of(List.of(objects)), report, streams::tell);
        return report;
    }
}
