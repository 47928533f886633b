package org.fatarc.api.view;

import java.util.List;

/** A bar of colours in a corner of the view, which says what they stand for. */
public final class Legend {
    private final String title;
    private final List<Integer> colours;
    private final List<String> labels;

    private Legend(String title, List<Integer> colours, List<String> labels) {
        this.title = title;
        this.colours = List.copyOf(colours);
        this.labels = List.copyOf(labels);
    }

    /**
     * A legend. Its texts are shown as they are, with no markup.
     *
     * @param colours one or more blocks of equal width, from left to right; many make a smooth ramp
     * @param labels a few short texts, spread evenly from the left end of the bar to the right
     */
    public static Legend of(String title, List<Integer> colours, List<String> labels) {
        if (colours.isEmpty()) {
            throw new IllegalArgumentException("a legend needs a colour");
        }
        return new Legend(title, colours, labels);
    }

    public String title() {
        return title;
    }

    public List<Integer> colours() {
        return colours;
    }

    public List<String> labels() {
        return labels;
    }
}
