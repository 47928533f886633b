/**
 * The document behind the viewer and scripts. It knows no window.
 *
 * <p>A {@link org.fatarc.host.internal.document.DocumentState} is an immutable list of items. A {@link
 * org.fatarc.host.internal.document.Document} holds the current one with its history, and keeps results up to date.
 * What the user can put right is refused with {@link org.fatarc.core.InvalidInputException}, and changes nothing.
 */
@NullMarked
package org.fatarc.host.internal.document;

import org.jspecify.annotations.NullMarked;
