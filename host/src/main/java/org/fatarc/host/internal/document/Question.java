package org.fatarc.host.internal.document;

import java.util.List;
import java.util.Map;
import org.fatarc.core.Shape;

/**
 * All that a result depends on. Names and styles are no part of it.
 *
 * @param made the shapes of the results among the inputs
 * @param unknown the unknown items among the inputs, each with its group's placement
 */
record Question(
        String operation,
        Map<String, String> options,
        List<List<ItemId>> members,
        List<PlacedShape> shapes,
        List<Shape> made,
        Map<ItemId, Placement> unknown) {}
