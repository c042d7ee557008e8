// @no-stress
// @collectors incremental
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.util.logging.Level;

/** Programs can ask which of the JDK's modules a class is in, and what a module holds. */
public class Modules {
    public static void main(String[] args) throws Exception {
        Module logging = Level.class.getModule();
        ModuleLayer boot = ModuleLayer.boot();
        Show.value("names", () -> new Object[] {
            logging, Level[].class.getModule(), int.class.getModule(),
            Level.class.getResource("Level.class"), Level.class.getPackage()
        });
        Show.value("contents", () -> new Object[] {
            logging.getPackages().contains("java.util.logging"), logging.getDescriptor().requires()
        });
        Show.value("layer", () -> new Object[] {
            boot.modules().contains(logging), boot.findModule("java.logging").get() == logging,
            boot.findModule("absent"), boot.parents().size(),
            boot.configuration().findModule("java.logging").get().reads().size()
        });
        Show.value("cast", () -> (String) (Object) Level.ALL);
        try (ModuleReader reader = ModuleFinder.ofSystem().find("java.logging").get().open()) {
            System.out.println(reader.list().anyMatch("java/util/logging/Level.class"::equals));
        }
        try {
            Level.parse("unheard of");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getStackTrace()[0]);
        }
    }
}
