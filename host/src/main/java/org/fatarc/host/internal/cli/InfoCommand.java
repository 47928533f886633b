package org.fatarc.host.internal.cli;

import java.util.List;
import java.util.Set;
import org.fatarc.api.Scene;
import org.fatarc.api.Selection;
import org.fatarc.core.Shape;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.files.InputReader;
import org.fatarc.host.internal.report.InfoReport;
import org.fatarc.host.internal.report.Report;

record InfoCommand(Extensions extensions, Streams streams) implements Command {
    static final String NAME = "info";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String help() {
        return "List the objects of a file, with their extent and area.";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.input("FILE", "The objects to describe: FILE, FILE#1-4,7 or FILE#NAME")
                .option(Outputs.OPTION, "FILE", Outputs.help("the list or the objects", formats()));
        DomainOptions.declare(syntax, Set.of());
    }

    private Set<String> formats() {
        return Outputs.formatsWithJson(extensions.exporters());
    }

    @Override
    public Report run(Arguments arguments) {
        Outputs outputs = new Outputs(arguments, extensions.exporters(), formats());
        DomainOptions domain = new DomainOptions(arguments, Set.of());
        InputReader reader = new InputReader(extensions.importers(), streams::tell, domain::apply);
        Selection<Shape> objects = reader.read(arguments.inputs().get(0), Shape.class);
        domain.requireUse(List.of(objects));
        outputs.check(reader.files(), List.of(objects), false);
        Report report = new InfoReport(objects);
        outputs.write(Scene.of(List.of(objects)), report, streams::tell);
        return report;
    }
}
