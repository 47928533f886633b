/**
 * Where triangles meet triangles and planes, decided exactly. Any triangles are accepted: what a mesh's vertex numbers
 * say about its connections is not used. See docs/meshes.md.
 */
@NullMarked
package org.fatarc.core.internal.mesh;

import org.jspecify.annotations.NullMarked;
