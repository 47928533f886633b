package org.fatarc.formats.internal.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fatarc.api.FileFormatException;
import org.fatarc.formats.internal.common.Decimals;
import org.fatarc.formats.internal.common.Limits;

/** One instance. Attributes count from 0, inherited ones first; a value of the wrong kind refuses the file. */
final class Entity {
    final long id;
    final int place;

    /** Of a complex instance, the most specific type. */
    final String type;

    private final Exchange file;
    private final List<Parser.Named> parts;
    private final List<?> values;

    Entity(Exchange file, long id, int place, List<Parser.Named> parts) {
        this.file = file;
        this.id = id;
        this.place = place;
        this.parts = parts;
        String specific = parts.get(0).type();
        if (parts.size() == 1) {
            values = parts.get(0).values();
        } else {
            parts.sort(Comparator.comparingInt(part -> Supertypes.rank(part.type())));
            List<Object> all = new ArrayList<>();
            for (Parser.Named part : parts) {
                all.addAll(part.values());
                specific = Supertypes.isWeights(part.type()) ? specific : part.type();
            }
            values = all;
        }
        type = specific;
    }

    boolean is(String name) {
        for (Parser.Named part : parts) {
            if (part.type().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** A type's own attributes, which in a simple instance follow so many inherited ones. */
    Entity own(String name, int inherited) {
        List<?> own = values.subList(Math.min(inherited, values.size()), values.size());
        if (parts.size() > 1) {
            own = parts.stream()
                    .filter(part -> part.type().equals(name))
                    .findFirst()
                    .orElseThrow(() -> error("is no " + name))
                    .values();
        }
        return new Entity(file, id, place, List.of(new Parser.Named(name, own)));
    }

    /** This entity, which must have one of these types. */
    Entity as(String... names) {
        for (String name : names) {
            if (is(name)) {
                return this;
            }
        }
        throw error("stands where " + names[0] + " was expected");
    }

    int size() {
        return values.size();
    }

    Object value(int attribute) {
        if (attribute < 0 || attribute >= values.size()) {
            throw error("has too few attributes: " + values.size());
        }
        return values.get(attribute);
    }

    boolean hasReference(int attribute) {
        return attribute < values.size() && values.get(attribute) instanceof Parser.Reference;
    }

    Entity get(int attribute) {
        return entity(value(attribute));
    }

    Entity entity(Object value) {
        return file.resolve(idIn(value), this);
    }

    /** The number that a value refers to. */
    long idIn(Object value) {
        if (value instanceof Parser.Reference reference) {
            return reference.id();
        }
        throw wrong("a reference", value);
    }

    List<Entity> all(int attribute) {
        List<Entity> entities = new ArrayList<>();
        for (Object value : list(attribute)) {
            entities.add(entity(value));
        }
        return entities;
    }

    List<?> list(int attribute) {
        return listIn(value(attribute));
    }

    List<?> listIn(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        if (value instanceof Parser.Word word && word.text().equals("$")) {
            return List.of();
        }
        throw wrong("a list", value);
    }

    double number(int attribute) {
        return numberIn(value(attribute));
    }

    double numberIn(Object value) {
        if (value instanceof Double number) {
            if (Math.abs(number) > Limits.MAX_MAGNITUDE) {
                throw error("has a number beyond 1e100 in size");
            }
            return number;
        }
        if (value instanceof Parser.Named typed && typed.values().size() == 1) {
            return numberIn(typed.values().get(0));
        }
        throw wrong("a number", value);
    }

    double[] numbersIn(Object value) {
        List<?> list = listIn(value);
        double[] numbers = new double[list.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numberIn(list.get(i));
        }
        return numbers;
    }

    /** A whole number from 1 to a limit. */
    int countIn(Object value, String what, int limit) {
        double number = numberIn(value);
        if (number < 1 || number > limit || number != Math.rint(number)) {
            throw error("has " + what + " of " + Decimals.join(number) + ", where 1 to " + limit + " was expected");
        }
        return (int) number;
    }

    /** An enumeration's value, or "$". */
    String word(int attribute) {
        if (value(attribute) instanceof Parser.Word word) {
            return word.text();
        }
        throw wrong("a value such as .T.", value(attribute));
    }

    boolean flag(int attribute) {
        String word = word(attribute);
        return !word.equals("F") && !word.equals("FALSE");
    }

    /** A name, or "" if it is missing or one of the fillers that writers put for none. */
    String name(int attribute) {
        String name = attribute < values.size() && values.get(attribute) instanceof String text
                ? Escapes.decode(text).strip()
                : "";
        return name.equalsIgnoreCase("NONE") ? "" : name;
    }

    int line() {
        return file.source.line(place);
    }

    FileFormatException error(String predicate) {
        return file.source.error(place, "#" + id + " (" + type + ") " + predicate);
    }

    private FileFormatException wrong(String wanted, Object value) {
        String found = value instanceof Parser.Reference reference
                ? "#" + reference.id()
                : value instanceof Parser.Word word
                        ? word.text()
                        : value instanceof Double ? "a number" : value instanceof String ? "a text" : "a list";
        return error("has " + found + " where " + wanted + " was expected");
    }
}
