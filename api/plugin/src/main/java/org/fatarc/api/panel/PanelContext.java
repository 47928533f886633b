package org.fatarc.api.panel;

import java.util.List;
import java.util.Map;
import org.fatarc.core.Shape;

/**
 * What an open {@link SidePanel} can see and do. Use it on Swing's event thread only. After the panel has been closed,
 * it changes nothing more. A refused call throws {@link org.fatarc.core.InvalidInputException}, and leaves the document
 * as it was.
 *
 * <p>The host implements it, and later releases may add methods.
 */
public interface PanelContext {
    /** The top lines of the model tree, in order: files, shapes and results. */
    List<DocumentObject> objects();

    /** What is selected, in the order of selecting. It may hold single objects of a file. */
    List<DocumentObject> selection();

    /** Selects these objects and no others. */
    void select(List<DocumentObject> objects);

    /**
     * Calls the listener after the document or the selection has changed, as when a result has been computed. It is
     * never called from within a method of this context, and several changes may come as one call.
     */
    void onChange(Runnable listener);

    /** Calls the listener once, when the user closes the panel or its plugin is unloaded. Stop your timers there. */
    void onClose(Runnable listener);

    /**
     * Adds one or more shapes as one object, in one step of undo. They are the core's, or of a {@link
     * org.fatarc.api.ShapeKind}. A name that is taken gets a number.
     */
    DocumentObject add(String name, List<? extends Shape> shapes);

    /**
     * Adds an operation's result in one step of undo, and returns at once. It is computed in the background, and again
     * whenever its inputs change.
     *
     * <pre>{@code
     * context.run("section", List.of(context.selection()), Map.of("plane", "0,0,1,0"));
     * }</pre>
     *
     * @param operation its name, as on the command line
     * @param inputs for each of the operation's inputs, the objects that are taken together
     * @param options text as on the command line, by name without the leading dashes; a flag is "true" or "false"
     */
    DocumentObject run(String operation, List<List<DocumentObject>> inputs, Map<String, String> options);
}
