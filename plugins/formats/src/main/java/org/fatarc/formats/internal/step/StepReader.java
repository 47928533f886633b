package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fatarc.api.InputFile;
import org.fatarc.api.Model;
import org.fatarc.api.Unit;
import org.fatarc.formats.internal.common.Decimals;

/** Reads the shapes of a STEP file: AP203, AP214 or AP242, in the text form of ISO 10303-21. */
public final class StepReader {
    private final InputFile input;
    private final Exchange file;
    private final Model.Builder model = Model.builder();
    private final Omissions omissions = new Omissions();
    private final Colours colours;
    private final Bodies bodies;
    private final Structure structure;

    private StepReader(InputFile input) {
        this.input = input;
        file = new Exchange(Archive.unpack(input));
        structure = new Structure(file);
        colours = new Colours(file);
        bodies = new Bodies(file, colours, omissions);
    }

    public static Model read(InputFile input) {
        return new StepReader(input).read();
    }

    private Model read() {
        boolean surfaces = buildSurfaces();
        if (!surfaces && (bodies.facesNotSeen() > 0 || !build(Items.WIRE))) {
            structure.adoptStrays();
            surfaces = buildSurfaces();
            if (!surfaces) {
                build(Items.WIRE);
            }
        }
        new Assembly(file, colours, omissions, model, chooseUnit()).place(structure.parts());
        List<String> skipped = new ArrayList<>(omissions.sentences());
        externalParts().ifPresent(skipped::add);
        skipped.forEach(model::skip);
        addNotes(surfaces);
        Model read = model.build();
        if (read.objects().isEmpty() && !skipped.isEmpty()) {
            throw input.error("no shape could be read: " + String.join("; ", skipped));
        }
        return read;
    }

    /** A part's triangles only stand in for its exact faces. */
    private boolean buildSurfaces() {
        boolean exact = build(Items.EXACT);
        return build(Items.TESSELLATED) || exact;
    }

    /** Gives each part that has none yet its bodies of one kind. Tells whether there is anything, built or left out. */
    private boolean build(Items kind) {
        boolean any = false;
        for (Part part : structure.parts()) {
            if (part.bodies.isEmpty()) {
                part.items().forEach((item, holder) -> part.bodies.addAll(bodies.of(item, kind, holder)));
            }
            any |= !part.bodies.isEmpty();
        }
        return any || !omissions.isEmpty();
    }

    /** The unit of the first outermost part that states one, in millimetres. */
    private double chooseUnit() {
        Optional<Context> context = structure.parts().stream()
                .sorted(Comparator.comparing(part -> part.isUsed || (part.bodies.isEmpty() && part.uses.isEmpty())))
                .flatMap(part -> part.shapes.values().stream())
                .map(Representation::context)
                .filter(stated -> stated.millimetres() > 0)
                .findFirst();
        if (context.isEmpty()) {
            return 1;
        }
        Unit unit = context.get().unit().orElse(Unit.MILLIMETRE);
        if (context.get().unit().isEmpty()) {
            model.note("lengths were converted to mm from the file's unit of "
                    + Decimals.join(context.get().millimetres()) + " mm");
        }
        model.unit(unit);
        return unit.millimetres();
    }

    /** An assembly may only name the files that hold its parts. They are never opened. */
    private Optional<String> externalParts() {
        List<Part> hollow = structure.parts().stream()
                .filter(part -> part.isUsed && part.bodies.isEmpty() && part.uses.isEmpty())
                .toList();
        return hollow.isEmpty() || !file.types().contains("DOCUMENT_FILE")
                ? Optional.empty()
                : Optional.of(hollow.size() + " PRODUCT_DEFINITION left out (the first is " + hollow.get(0).name
                        + "): parts in other files (DOCUMENT_FILE) are not read");
    }

    private void addNotes(boolean surfaces) {
        if (surfaces) {
            long wires = structure.parts().stream()
                    .flatMap(part -> part.items().keySet().stream())
                    .flatMap(item -> Items.kindOf(item) == Items.SET ? item.all(1).stream() : Stream.of(item))
                    .filter(item -> Items.kindOf(item) == Items.WIRE)
                    .count();
            note("construction curves and points beside the faces were passed over", wires);
        }
        String[] annotations = file.types().stream()
                .filter(type -> type.contains("ANNOTATION") && type.endsWith("OCCURRENCE"))
                .toArray(String[]::new);
        note("annotations were passed over", file.places(annotations).count());
        note("faces that are in no part's shape were passed over", bodies.facesNotSeen());
        note("faces on offset surfaces were fitted within the file's accuracy", bodies.fitted());
        if (colours.isDamaged()) {
            model.note("some styles are damaged, so colours may be missing");
        }
    }

    private void note(String what, long count) {
        if (count > 0) {
            model.note(what + ": " + count);
        }
    }
}
