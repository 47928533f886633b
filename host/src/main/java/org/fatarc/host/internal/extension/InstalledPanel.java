package org.fatarc.host.internal.extension;

import java.util.concurrent.Callable;
import org.fatarc.api.panel.SidePanel;

/** A panel that only the window makes, since linking its class loads Swing. */
public record InstalledPanel(String plugin, Class<?> type, Callable<SidePanel> maker) {}
