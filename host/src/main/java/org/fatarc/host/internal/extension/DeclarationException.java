package org.fatarc.host.internal.extension;

/** A mistake in what a plugin declares or holds, and what to do about it. */
public final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String cure;

    public DeclarationException(String message) {
        this(message, "Correct the plugin, or ask its author to");
    }

    public DeclarationException(String message, String cure) {
        super(message);
        this.cure = cure;
    }

    String cure() {
        return cure;
    }
}
