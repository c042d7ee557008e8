// @expect window: java.awt.HeadlessException: rtjvm does not support AWT
// @expect toolkit: java.lang.UnsupportedOperationException: rtjvm does not support AWT
// @expect drawing: java.lang.UnsupportedOperationException: rtjvm does not support AWT
// @expect values: [java.awt.Color[r=178,g=0,b=0], java.awt.Rectangle[x=1,y=1,width=1,height=2]]
// @expect modules: java.lang.UnsupportedOperationException: rtjvm does not support the module system
// @expect security: java.lang.UnsupportedOperationException: rtjvm does not support the security manager
// @expect library: java.lang.UnsatisfiedLinkError: rtjvm does not support JNI, so it cannot load z
// @no-stress
import java.awt.Color;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.lang.module.Configuration;
import java.util.List;

/** Whatever rtjvm leaves out throws an error that names it. */
public class UnsupportedFeatures {
    @SuppressWarnings("removal")
    public static void main(String[] args) {
        Show.value("window", Frame::new);
        Show.value("toolkit", Toolkit::getDefaultToolkit);
        Show.value("drawing", new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)::createGraphics);
        Show.value("values", () -> new Object[] {
            Color.RED.darker(), new Rectangle(2, 3).intersection(new Rectangle(1, 1, 5, 5))
        });
        Show.value("modules",
                () -> ModuleLayer.defineModulesWithOneLoader(Configuration.empty(), List.of(), null));
        Show.value("security", () -> {
            System.setSecurityManager(new SecurityManager());
            return null;
        });
        Show.value("library", () -> {
            System.loadLibrary("z");
            return null;
        });
    }
}
