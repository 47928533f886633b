package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fatarc.core.Result;
import org.fatarc.host.internal.extension.Names;

/** Turns an item into its record. */
final class ItemWriter {
    private final Map<String, Object> text = new LinkedHashMap<>();
    private final DataWriter data = new DataWriter();

    private ItemWriter() {}

    static ByteBuffer write(Item item, DocumentState state) {
        if (item.content() instanceof Content.Unknown unknown) {
            return unknown.stored().duplicate();
        }
        ItemWriter writer = new ItemWriter();
        writer.put(item, state);
        return StoredRecord.of(writer.text, writer.data);
    }

    private void put(Item item, DocumentState state) {
        text.put("id", item.id());
        text.put("name", item.name());
        if (item.content() instanceof Content.Group group) {
            text.put("kind", "group");
            text.put("source", group.source());
            group.unit().ifPresent(unit -> text.put("unit", unit.symbol()));
            group.parent().ifPresent(parent -> text.put("group", parent));
            if (!group.skipped().isEmpty()) {
                text.put("skipped", group.skipped());
            }
        } else if (item.content() instanceof Content.Imported imported) {
            text.put("kind", "shape");
            text.put("group", imported.group());
            text.put("number", imported.number());
            if (imported.coloured()) {
                text.put("coloured", true);
            }
            text.put("form", ShapeCodec.write(imported.original(), data));
        } else if (item.content() instanceof TypedFormula formula) {
            text.put("kind", ShapeCodec.write(formula.original(), data));
        } else if (item.content() instanceof Primitive primitive) {
            put(primitive);
        } else {
            put((Recipe) item.content(), state.outcome(item.id()), state.isStale(item.id()));
            if (((Recipe) item.content())
                    .inputs().stream()
                            .flatMap(List::stream)
                            .anyMatch(id -> state.item(id).content() instanceof Recipe)) {
                text.put("takes-results", true);
            }
        }
        if (item.isGeometry()) {
            text.put("placement", of(item.placement()));
        }
        text.put("style", of(item.style()));
    }

    private void put(Primitive primitive) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        primitive
                .kind()
                .sizeNames()
                .forEach(name -> sizes.put(name, primitive.sizes().get(sizes.size())));
        text.put("kind", "primitive");
        text.put("form", Names.of(primitive.kind()));
        text.put("sizes", sizes);
        ShapeCodec.write(primitive.original(), data);
    }

    private void put(Recipe recipe, Outcome outcome, boolean stale) {
        text.put("kind", "result");
        text.put("operation", recipe.operation());
        text.put("inputs", recipe.inputs());
        text.put("options", recipe.options());
        // A result with shapes of no declared kind is saved as its recipe, to be computed again.
        Optional<Result> stored =
                outcome.result().filter(result -> result.shapes().stream().allMatch(ShapeCodec::canStore));
        text.put("stale", stale || stored.isPresent() != outcome.result().isPresent());
        outcome.failure().ifPresent(failure -> text.put("failure", failure));
        stored.ifPresent(result -> {
            text.put("computed-from", outcome.members());
            text.put("seconds", outcome.seconds());
            ResultCodec.write(result, data);
            if (StructureCodec.isIn(result)) {
                text.put("structure", true);
                StructureCodec.write(result, data);
            }
            if (HatchingCodec.isIn(result)) {
                text.put("hatching", true);
                HatchingCodec.write(result, data);
            }
            if (ExtrasCodec.areIn(result)) {
                text.put("extras", true);
                ExtrasCodec.write(result, data);
            }
            if (BridgeCodec.areIn(result)) {
                text.put("bridges", true);
                BridgeCodec.write(result, data);
            }
            if (!result.regions().isEmpty()) {
                text.put("regions", true);
                RegionCodec.write(result, data);
            }
        });
    }

    private static Map<String, Object> of(Placement placement) {
        return new TreeMap<>(Map.of(
                "move",
                placement.move(),
                "turn",
                placement.turn(),
                "scale",
                placement.scale(),
                "pivot",
                placement.pivot()));
    }

    private static Map<String, Object> of(Style style) {
        return new TreeMap<>(Map.of(
                "visible", style.visible(),
                "colour", String.format(Locale.ROOT, "#%06x", style.colour()),
                "transparency", style.transparency(),
                "wireframe", style.wireframe(),
                "control-net", style.controlNet(),
                "knot-lines", style.knotLines()));
    }
}
