/** Answers as JSON for programs and as text for people. */
@NullMarked
package org.fatarc.host.internal.report;

import org.jspecify.annotations.NullMarked;
