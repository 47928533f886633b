package org.fatarc.host.internal.document;

import java.util.List;
import java.util.Map;

/** All that a result depends on. Names and styles are no part of it. */
record Question(String operation, Map<String, String> options, List<List<ItemId>> members, List<PlacedShape> shapes) {}
