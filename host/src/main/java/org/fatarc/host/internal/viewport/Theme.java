package org.fatarc.host.internal.viewport;

/** The colours of all that is not a thing. */
public enum Theme {
    LIGHT(0xFFFFFF, 0xE2E7EE, 0x1B2029, 0xFF8A00, 0x9400D3),
    DARK(0x363B44, 0x1B1D22, 0xEEF1F6, 0xFFB224, 0xD27BFF);

    final int top;
    final int bottom;
    final int ink;
    final int selection;
    final int unresolved;

    Theme(int top, int bottom, int ink, int selection, int unresolved) {
        this.top = top;
        this.bottom = bottom;
        this.ink = ink;
        this.selection = selection;
        this.unresolved = unresolved;
    }
}
