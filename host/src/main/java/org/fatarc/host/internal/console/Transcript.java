package org.fatarc.host.internal.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What the console has yet to show. Any thread may write, however fast: only the end of a flood is kept. */
public final class Transcript {
    /** The most that is kept, here and on the screen. */
    public static final int MAX_LETTERS = 100_000;

    public static final int MAX_LINES = 2000;

    /** Swing lays a line out whole, so a longer one is broken. */
    static final int MAX_LINE_LENGTH = 1000;

    /** Who is speaking. */
    public enum Voice {
        ENTRY,
        ECHO,
        OUTPUT,
        ERROR,
        NOTE
    }

    /** A line with its line break, or a part of one. */
    public record Piece(Voice voice, String text) {}

    private final Deque<Piece> waiting = new ArrayDeque<>();
    private final Runnable news;
    private int letters;
    private int column;
    private boolean overflowed;

    /** @param news is called when there is something to {@link #take} again */
    public Transcript(Runnable news) {
        this.news = news;
    }

    /** Writes on a line of its own. */
    public synchronized void line(Voice voice, String text) {
        write(voice, (column > 0 ? "\n" : "") + text + "\n");
    }

    public synchronized void write(Voice voice, String text) {
        boolean wasEmpty = waiting.isEmpty();
        StringBuilder part = new StringBuilder();
        text.codePoints().filter(letter -> letter != '\r').forEach(letter -> {
            if (column == MAX_LINE_LENGTH && letter != '\n') {
                keep(voice, part.append('\n'));
                column = 0;
            }
            if (letter == '\n') {
                keep(voice, part.append('\n'));
                column = 0;
            } else {
                part.appendCodePoint(Character.isISOControl(letter) && letter != '\t' ? '\uFFFD' : letter);
                column++;
            }
        });
        keep(voice, part);
        if (wasEmpty && !waiting.isEmpty()) {
            news.run();
        }
    }

    private void keep(Voice voice, StringBuilder part) {
        if (!part.isEmpty()) {
            waiting.add(new Piece(voice, part.toString()));
            letters += part.length();
            part.setLength(0);
        }
        while (letters > MAX_LETTERS / 2 || waiting.size() > MAX_LINES) {
            letters -= waiting.remove().text().length();
            overflowed = true;
        }
    }

    /** All that was written since the last call. */
    public synchronized List<Piece> take() {
        List<Piece> pieces = new ArrayList<>(waiting);
        if (overflowed) {
            pieces.add(0, new Piece(Voice.NOTE, "[…]\n"));
        }
        waiting.clear();
        letters = 0;
        overflowed = false;
        return pieces;
    }
}
