/**
 * What a plugin builds on.
 *
 * <p>A plugin is a jar with {@code Plugin-Id}, {@code Plugin-Version} and, for the version of this API, {@code
 * Plugin-Requires} in its manifest. The Maven archetype {@code org.fatarc:fatarc-archetype} generates one. Its public
 * classes marked {@link org.pf4j.Extension} each implement an extension point:
 *
 * <ul>
 *   <li>{@link org.fatarc.api.Operation}: a subcommand, menu item and Python function
 *   <li>{@link org.fatarc.api.Importer} and {@link org.fatarc.api.Exporter}: a file format
 *   <li>{@link org.fatarc.api.ShapeKind}: a class of shapes
 *   <li>a layer of {@link org.fatarc.api.view}: something more in the 3D view
 *   <li>{@link org.fatarc.api.panel.SidePanel}: a panel beside it
 * </ul>
 *
 * <p>One instance of each serves every job, on any thread, so it keeps no state between calls.
 *
 * <p>Data flows one way: an {@link org.fatarc.api.InputFile} becomes a {@link org.fatarc.api.Model}; the user picks a
 * {@link org.fatarc.api.Selection} of its objects; an operation gives a result; an exporter writes the {@link
 * org.fatarc.api.Scene}. Throw {@link org.fatarc.core.InvalidInputException} for what the user can put right. Any other
 * exception is reported as a fault of the plugin, with its name.
 */
@NullMarked
package org.fatarc.api;

import org.jspecify.annotations.NullMarked;
