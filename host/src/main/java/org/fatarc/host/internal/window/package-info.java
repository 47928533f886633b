/**
 * The desktop application: it shows a document in a viewport, and derives its operations' menus and forms from the
 * plugins' declarations. All of it runs on the event thread, but for what is handed to {@code Chores}.
 */
@NullMarked
package org.fatarc.host.internal.window;

import org.jspecify.annotations.NullMarked;
