package org.fatarc.host.internal.extension;

/** A mistake in what a plugin declares. The message is meant for its author. */
final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DeclarationException(String message) {
        super(message);
    }
}
