// @options -Dgreeting=grüß -Dempty -Dcount=0x10 -Duser.language=fr -Duser.country=CA
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;

/** System properties, the environment, and the defaults that follow from them. */
public class Environment {
    public static void main(String[] args) {
        for (String name : ("greeting empty absent file.separator line.separator path.separator"
                + " file.encoding os.name user.name user.home java.io.tmpdir java.class.version"
                + " java.specification.version java.vm.specification.version").split(" ")) {
            System.out.println(name + "=" + System.getProperty(name));
        }
        System.setProperty("file.encoding", "UTF-16");
        Show.value("defaults", () -> new Object[] {
            Integer.getInteger("count"), Locale.getDefault(), Charset.defaultCharset(),
            TimeZone.getDefault().getID(), Runtime.version().feature(), String.format("%.1f", 0.5)
        });
        Show.value("set", () -> System.setProperty("greeting", "hello"));
        Show.value("clear", () -> System.clearProperty("greeting"));
        Show.value("empty key", () -> System.getProperty(""));
        Properties saved = System.getProperties();
        System.setProperties(new Properties());
        System.out.println(System.getProperty("os.name"));
        System.setProperties(saved);
        Show.value("environment", () -> new Object[] {
            System.getenv("TZ"), System.getenv().get("LC_ALL"), System.getenv("NOT SET")
        });
        Show.thrown("read only", () -> System.getenv().put("a", "b"));
    }
}
