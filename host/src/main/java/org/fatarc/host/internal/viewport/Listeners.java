package org.fatarc.host.internal.viewport;

import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fatarc.core.Point;
import org.jspecify.annotations.Nullable;

/** Passes each event on to every listener. */
final class Listeners implements ViewportListener {
    private final List<ViewportListener> all = new CopyOnWriteArrayList<>();

    void add(ViewportListener listener) {
        all.add(listener);
    }

    @Override
    public void clicked(@Nullable Pick pick, MouseEvent event) {
        all.forEach(listener -> listener.clicked(pick, event));
    }

    @Override
    public void menuRequested(@Nullable Pick pick, MouseEvent event) {
        all.forEach(listener -> listener.menuRequested(pick, event));
    }

    @Override
    public void hovered(@Nullable Pick pick) {
        all.forEach(listener -> listener.hovered(pick));
    }

    @Override
    public void moveStarted() {
        all.forEach(ViewportListener::moveStarted);
    }

    @Override
    public void moved(Point translation) {
        all.forEach(listener -> listener.moved(translation));
    }

    @Override
    public void moveEnded(Point translation) {
        all.forEach(listener -> listener.moveEnded(translation));
    }

    @Override
    public void moveCancelled() {
        all.forEach(ViewportListener::moveCancelled);
    }

    @Override
    public void failed(String sentence) {
        all.forEach(listener -> listener.failed(sentence));
    }
}
