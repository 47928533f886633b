import org.fatarc.core.*;

public class TwoSurfaces {
    public static void main(String[] args) {
        NurbsSurface ball = Primitives.sphere(Point.of(0, 0, 0), 1);
        NurbsSurface pipe = Primitives.cylinder(Point.of(0.3, 0, -2), Point.of(0.3, 0, 2), 0.5);
        Intersections.of(ball, pipe).curves().forEach(System.out::println);
    }
}
