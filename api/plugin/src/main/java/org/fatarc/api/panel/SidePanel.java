package org.fatarc.api.panel;

import javax.swing.JComponent;
import org.pf4j.ExtensionPoint;

/**
 * A Swing panel beside the view, which the user opens from the Panels menu.
 *
 * <p>The class needs a public constructor without arguments. It is called only when there is a window, so give the
 * class no other role, and commands will not pay for Swing. Every call comes on Swing's event thread; leave long work to
 * an operation, through {@link PanelContext#run}.
 *
 * <p>A panel that throws is reported with its plugin's name. If it was being made, laid out, painted or told of a
 * change, it is also closed. An {@link org.fatarc.core.InvalidInputException} from one of its buttons is shown to the
 * user as a plain message.
 */
public interface SidePanel extends ExtensionPoint {
    /** The text of its menu item and its tab. */
    String title();

    /**
     * Makes the content, each time the panel is opened. It is about 330 points wide.
     *
     * @param context the panel's way to the document, until it is closed
     */
    JComponent create(PanelContext context);
}
