package org.fatarc.host.internal.window;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Takes files that are dropped on a component. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
    private final transient Consumer<List<String>> open;

    FileDrop(Consumer<List<String>> open) {
        this.open = open;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        boolean files = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        // A file manager deletes what it believes to have been moved.
        if (files && drop.isDrop()) {
            if ((drop.getSourceDropActions() & COPY) == 0) {
                return false;
            }
            drop.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            List<?> files = (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            // A question asked before the drop is complete would hold up the program that it comes from.
            SwingUtilities.invokeLater(
                    () -> open.accept(files.stream().map(Object::toString).toList()));
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
