package org.fatarc.host.internal.extension;

/** A mistake in what a plugin declares or holds, and what to do about it. */
public final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    static final String CORRECT_IT = "Correct the plugin, or ask its author to";

    private final String cure;

    public DeclarationException(String message) {
        this(message, CORRECT_IT);
    }

    public DeclarationException(String message, String cure) {
        super(message);
        this.cure = cure;
    }

    String cure() {
        return cure;
    }
}
