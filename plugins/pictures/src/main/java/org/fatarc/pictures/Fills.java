package org.fatarc.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fatarc.core.Point;
import org.fatarc.core.Region;

/** Colours regions so that neighbours differ, and the pieces of one Voronoi cell agree. */
final class Fills {
    /** Where more cells than this share a point, only those along one border count as neighbours. */
    private static final int MOST_AT_A_POINT = 4;

    private Fills() {}

    static int[] of(List<Region> regions) {
        int[] cells = IntStream.range(0, regions.size())
                .map(i -> regions.get(i).site().orElse(-1 - i))
                .toArray();
        Map<Point, List<Integer>> owners = new HashMap<>();
        Map<Integer, List<List<Integer>>> meetings = new HashMap<>();
        for (int i = 0; i < cells.length; i++) {
            int cell = cells[i];
            List<List<Integer>> own = meetings.computeIfAbsent(cell, key -> new ArrayList<>());
            regions.get(i).outlines().stream()
                    .flatMap(outline -> outline.arcs().stream())
                    .flatMap(arc -> Stream.of(arc.start(), arc.mid()))
                    .map(point -> owners.computeIfAbsent(point, key -> new ArrayList<>(2)))
                    .forEachOrdered(meeting -> {
                        meeting.add(cell);
                        own.add(meeting);
                    });
        }
        Map<Integer, Integer> chosen = new HashMap<>();
        for (int cell : cells) {
            if (!chosen.containsKey(cell)) {
                Set<Integer> taken = new HashSet<>();
                meetings.getOrDefault(cell, List.of()).stream()
                        .filter(meeting -> meeting.size() <= MOST_AT_A_POINT)
                        .flatMap(List::stream)
                        .forEachOrdered(other -> taken.add(chosen.getOrDefault(other, -1)));
                chosen.put(cell, free(chosen.size(), taken));
            }
        }
        return IntStream.of(cells)
                .map(cell -> Palette.fill(chosen.getOrDefault(cell, 0)))
                .toArray();
    }

    /** Each cell starts its search one further on, so that all the colours are used. */
    private static int free(int start, Set<Integer> taken) {
        return IntStream.iterate(0, i -> i + 1)
                .map(i -> i < Palette.FILL_COUNT ? (start + i) % Palette.FILL_COUNT : i)
                .filter(colour -> !taken.contains(colour))
                .findFirst()
                .orElseThrow();
    }
}
