package org.fatarc.host.internal.viewport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fatarc.core.ArcCurve;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Region;

/** Colours regions so that neighbours differ, and the pieces of one site agree. */
final class RegionColours {
    private static final int[] PALETTE = {
        0x5B9BD5, 0xF0A860, 0x6DBE82, 0xD98CB3, 0xE3CF5B, 0x9A8AD6, 0x52C0C0, 0xE08478, 0xB0C460, 0xA8927C
    };

    private RegionColours() {}

    /** Each keeps the colour of its number where it can, so that few change while a diagram moves. */
    static int[] of(List<Region> regions) {
        int[] owners = IntStream.range(0, regions.size())
                .map(i -> regions.get(i).site().orElse(i))
                .toArray();
        Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
        Map<Point, Integer> across = new HashMap<>();
        for (int i = 0; i < owners.length; i++) {
            Set<Integer> own = neighbours.computeIfAbsent(owners[i], any -> new HashSet<>());
            for (ArcCurve outline : regions.get(i).outlines()) {
                for (FatArc arc : outline.arcs()) {
                    Integer other = across.remove(arc.mid());
                    if (other == null) {
                        across.put(arc.mid(), owners[i]);
                    } else {
                        own.add(other);
                        neighbours
                                .computeIfAbsent(other, any -> new HashSet<>())
                                .add(owners[i]);
                    }
                }
            }
        }
        // Those with fewer neighbours than there are colours always find a free one, so they come last.
        Map<Integer, Integer> chosen = new HashMap<>();
        neighbours.entrySet().stream()
                .sorted(Comparator.comparing(owner -> owner.getValue().size() < PALETTE.length))
                .forEachOrdered(owner -> {
                    BitSet taken = new BitSet();
                    owner.getValue().stream()
                            .map(chosen::get)
                            .filter(Objects::nonNull)
                            .forEach(taken::set);
                    int wanted = Math.floorMod(owner.getKey(), PALETTE.length);
                    chosen.put(
                            owner.getKey(),
                            IntStream.range(0, PALETTE.length)
                                    .map(step -> (wanted + step) % PALETTE.length)
                                    .filter(colour -> !taken.get(colour))
                                    .findFirst()
                                    .orElse(wanted));
                });
        return Arrays.stream(owners)
                .map(owner -> PALETTE[chosen.getOrDefault(owner, 0)])
                .toArray();
    }
}
