/** Reads inputs through importers, and replaces output files atomically. */
@NullMarked
package org.fatarc.host.internal.files;

import org.jspecify.annotations.NullMarked;
