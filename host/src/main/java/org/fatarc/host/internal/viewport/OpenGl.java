package org.fatarc.host.internal.viewport;

import com.jogamp.common.util.VersionNumber;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.Optional;

/** Whether this machine can show a viewport. */
public final class OpenGl {
    private static final String ADVICE = "; for a picture without a window, give a command -o picture.png";

    private OpenGl() {}

    /** Why there can be no viewport, in a sentence without its full stop; empty if there can be one. */
    public static Optional<String> problem() {
        if (!hasDisplay()) {
            return Optional.of("there is no display to open a window on" + ADVICE);
        }
        try {
            if (hasVersion33()) {
                return Optional.empty();
            }
            return Optional.of("the viewer needs OpenGL 3.3, which this display's driver does not offer" + ADVICE);
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("the viewer needs OpenGL 3.3, and no OpenGL driver could be loaded" + ADVICE);
        }
    }

    static GLCapabilities capabilities() {
        GLCapabilities capabilities = new GLCapabilities(GLProfile.getMaxProgrammableCore(true));
        // Depth and multisampling are the business of the Film.
        capabilities.setDepthBits(0);
        return capabilities;
    }

    private static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError e) {
            return false;
        }
    }

    private static boolean hasVersion33() {
        if (!GLProfile.isAvailable(GLProfile.GL3)) {
            return false;
        }
        GLCapabilities capabilities = capabilities();
        GLOffscreenAutoDrawable trial = GLDrawableFactory.getFactory(capabilities.getGLProfile())
                .createOffscreenAutoDrawable(null, capabilities, null, 1, 1);
        try {
            trial.display();
            return trial.getContext().getGLVersionNumber().compareTo(new VersionNumber(3, 3, 0)) >= 0;
        } finally {
            trial.destroy();
        }
    }
}
