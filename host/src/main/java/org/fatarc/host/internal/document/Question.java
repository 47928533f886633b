package org.fatarc.host.internal.document;

import java.util.List;
import java.util.Map;

/**
 * All that a result depends on. Names and styles are no part of it.
 *
 * @param unknown the unknown items among the inputs, each with its group's placement
 */
record Question(
        String operation,
        Map<String, String> options,
        List<List<ItemId>> members,
        List<PlacedShape> shapes,
        Map<ItemId, Placement> unknown) {}
