package org.fatarc.host.internal.extension;

/** A plugin failed at its work. The message names it and the cure, and is all that its user needs to see. */
public final class PluginFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginFault(String plugin, String part, Throwable cause) {
        super(message(plugin, part, cause), cause);
    }

    private static String message(String plugin, String part, Throwable cause) {
        Diagnosis why = Diagnosis.of(cause);
        return Diagnosis.chain(cause).stream().anyMatch(OutOfMemoryError.class::isInstance)
                ? why.cause() + " in " + part + " of the plugin " + plugin + ". " + why.cure()
                : "the plugin " + plugin + " failed in " + part + ": " + why.text();
    }
}
