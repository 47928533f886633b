package org.fatarc.host.internal.console;

import java.nio.file.Path;
import java.util.List;
import org.fatarc.host.internal.document.ItemId;
import org.fatarc.host.internal.viewport.StandardView;

/** What scripts ask of the window, from a thread of their own. Each call returns when it is done, and is not echoed. */
public interface Screen {
    List<ItemId> selection();

    void select(List<ItemId> ids);

    void fitAll();

    void fitSelection();

    void lookFrom(StandardView direction);

    void setPerspective(boolean on);

    /** The choice is an index, or -1 for off. */
    void chooseLayer(String name, int choice);

    void saveImage(Path file);

    /** As its menu item does. */
    void startOperation(String name);
}
