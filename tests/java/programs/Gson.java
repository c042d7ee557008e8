// @classpath /usr/share/java/gson.jar
// @no-stress
import com.google.gson.GsonBuilder;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import java.math.BigDecimal;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gson round-trips a graph with generics, annotations, a record and no default constructor. */
public class Gson {
    enum Kind { @SerializedName("periodic") PERIODIC, SPORADIC }

    record Budget(long nanos, BigDecimal share) {}

    static final class Task<T> {
        @SerializedName("task name")
        private final String name;
        private final Kind kind;
        private final List<T> parts;
        private final Map<Integer, double[]> history = new TreeMap<>(Map.of(1, new double[] {0.1}));
        private final Date created = new Date(86_400_000);

        Task(String name, Kind kind, List<T> parts) {
            this.name = name;
            this.kind = kind;
            this.parts = parts;
        }
    }

    public static void main(String[] args) {
        var gson = new GsonBuilder().setPrettyPrinting().serializeNulls().create();
        var type = new TypeToken<Task<Task<Budget>>>() {};
        Task<Budget> inner = new Task<>(null, Kind.SPORADIC, List.of(new Budget(5, BigDecimal.TEN)));
        String json = gson.toJson(new Task<>("<größe>", Kind.PERIODIC, List.of(inner)), type.getType());
        Task<Task<Budget>> copy = gson.fromJson(json, type);
        System.out.println(json);
        System.out.println(copy.parts.get(0).parts + " " + json.equals(gson.toJson(copy)));
        Show.value("malformed", () -> gson.fromJson("{\"parts\": [1", type));
    }
}
