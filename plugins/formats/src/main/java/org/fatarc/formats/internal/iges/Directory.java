package org.fatarc.formats.internal.iges;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fatarc.api.InputFile;
import org.fatarc.formats.internal.iges.Cards.Card;
import org.jspecify.annotations.Nullable;

/** The entities of a file, and their values, which are parsed when first asked for. */
final class Directory {
    private static final int VALUE_COLUMNS = 64;

    /** How often each value may be read on average. Nested references could otherwise multiply without end. */
    private static final int MAX_REUSE = 200;

    final InputFile file;
    final Cards cards;
    final Globals globals;
    final List<Entity> entities = new ArrayList<>();

    private final BitSet claimed = new BitSet();
    private long allowance;

    Directory(InputFile file) {
        this.file = file;
        cards = new Cards(file);
        globals = Globals.of(file, cards);
        List<Card> rows = cards.directory;
        if (rows.size() % 2 == 1) {
            throw file.error(rows.get(rows.size() - 1).line(), "the last directory entry lacks its second record");
        }
        for (int i = 0; i < rows.size(); i += 2) {
            entities.add(new Entity(this, i + 1, rows.get(i), rows.get(i + 1)));
        }
        allowance = 100_000 + (long) MAX_REUSE * cards.parameters.size() * VALUE_COLUMNS / 8;
    }

    /** The entity whose directory entry starts at this sequence number. */
    @Nullable
    Entity find(double pointer) {
        return pointer % 2 == 1 && pointer < 2.0 * entities.size() ? entities.get((int) (pointer / 2)) : null;
    }

    /** The records from this sequence number on that point back to the same entity. */
    Fields values(Entity entity, int first) {
        List<Card> rows = cards.parameters;
        if (first < 1 || first > rows.size() || claimed.get(first - 1)) {
            throw entity.error("its values should start at P" + first + ", which is missing or another entity's");
        }
        String owner = rows.get(first - 1).data();
        int end = first;
        while (end < rows.size() && rows.get(end).data().regionMatches(VALUE_COLUMNS, owner, VALUE_COLUMNS, 8)) {
            end++;
        }
        claimed.set(first - 1, end);
        Fields values =
                new Fields(file, entity.toString(), rows.subList(first - 1, end), VALUE_COLUMNS, globals.delimiters());
        values.integer(0, "its type,", entity.type, entity.type);
        return values;
    }

    /** Counts the values that are read or made for an entity. */
    void spend(Entity entity, long values) {
        allowance -= values;
        if (allowance < 0) {
            throw entity.error("references multiply the geometry to over " + MAX_REUSE + " times the file's size");
        }
    }
}
