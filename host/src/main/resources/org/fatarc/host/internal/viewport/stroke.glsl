// A segment as a rectangle on the screen, with room for round ends and a soft edge.
layout(triangle_strip, max_vertices = 4) out;

uniform float width;
uniform float density;

// Pixels along and across the segment, from its start.
noperspective out vec2 place;
flat out float span;
flat out vec4 ink;

void strokeCorner(vec4 end, vec2 offset, vec2 at, float spanned, vec4 paint) {
    gl_Position = end + vec4(2.0 * offset / pixels * end.w, 0.0, 0.0);
    place = at;
    span = spanned;
    ink = paint;
    EmitVertex();
}

void stroke(vec3 a, vec3 b, vec4 paint) {
    float limit = 0.99 * nearest;
    if (min(a.z, b.z) > limit) {
        return;
    }
    float raised = 2.5 * width;
    vec4 from = project(lift(a.z > limit ? mix(b, a, (limit - b.z) / (a.z - b.z)) : a, raised));
    vec4 to = project(lift(b.z > limit ? mix(a, b, (limit - a.z) / (b.z - a.z)) : b, raised));
    vec2 way = 0.5 * pixels * (to.xy / to.w - from.xy / from.w);
    float spanned = length(way);
    vec2 along = spanned > 1e-6 ? way / spanned : vec2(1.0, 0.0);
    float side = 0.5 * width + 1.0;
    vec2 across = side * vec2(-along.y, along.x);
    // Translucent ends would overlap and show as beads.
    float cap = paint.a < 1.0 ? 0.0 : side;
    strokeCorner(from, -cap * along - across, vec2(-cap, -side), spanned, paint);
    strokeCorner(from, -cap * along + across, vec2(-cap, side), spanned, paint);
    strokeCorner(to, cap * along - across, vec2(spanned + cap, -side), spanned, paint);
    strokeCorner(to, cap * along + across, vec2(spanned + cap, side), spanned, paint);
    EndPrimitive();
}
