/**
 * What a plugin builds on.
 *
 * <p>A plugin is a jar with {@code Plugin-Id} and {@code Plugin-Version} in its manifest, and public classes marked
 * {@link org.pf4j.Extension} that implement {@link org.fatarc.api.Operation}, {@link org.fatarc.api.Importer}, {@link
 * org.fatarc.api.Exporter} or a layer of {@link org.fatarc.api.view}. One instance of each serves every job, so it keeps no state between calls.
 *
 * <p>Data flows one way: an {@link org.fatarc.api.InputFile} becomes a {@link org.fatarc.api.Model}; the user picks a
 * {@link org.fatarc.api.Selection} of its objects; an operation gives a result; an exporter writes the {@link
 * org.fatarc.api.Scene}. Throw {@link org.fatarc.core.InvalidInputException} for what the user can put right. Any other
 * exception is reported as a fault in the program.
 */
@NullMarked
package org.fatarc.api;

import org.jspecify.annotations.NullMarked;
