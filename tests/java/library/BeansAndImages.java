// @options -Djava.awt.headless=true -Djava.util.prefs.userRoot=.
// @no-stress
// @collectors incremental
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.beans.XMLEncoder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.prefs.Preferences;
import javax.imageio.ImageIO;

/** What programs without a screen take from java.desktop and java.prefs. */
public class BeansAndImages {
    public static class Valve {
        private int opening;

        public int getOpening() {
            return opening;
        }

        public void setOpening(int opening) {
            this.opening = opening;
        }
    }

    public static void main(String[] args) throws Exception {
        Valve valve = new Valve();
        PropertyDescriptor property =
                Introspector.getBeanInfo(Valve.class, Object.class).getPropertyDescriptors()[0];
        property.getWriteMethod().invoke(valve, 3);
        try (XMLEncoder encoder = new XMLEncoder(Files.newOutputStream(Path.of("xml")))) {
            encoder.writeObject(valve);
        }
        System.out.println(Files.readString(Path.of("xml")));

        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 2, 0x123456);
        File png = new File("image.png");
        ImageIO.write(image, "png", png);
        Show.numbers(Arrays.hashCode(Files.readAllBytes(png.toPath())), ImageIO.read(png).getRGB(1, 2));
        System.out.println(new Font(Font.SERIF, Font.BOLD, 10).getName());

        Preferences settings = Preferences.userRoot().node("valves");
        settings.putInt("opening", valve.getOpening());
        settings.sync();
        System.out.println(settings.getInt("opening", 0));
    }
}
