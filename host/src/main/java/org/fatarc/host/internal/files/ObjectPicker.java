package org.fatarc.host.internal.files;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.api.ModelObject;
import org.fatarc.core.InvalidInputException;
import org.fatarc.core.Shape;

/** Reads what follows the {@code #} of an input: numbers, ranges and names, joined by commas. */
final class ObjectPicker {
    private static final Pattern RANGE = Pattern.compile("(\\d+)(?:\\s*-\\s*(\\d+))?");

    private final String input;
    private final List<ModelObject<Shape>> objects;
    private final BitSet picked = new BitSet();

    private ObjectPicker(String input, List<ModelObject<Shape>> objects) {
        this.input = input;
        this.objects = objects;
    }

    /** The objects picked, each once and in file order. */
    static List<ModelObject<Shape>> pick(String input, String selector, List<ModelObject<Shape>> objects) {
        ObjectPicker picker = new ObjectPicker(input, objects);
        // A name may itself hold commas, but numbers always mean positions.
        boolean numbers = selector.chars().allMatch(c -> "0123456789,- ".indexOf(c) >= 0);
        if (numbers || !picker.pickByName(selector)) {
            for (String part : selector.split(",", -1)) {
                picker.pickPart(part.strip());
            }
        }
        return picker.picked.stream().mapToObj(objects::get).toList();
    }

    private void pickPart(String part) {
        Matcher range = RANGE.matcher(part);
        if (range.matches()) {
            int first = position(range.group(1));
            int last = range.group(2) == null ? first : position(range.group(2));
            if (last < first) {
                throw refusal("the range " + part + " runs backwards");
            }
            picked.set(first - 1, last);
        } else if (part.isEmpty()) {
            throw refusal("expected object numbers or names after the #, as in #1-4,7");
        } else if (!pickByName(part)) {
            throw refusal("no object is called '" + part + "'. 'fatarc info' lists the objects of a file");
        }
    }

    private int position(String digits) {
        BigInteger number = new BigInteger(digits);
        if (number.signum() == 0 || number.compareTo(BigInteger.valueOf(objects.size())) > 0) {
            throw refusal("there is no object " + digits + ": the file has only "
                    + (objects.size() == 1 ? "object 1" : "objects 1 to " + objects.size()));
        }
        return number.intValue();
    }

    private boolean pickByName(String name) {
        return pickByName(name, String::equals) || pickByName(name, String::equalsIgnoreCase);
    }

    private boolean pickByName(String name, BiPredicate<String, String> same) {
        boolean found = false;
        for (int i = 0; i < objects.size(); i++) {
            if (isCalled(objects.get(i), name, same)) {
                picked.set(i);
                found = true;
            }
        }
        return found;
    }

    /** By its own name, or that of a part or an assembly that holds it. Several in a row are joined by slashes. */
    private static boolean isCalled(ModelObject<Shape> object, String name, BiPredicate<String, String> same) {
        List<String> names = new ArrayList<>(object.path());
        names.add(object.name());
        for (int from = 0; from < names.size(); from++) {
            String joined = "";
            for (int to = from; to < names.size() && joined.length() <= name.length(); to++) {
                joined = to == from ? names.get(to) : joined + "/" + names.get(to);
                if (same.test(joined, name)) {
                    return true;
                }
            }
        }
        return false;
    }

    private InvalidInputException refusal(String reason) {
        return new InvalidInputException(input + ": " + reason);
    }
}
