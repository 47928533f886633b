package org.fatarc.host.internal.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyUnicode;

/** Between Java's strings and Python's two kinds. Bytes are taken for UTF-8. */
final class Texts {
    private Texts() {}

    static boolean isAscii(String text) {
        return text.chars().allMatch(letter -> letter < 0x80);
    }

    static String of(PyObject value) {
        if (value instanceof PyUnicode text) {
            return text.getString();
        }
        return value instanceof PyString bytes
                ? new String(bytes.getString().getBytes(ISO_8859_1), UTF_8)
                : value.__unicode__().getString();
    }

    /** A plain str where that will do, since it shows without a prefix. */
    static PyString toPython(String text) {
        return isAscii(text) ? new PyString(text) : new PyUnicode(new String(text.getBytes(UTF_8), UTF_8));
    }
}
