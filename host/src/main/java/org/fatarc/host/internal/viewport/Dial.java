package org.fatarc.host.internal.viewport;

/**
 * A map of all directions in the top right corner. The middle points at the eye, the ring lies across the line of
 * sight, and beyond the ring is what points away. Distance from the middle is angle, so a drag is equally fine anywhere.
 */
record Dial(Camera camera, int place) {
    static final double RING = 36;
    private static final double INSET = 2 * RING + 12;

    Vec centre() {
        return new Vec(camera.width - INSET, INSET + 2 * INSET * place, 0);
    }

    Vec knob(Vec direction) {
        Vec seen = camera.turn(direction.unit());
        double across = Math.hypot(seen.x(), seen.y());
        Vec outwards = across == 0 ? Vec.X : new Vec(seen.x(), -seen.y(), 0).unit();
        return centre().plus(RING * Math.atan2(across, seen.z()) / (Math.PI / 2), outwards);
    }

    Vec directionAt(Vec knob) {
        Vec way = knob.minus(centre());
        double angle = Math.min(Math.PI, way.length() / RING * Math.PI / 2);
        Vec across = way.unit().times(Math.sin(angle));
        return camera.turnBack(new Vec(across.x(), -across.y(), Math.cos(angle)));
    }
}
