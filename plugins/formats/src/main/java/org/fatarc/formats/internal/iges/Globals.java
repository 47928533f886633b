package org.fatarc.formats.internal.iges;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fatarc.api.InputFile;
import org.fatarc.api.Unit;
import org.fatarc.core.Transform;
import org.fatarc.formats.internal.iges.Fields.Delimiters;

/**
 * What the global section says of the whole file.
 *
 * @param scale from the file's numbers to true lengths in the unit
 * @param resolution the distance that counts as none, in the file's numbers
 */
record Globals(Delimiters delimiters, Optional<Unit> unit, Transform scale, double resolution) {
    private static final int WIDTH = 72;
    private static final Pattern DELIMITERS = Pattern.compile(" *+(?:1[Hh](.))? *+. *+(?:1[Hh](.))?");

    /** The units' names in the order of their flags. Flag 3 refers to the name. */
    private static final List<String> UNITS =
            List.of("", "IN", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");

    static Globals of(InputFile file, Cards cards) {
        if (cards.global.isEmpty()) {
            throw file.error("the file has no global (G) section");
        }
        Matcher own = DELIMITERS.matcher(Fields.joined(cards.global, WIDTH));
        boolean stated = own.lookingAt();
        Delimiters delimiters = new Delimiters(
                stated && own.group(1) != null ? own.group(1).charAt(0) : ',',
                stated && own.group(2) != null ? own.group(2).charAt(0) : ';');
        Fields fields = new Fields(file, "the global section", cards.global, WIDTH, delimiters);
        double flag = fields.number(13, 3);
        String name = flag >= 1 && flag < UNITS.size() && flag != 3
                ? UNITS.get((int) flag)
                : fields.string(14).strip().toUpperCase(Locale.ROOT);
        Unit unit = switch (name) {
            case "IN", "INCH", "MIL", "UIN" -> Unit.INCH;
            case "MM" -> Unit.MILLIMETRE;
            case "FT", "MI" -> Unit.FOOT;
            case "M" -> Unit.METRE;
            case "KM" -> Unit.KILOMETRE;
            case "UM" -> Unit.MICROMETRE;
            case "CM" -> Unit.CENTIMETRE;
            default -> null;
        };
        double perUnit = name.equals("MIL") ? 1e3 : name.equals("UIN") ? 1e6 : 1;
        double modelScale = fields.number(12, 1);
        return new Globals(
                delimiters,
                Optional.ofNullable(unit),
                Transform.scaling(name.equals("MI") ? 5280 : 1, perUnit * (modelScale > 0 ? modelScale : 1)),
                Math.max(0, fields.number(18, 0)));
    }
}
