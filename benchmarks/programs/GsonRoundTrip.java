import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a tree of objects as JSON with Gson, and reads it back. */
public final class GsonRoundTrip extends Benchmark {
    enum Role { ENGINEER, MANAGER, INTERN }

    static final class Employee {
        String name;
        Role role;
        long salary;
        double rating;
        Map<String, Integer> skills = new TreeMap<>();
        List<Employee> reports = new ArrayList<>();
    }

    private final Gson gson = new Gson();

    private Employee hire(int levels) {
        Employee employee = new Employee();
        employee.name = randomWord();
        employee.role = Role.values()[random(3)];
        employee.salary = random(200_000);
        employee.rating = random(50) / 10.0;
        for (int i = 0; i < 3; i++) {
            employee.skills.put(randomWord(), random(10));
            if (levels > 0) {
                employee.reports.add(hire(levels - 1));
            }
        }
        return employee;
    }

    @Override
    long round() {
        String json = gson.toJson(hire(4));
        return gson.toJson(gson.fromJson(json, Employee.class)).hashCode();
    }

    public static void main(String[] args) {
        new GsonRoundTrip().run(args, 40);
    }
}
