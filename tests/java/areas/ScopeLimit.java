// @collectors incremental
// @no-stress
// @expect 65535 scopes, then: no more than 65535 scopes can exist

import java.util.ArrayList;
import java.util.List;
import javax.realtime.LTMemory;

/** Past the limit on scopes a constructor throws, and the program goes on. */
public class ScopeLimit {
    public static void main(String[] args) {
        List<LTMemory> scopes = new ArrayList<>();
        try {
            while (scopes.size() < 70_000) {
                scopes.add(new LTMemory(16));
            }
        } catch (OutOfMemoryError refusal) {
            System.out.println(scopes.size() + " scopes, then: " + refusal.getMessage());
        }
    }
}
