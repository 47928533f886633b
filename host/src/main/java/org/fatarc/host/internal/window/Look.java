package org.fatarc.host.internal.window;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;

/** The look and feel, light or dark. Its colours are in the properties files of this package. */
final class Look {
    private Look() {}

    static void install(boolean dark) {
        FlatInterFont.installLazy();
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf.setPreferredSemiboldFontFamily(FlatInterFont.FAMILY_SEMIBOLD);
        FlatLaf.unregisterCustomDefaultsSource(Look.class.getPackageName());
        FlatLaf.registerCustomDefaultsSource(Look.class.getPackageName());
        PlainText.install();
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }
}
