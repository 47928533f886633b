package org.fatarc.api.view;

import org.pf4j.ExtensionPoint;

/** What both kinds of layer have. Implement {@link ResultLayer} or {@link ShapeLayer}. */
public interface Layer extends ExtensionPoint {
    /** Its entry in the View menu, such as "Zebra stripes". No two layers may share a name. */
    String name();
}
