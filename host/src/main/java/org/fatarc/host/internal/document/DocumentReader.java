package org.fatarc.host.internal.document;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fatarc.api.Unit;
import org.fatarc.core.InvalidInputException;

/** Builds a state from a file's item records. A record that is not wholly understood becomes an unknown item. */
final class DocumentReader {
    private static final List<String> COMMON = List.of("id", "kind", "name", "style");

    private final List<Item> items = new ArrayList<>();
    private final Set<ItemId> unknown = new HashSet<>();
    private final Map<ItemId, Answer> outcomes = new HashMap<>();
    private final Set<ItemId> upToDate = new HashSet<>();

    void add(StoredRecord record) {
        JsonObject text = record.text();
        ItemId id = text.id("id");
        try {
            items.add(understood(id, text, record.data()));
        } catch (NotUnderstood e) {
            ByteBuffer stored = ByteBuffer.allocate(record.whole().remaining())
                    .put(record.whole())
                    .flip()
                    .asReadOnlyBuffer();
            List<ItemId> needs = text.optional("inputs", text::idLists).orElse(List.of()).stream()
                    .flatMap(List::stream)
                    .toList();
            Content content = new Content.Unknown(text.text("kind"), text.optional("group", text::id), needs, stored);
            items.add(new Item(id, text.text("name"), Style.UNKNOWN, Placement.NONE, content));
            unknown.add(id);
        }
    }

    /** The text is checked before the data is read, since a new member may announce a new layout. */
    private Item understood(ItemId id, JsonObject text, DataReader data) {
        String kind = text.text("kind");
        text.only(Stream.concat(COMMON.stream(), membersOf(kind).stream()).toList());
        Style style = style(text.object("style"));
        Placement placement = kind.equals("result") ? Placement.NONE : placement(text.object("placement"));
        Content content = switch (kind) {
            case "group" ->
                new Content.Group(
                        text.text("source"),
                        text.optional("unit", text::text).map(DocumentReader::unit),
                        text.optional("group", text::id).map(this::known),
                        text.optional("skipped", text::texts).orElse(List.of()));
            case "shape" -> imported(text, data);
            case "primitive" -> primitive(text, data);
            case "equation" -> new TypedFormula(ShapeCodec.readEquation(data));
            case "planar-set" -> new TypedFormula(ShapeCodec.readSet(data));
            default -> result(id, text, data);
        };
        data.requireEnd();
        return new Item(id, text.text("name"), style, placement, content);
    }

    private static List<String> membersOf(String kind) {
        return switch (kind) {
            case "group" -> List.of("placement", "source", "unit", "group", "skipped");
            case "shape" -> List.of("placement", "group", "number", "form", "coloured");
            case "primitive" -> List.of("placement", "form", "sizes");
            case "equation", "planar-set" -> List.of("placement");
            case "result" ->
                List.of(
                        "operation",
                        "inputs",
                        "options",
                        "stale",
                        "failure",
                        "computed-from",
                        "seconds",
                        "structure",
                        "hatching",
                        "extras",
                        "bridges",
                        "regions",
                        "takes-results");
            default -> throw new NotUnderstood(kind);
        };
    }

    private ItemId known(ItemId group) {
        if (unknown.contains(group)) {
            // Without its group's placement, the shape would stand in the wrong place.
            throw new NotUnderstood("group");
        }
        return group;
    }

    private Content imported(JsonObject text, DataReader data) {
        return new Content.Imported(
                known(text.id("group")),
                text.count("number"),
                ShapeCodec.read(text.text("form"), data),
                text.optional("coloured", text::flag).orElse(false));
    }

    private static Primitive primitive(JsonObject text, DataReader data) {
        Primitive.Kind kind = NotUnderstood.unlessOneOf(Primitive.Kind.class, text.text("form"));
        JsonObject sizes = text.object("sizes").only(kind.sizeNames());
        return new Primitive(kind, kind.sizeNames().stream().map(sizes::number).toList(), ShapeCodec.readSurface(data));
    }

    private Recipe result(ItemId id, JsonObject text, DataReader data) {
        JsonObject typed = text.object("options");
        Map<String, String> options = typed.names().stream().collect(Collectors.toMap(name -> name, typed::text));
        Optional<List<List<ItemId>>> members = text.optional("computed-from", text::idLists);
        Outcome outcome = new Outcome(
                members.map(any -> ResultCodec.read(data))
                        .map(plain -> text.optional("structure", text::flag).orElse(false)
                                ? StructureCodec.read(plain, data)
                                : plain)
                        .map(plain -> text.optional("hatching", text::flag).orElse(false)
                                ? HatchingCodec.read(plain, data)
                                : plain)
                        .map(plain -> text.optional("extras", text::flag).orElse(false)
                                ? ExtrasCodec.read(plain, data)
                                : plain)
                        .map(plain -> text.optional("bridges", text::flag).orElse(false)
                                ? BridgeCodec.read(plain, data)
                                : plain)
                        .map(plain -> text.optional("regions", text::flag).orElse(false)
                                ? RegionCodec.read(plain, data)
                                : plain),
                text.optional("failure", text::text),
                members.orElse(List.of()),
                Optional.empty(),
                List.of(),
                text.optional("seconds", text::number).orElse(0.0));
        outcomes.put(id, new Answer(Optional.empty(), outcome));
        if (!text.flag("stale")
                && (outcome.result().isPresent() || outcome.failure().isPresent())) {
            upToDate.add(id);
        }
        return new Recipe(text.text("operation"), text.idLists("inputs"), options);
    }

    private static Placement placement(JsonObject text) {
        text.only(List.of("move", "turn", "scale", "pivot"));
        return new Placement(text.point("move"), text.point("turn"), text.number("scale"), text.point("pivot"));
    }

    /** Other members are passed over: a new way of showing an item should not hide it from this release. */
    private static Style style(JsonObject text) {
        String colour = text.text("colour");
        if (!colour.matches("#\\p{XDigit}{6}")) {
            throw new InvalidInputException("'colour' must be as in #6c9bd2");
        }
        return new Style(
                text.flag("visible"),
                Integer.parseInt(colour.substring(1), 16),
                text.number("transparency"),
                text.flag("wireframe"),
                text.flag("control-net"),
                text.flag("knot-lines"));
    }

    private static Unit unit(String symbol) {
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new NotUnderstood(symbol));
    }

    /** The state of all the records added, under the file's header. */
    DocumentState finish(JsonObject header) {
        int nextId = header.count("next-id");
        if (items.stream().anyMatch(item -> item.id().value() >= nextId)) {
            throw new InvalidInputException("'next-id' is not above every item's id");
        }
        // The release that could not read these may have changed their inputs.
        header.optional("unread", header::ids).orElse(List.of()).forEach(upToDate::remove);
        Optional<Unit> unit = header.optional("unit", header::text).map(DocumentReader::unit);
        DocumentState state = new DocumentState(
                new ItemTree(items, ItemTree.EMPTY),
                outcomes,
                unit,
                nextId,
                header.optional(ScriptNames.MEMBER, header::object)
                        .map(ScriptNames::read)
                        .orElse(ScriptNames.NONE));
        Map<ItemId, Answer> answers = new HashMap<>();
        for (ItemId id : upToDate) {
            Question question =
                    state.operands().question((Recipe) state.item(id).content());
            answers.put(id, new Answer(Optional.of(question), state.outcome(id)));
        }
        return state.withAnswers(answers);
    }
}
