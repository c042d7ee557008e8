// @classpath /usr/share/java/js.jar
// @no-stress
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Script;

/** Rhino runs a JavaScript program in its interpreter, and then compiled to classes. */
public class Rhino {
    public static void main(String[] args) throws Exception {
        String source;
        try (InputStream input = Rhino.class.getResourceAsStream("tour.js")) {
            source = new String(input.readAllBytes(), StandardCharsets.UTF_8);
        }
        for (int optimization : new int[] {-1, 9}) {
            try (Context context = Context.enter()) {
                context.setLanguageVersion(Context.VERSION_ES6);
                context.setOptimizationLevel(optimization);
                Script script = context.compileString(source, "tour.js", 1, null);
                System.out.println(script.getClass().getName());
                script.exec(context, context.initStandardObjects());
            }
        }
    }
}
