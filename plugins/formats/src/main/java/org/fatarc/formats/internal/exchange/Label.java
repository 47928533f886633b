package org.fatarc.formats.internal.exchange;

import java.util.OptionalInt;

/** What a file says of an object besides its shape. The colour is 0xRRGGBB. */
record Label(String name, OptionalInt colour) {
    /** In characters. Even with each of them escaped, a name stays within STEP's limit for a string. */
    private static final int LONGEST = 2000;

    Label {
        name = name.substring(0, name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length()))));
    }

    Label(String name) {
        this(name, OptionalInt.empty());
    }
}
