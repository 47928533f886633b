package org.fatarc.host.internal.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.api.ModelObject;
import org.fatarc.api.Unit;
import org.fatarc.core.Equation;
import org.fatarc.core.Formula;
import org.fatarc.core.Result;
import org.fatarc.core.Shape;

/** A document at one moment. It is immutable, and so safe to read, draw or save on any thread. */
public final class DocumentState {
    public static final DocumentState EMPTY =
            new DocumentState(ItemTree.EMPTY, Map.of(), Optional.empty(), 1, ScriptNames.NONE);

    private final ItemTree tree;
    private final Map<ItemId, Answer> answers;
    private final Optional<Unit> unit;
    private final int nextId;
    private final ScriptNames scriptNames;

    DocumentState(ItemTree tree, Map<ItemId, Answer> answers, Optional<Unit> unit, int nextId, ScriptNames names) {
        this.tree = tree;
        this.answers = new HashMap<>(answers);
        this.answers.keySet().removeIf(id -> tree.find(id).isEmpty());
        this.unit = unit;
        this.nextId = nextId;
        this.scriptNames = names.covering(tree);
    }

    /** Every item in the order of its making; a group comes before its members. */
    public List<Item> items() {
        return tree.items();
    }

    /** The items that are in no group. */
    public List<Item> roots() {
        return items().stream().filter(item -> item.group().isEmpty()).toList();
    }

    /** A group's members; none for any other item. */
    public List<Item> members(ItemId group) {
        return tree.members(group);
    }

    public Optional<Item> find(ItemId id) {
        return tree.find(id);
    }

    public Item item(ItemId id) {
        return tree.item(id);
    }

    /** What scripts call the item: an identifier that is its alone, and stays when it is renamed. */
    public String scriptName(ItemId id) {
        return scriptNames.of(item(id).id());
    }

    public Optional<ItemId> findByScriptName(String name) {
        return scriptNames.find(name);
    }

    /** Derives the item's script name anew from its name. */
    DocumentState withNewScriptName(ItemId id) {
        return new DocumentState(tree, answers, unit, nextId, scriptNames.without(id));
    }

    /** The unit of every length: the first that an imported file stated. */
    public Optional<Unit> unit() {
        return unit;
    }

    /** The item's group, that one's group, and so on out to its file's. */
    public List<Item> groupsAround(ItemId id) {
        return tree.groupsAround(item(id));
    }

    /** Whether it is a group of one shape, which is shown and selected as that shape. */
    public boolean isLone(ItemId group) {
        List<Item> members = members(group);
        return members.size() == 1 && !(members.get(0).content() instanceof Content.Group);
    }

    /** Whether the item is visible, and its groups too. */
    public boolean isShown(ItemId id) {
        return item(id).style().visible()
                && groupsAround(id).stream().allMatch(group -> group.style().visible());
    }

    /** What could not be read of the files that these items come from. */
    public List<String> skipped(Collection<ItemId> ids) {
        return ids.stream()
                .flatMap(id -> Stream.concat(Stream.of(item(id)), groupsAround(id).stream()))
                .flatMap(item ->
                        item.content() instanceof Content.Group group ? group.skipped().stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /** A shape under an item's name, with the path of its groups and, if it came with a colour, its present one. */
    <S extends Shape> ModelObject<S> objectOf(Item item, int number, S shape) {
        List<String> path = new ArrayList<>();
        groupsAround(item.id()).stream()
                .filter(group -> group.group().isPresent())
                .forEachOrdered(group -> path.add(0, group.name()));
        ModelObject<S> object = ModelObject.of(number, item.name(), shape).withPath(path);
        return item.content() instanceof Content.Imported imported && imported.coloured()
                ? object.withColour(item.style().colour())
                : object;
    }

    /** An imported shape or a primitive in its place; empty for any other item. */
    public Optional<PlacedShape> placed(ItemId id) {
        return tree.placed(id);
    }

    /** The shapes among these items and in these groups, each once. */
    public List<Item> shapesOf(Collection<ItemId> ids) {
        return withMembers(ids)
                .filter(item -> item.content() instanceof Content.Geometry)
                .toList();
    }

    /** Each item and then all within it, in the order of their file. */
    Stream<Item> withMembers(Collection<ItemId> ids) {
        return ids.stream()
                .flatMap(id -> Stream.concat(Stream.of(id), within(id).sorted(Comparator.comparingInt(ItemId::value))))
                .distinct()
                .map(this::item);
    }

    private Stream<ItemId> within(ItemId group) {
        Stream.Builder<ItemId> found = Stream.builder();
        collect(group, found);
        return found.build();
    }

    private void collect(ItemId group, Stream.Builder<ItemId> found) {
        for (Item member : members(group)) {
            collect(member.id(), found.add(member.id()));
        }
    }

    /** The equations and planar sets among these items and in these groups, before any placement. */
    public List<Formula> formulasOf(Collection<ItemId> ids) {
        return originalsOf(ids, Formula.class);
    }

    public List<Equation> equationsOf(Collection<ItemId> ids) {
        return originalsOf(ids, Equation.class);
    }

    private <S extends Shape> List<S> originalsOf(Collection<ItemId> ids, Class<S> kind) {
        return shapesOf(ids).stream()
                .map(item -> placed(item.id()).orElseThrow().original())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Whether the items are shapes or groups, and all their shapes of one kind. Quick enough to enable a menu. */
    public boolean areAll(Collection<ItemId> ids, Class<? extends Shape> kind) {
        return areAll(ids, kind::isInstance);
    }

    boolean areAll(Collection<ItemId> ids, Predicate<Shape> test) {
        List<Item> shapes = shapesOf(ids);
        return !shapes.isEmpty()
                && withMembers(ids).allMatch(Item::isGeometry)
                && shapes.stream()
                        .allMatch(item ->
                                test.test(placed(item.id()).orElseThrow().original()));
    }

    /** The shapes of a result; none after a failure, and for any other item. */
    public List<Shape> madeBy(ItemId id) {
        Outcome outcome = outcome(id);
        return outcome.result()
                .filter(any -> outcome.failure().isEmpty())
                .map(Result::shapes)
                .orElse(List.of());
    }

    public Operands operands() {
        return new Operands(this);
    }

    /** All that goes when these go: a group's members, a group left empty, and each result left without an input. */
    public Set<ItemId> removedWith(Collection<ItemId> ids) {
        return tree.removedWith(ids);
    }

    /** What came of a result's latest run; {@link Outcome#NONE} before the first, and for any other item. */
    public Outcome outcome(ItemId id) {
        return answers.getOrDefault(id, Answer.NONE).outcome();
    }

    /** Whether the item is a result whose recipe has not been run on the inputs as they are now. */
    public boolean isStale(ItemId id) {
        return item(id).content() instanceof Recipe recipe
                && (!answers.getOrDefault(id, Answer.NONE).answers(operands().question(recipe))
                        || recipe.inputs().stream().flatMap(List::stream).anyMatch(this::isStale));
    }

    /** Whether the item is a result that asks this question. */
    boolean asks(ItemId id, Question question) {
        return find(id).filter(item -> item.content() instanceof Recipe recipe
                        && operands().question(recipe).equals(question))
                .isPresent();
    }

    /** Whether the item asks this question, and has no whole answer to it yet. */
    boolean awaits(ItemId id, Question question) {
        return asks(id, question)
                && (isStale(id)
                        || outcome(id).failure().isPresent()
                        || outcome(id).wasCancelled());
    }

    /** The id that the next new item gets. Ids of removed items are not used again. */
    public ItemId nextId() {
        return new ItemId(nextId);
    }

    /** The ids of so many new items, after some others have been added first. */
    public List<ItemId> nextIds(int others, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new ItemId(nextId + others + i))
                .toList();
    }

    DocumentState withItems(List<Item> items) {
        if (items.equals(items())) {
            return this;
        }
        int next = items.stream().mapToInt(item -> item.id().value() + 1).reduce(nextId, Math::max);
        return new DocumentState(new ItemTree(items, tree), answers, unit, next, scriptNames);
    }

    DocumentState withUnit(Optional<Unit> unit) {
        return new DocumentState(tree, answers, unit, nextId, scriptNames);
    }

    DocumentState withAnswers(Map<ItemId, Answer> changed) {
        Map<ItemId, Answer> all = new HashMap<>(answers);
        all.putAll(changed);
        return new DocumentState(tree, all, unit, nextId, scriptNames);
    }

    /** These items, with the other state's outcomes wherever its own are stale. */
    DocumentState withFresherAnswersOf(DocumentState other) {
        Map<ItemId, Answer> fresher = new HashMap<>(other.answers);
        fresher.keySet().removeIf(id -> find(id).isEmpty() || !isStale(id));
        return withAnswers(fresher);
    }
}
