package org.fatarc.formats.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fatarc.api.Scene;
import org.fatarc.core.Box;
import org.fatarc.core.FatArc;
import org.fatarc.core.Point;
import org.fatarc.core.Result;
import org.fatarc.core.Unresolved;
import org.junit.jupiter.api.Test;

class GeoJsonExporterTest {
    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new HashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                members.put(name, value(json));
            }
            return members;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return json.currentToken().isNumeric() ? json.getDoubleValue() : json.getText();
    }

    /** A member of the first feature. */
    private static Object first(Scene scene, String part, String name) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(Cuts.written(new GeoJsonExporter(), scene))) {
            json.nextToken();
            List<?> features = (List<?>) ((Map<?, ?>) value(json)).get("features");
            return ((Map<?, ?>) ((Map<?, ?>) features.get(0)).get(part)).get(name);
        }
    }

    @SuppressWarnings("unchecked")
    private static double[] ringAreas(String formula) throws IOException {
        var rings = (List<List<List<Double>>>) first(Cuts.set(formula, ""), "geometry", "coordinates");
        double[] areas = new double[rings.size()];
        for (int k = 0; k < areas.length; k++) {
            List<List<Double>> ring = rings.get(k);
            assertThat(ring.get(ring.size() - 1)).hasSize(2).isEqualTo(ring.get(0));
            assertThat(ring.stream().distinct().count()).isEqualTo(ring.size() - 1);
            for (int i = 1; i < ring.size(); i++) {
                areas[k] += (ring.get(i - 1).get(0) * ring.get(i).get(1)
                                - ring.get(i - 1).get(1) * ring.get(i).get(0))
                        / 2;
            }
        }
        return areas;
    }

    @Test
    void ringsAreSimpleAndFollowTheRightHandRule() throws IOException {
        double[] ring = {4 * Math.PI, -Math.PI};
        assertThat(ringAreas("1 < x^2 + y^2 < 4")).containsExactly(ring, within(3e-5));
        assertThat(ringAreas("x^2 + y^2 < 4 and (x - 1)^2 + y^2 > 1")).containsExactly(ring, within(3e-5));
        assertThat(ringAreas("x^2 + y^2 < 4 and not (y = 0 and x >= 0)"))
                .containsExactly(new double[] {4 * Math.PI}, within(3e-5));
    }

    @Test
    void neighboursShareTheirPoints() {
        FatArc arc = FatArc.of(Point.of(0.1, 0), Point.of(1, 0.7), Point.of(2.3, 0.2), 0, List.of());
        assertThat(Rings.chords(List.of(arc), 1e-5))
                .containsExactlyInAnyOrderElementsOf(Rings.chords(List.of(arc.reversed()), 1e-5));
    }

    @Test
    void aRegionKeepsItsNameAndSite() throws IOException {
        Scene scene = Cuts.set("x^2 + y^2 < 1", Cuts.AWKWARD_NAME);
        assertThat(first(scene, "properties", "name")).isEqualTo(Cuts.AWKWARD_NAME);
        assertThat(first(scene, "properties", "site")).isEqualTo(3.0);
        assertThat((Double) first(scene, "properties", "area")).isCloseTo(Math.PI, within(1e-5));
    }

    @Test
    void whatIsUnresolvedIsWritten() throws IOException {
        Unresolved left = Unresolved.of(new Box(Point.of(0, 0), Point.of(1, 1)), Unresolved.Reason.NOT_ISOLATED);
        Scene scene = Scene.of(List.of(), Result.of(1e-6, List.of(), List.of(), List.of(left)));
        assertThat(first(scene, "properties", "kind")).isEqualTo("not-isolated");
    }
}
