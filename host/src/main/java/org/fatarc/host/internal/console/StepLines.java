package org.fatarc.host.internal.console;

import static org.fatarc.host.internal.console.References.DOCUMENT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fatarc.core.Formula;
import org.fatarc.core.PlanarSet;
import org.fatarc.host.internal.document.Content;
import org.fatarc.host.internal.document.Deed;
import org.fatarc.host.internal.document.DocumentState;
import org.fatarc.host.internal.document.Edit;
import org.fatarc.host.internal.document.Item;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.document.Placement;
import org.fatarc.host.internal.document.Primitive;
import org.fatarc.host.internal.document.Recipe;
import org.fatarc.host.internal.document.TypedFormula;
import org.fatarc.host.internal.extension.Extensions;
import org.fatarc.host.internal.script.Literals;

/** The lines that take a document through one step, found by comparing its states before and after. */
final class StepLines {
    private final List<String> lines = new ArrayList<>();
    private final References references;
    private final ItemProperties properties;
    private final DocumentState after;

    /** What the lines about each group have done to its members' looks. */
    private final Map<ItemId, Map<String, String>> inherited = new HashMap<>();

    /** The state before, with what the lines so far have done to other items on their way. */
    private DocumentState reached;

    private StepLines(Deed.Edited step, Extensions extensions, References references) {
        this.references = references;
        properties = new ItemProperties(extensions, references);
        reached = step.before();
        after = step.after();
    }

    /** Several lines are made one transaction, so that a recorded undo takes back as much as it did. */
    static List<String> of(Deed.Edited step, Extensions extensions, References references) {
        StepLines writer = new StepLines(step, extensions, references);
        step.before().items().forEach(writer::removeIfGone);
        for (Item item : step.after().items()) {
            writer.reached.find(item.id()).ifPresentOrElse(old -> writer.change(old, item), () -> writer.add(item));
        }
        if (writer.lines.size() > 1) {
            writer.lines.add(0, DOCUMENT + ".openTransaction(" + Literals.of(step.stepName()) + ")");
            writer.lines.add(DOCUMENT + ".commitTransaction()");
        }
        return writer.lines;
    }

    /** Members and results that go with an earlier item need no line. */
    private void removeIfGone(Item item) {
        if (after.find(item.id()).isEmpty() && reached.find(item.id()).isPresent()) {
            lines.add(DOCUMENT + ".removeObject(" + references.toName(reached, item.id()) + ")");
            reached = Edit.remove(List.of(item.id())).applyTo(reached);
        }
    }

    private void add(Item item) {
        String type;
        if (item.content() instanceof Primitive primitive) {
            type = "Part::" + primitive.kind().label();
        } else if (item.content() instanceof TypedFormula typed) {
            type = typed.original() instanceof PlanarSet ? "Part::PlanarSet" : "Part::Equation";
        } else if (item.content() instanceof Recipe recipe) {
            type = "Fatarc::" + Literals.property(recipe.operation());
        } else {
            references.forget(item.id());
            if (item.group().isEmpty()) {
                lines.add("# " + Literals.of(item.name()) + " was made by a plugin's own code, which no line repeats");
            }
            return;
        }
        Map<String, String> values = properties.ofContent(after, item);
        if (!item.placement().equals(Placement.NONE)) {
            values.put("Placement", Values.placement(item.placement()));
        }
        if (item.placement().scale() != 1) {
            values.put("Scale", Literals.of(item.placement().scale()));
        }
        String keywords = values.entrySet().stream()
                .map(value -> ", " + value.getKey() + "=" + value.getValue())
                .collect(Collectors.joining());
        lines.add(references.making(after, item.id(), DOCUMENT + ".addObject(" + Literals.of(type) + keywords + ")"));
    }

    private void change(Item old, Item item) {
        changeLook(old, item);
        if (old.equals(item)) {
            return;
        }
        ItemId id = item.id();
        Map<String, String> was = properties.ofContent(reached, old);
        Map<String, String> is = properties.ofContent(after, item);
        was.keySet().stream().filter(name -> !is.containsKey(name)).forEach(name -> set(id, name, "None"));
        differences(was, is).forEach((name, value) -> set(id, name, value));
        if (!was.equals(is)
                && item.content() instanceof Content.Geometry shape
                && shape.original() instanceof Formula formula) {
            // A name that was the formula has followed it.
            reached = Edit.changeFormulas(List.of(id), any -> formula).applyTo(reached);
        }
        if (!reached.item(id).name().equals(item.name())) {
            set(id, "Label", Literals.of(item.name()));
        }
        changePlacement(id, old.placement(), item.placement());
    }

    private void changePlacement(ItemId id, Placement old, Placement placement) {
        if (!old.turn().equals(placement.turn())) {
            set(id, "Placement", Values.placement(placement));
        } else if (!old.move().equals(placement.move())) {
            set(id, "Placement.Base", Values.vector(placement.move()));
        }
        if (old.scale() != placement.scale()) {
            set(id, "Scale", Literals.of(placement.scale()));
        }
    }

    private void changeLook(Item old, Item item) {
        Map<String, String> ofGroup = item.group().map(inherited::get).orElse(Map.of());
        if (ofGroup.isEmpty() && old.style().equals(item.style())) {
            return;
        }
        Map<String, String> was = ItemProperties.ofView(old.style());
        was.putAll(ofGroup);
        Map<String, String> changed = differences(was, ItemProperties.ofView(item.style()));
        changed.forEach((name, value) -> set(item.id(), "ViewObject." + name, value));
        Map<String, String> handedDown = new HashMap<>(ofGroup);
        handedDown.putAll(changed);
        inherited.put(item.id(), handedDown);
    }

    private static Map<String, String> differences(Map<String, String> was, Map<String, String> is) {
        Map<String, String> changed = new LinkedHashMap<>(is);
        changed.entrySet().removeAll(was.entrySet());
        return changed;
    }

    private void set(ItemId id, String property, String value) {
        lines.add(references.to(after, id) + "." + property + " = " + value);
    }
}
