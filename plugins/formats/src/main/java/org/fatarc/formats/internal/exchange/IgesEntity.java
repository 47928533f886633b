package org.fatarc.formats.internal.exchange;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An IGES entity while it is put together. Directory fields that are pointers are 0 if unused. */
final class IgesEntity {
    /** Blank status, subordinate switch, use and hierarchy, two digits each. */
    static final String INDEPENDENT = "00000000";

    static final String DEPENDENT = "00010000";
    static final String PARAMETRIC = "00010500";
    static final String DEFINITION = "00000200";

    final int type;
    final List<String> parameters = new ArrayList<>();
    int form;
    int matrix;
    int colour;

    IgesEntity(int type) {
        this.type = type;
        parameters.add(Integer.toString(type));
    }

    IgesEntity integers(int... values) {
        Arrays.stream(values).mapToObj(Integer::toString).forEach(parameters::add);
        return this;
    }

    IgesEntity reals(double... values) {
        Arrays.stream(values).mapToObj(StepFile::real).forEach(parameters::add);
        return this;
    }

    IgesEntity text(String value) {
        parameters.add(hollerith(value));
        return this;
    }

    /** IGES is printable ASCII: letters lose their accents, and anything else becomes a question mark. */
    static String hollerith(String value) {
        String plain = Normalizer.normalize(value, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "?");
        return plain.isEmpty() ? "" : plain.length() + "H" + plain;
    }
}
