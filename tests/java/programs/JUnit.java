// @classpath /usr/share/java/junit4.jar /usr/share/java/hamcrest.jar
// @no-stress
import static org.hamcrest.CoreMatchers.hasItem;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Ignore;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runners.Parameterized;
import org.junit.runners.Suite;

/** JUnit 4 runs a suite whose tests pass, fail, time out and are ignored. */
@RunWith(Suite.class)
@Suite.SuiteClasses({JUnit.Mixed.class, JUnit.Squares.class})
public class JUnit {
    public static class Mixed {
        @Rule
        public final TemporaryFolder folder = new TemporaryFolder();

        @Test
        public void makesFile() throws Exception {
            assertTrue(folder.newFile().isFile());
        }

        @Test(expected = NumberFormatException.class)
        public void throwsAsExpected() {
            Integer.parseInt("x");
        }

        @Test
        public void mismatches() {
            assertThat(List.of("a"), hasItem("b"));
        }

        @Test(timeout = 20)
        public void timesOut() throws InterruptedException {
            Thread.sleep(60_000);
        }

        @Test
        @Ignore
        public void ignored() {}
    }

    @RunWith(Parameterized.class)
    public static class Squares {
        @Parameterized.Parameter
        public int number;

        @Parameterized.Parameters(name = "of {0}")
        public static Object[] numbers() {
            return new Object[] {2, 3};
        }

        @Test
        public void equalsDouble() {
            assertEquals(2 * number, number * number);
        }
    }

    public static void main(String[] args) {
        JUnitCore runner = new JUnitCore();
        runner.addListener(new RunListener() {
            @Override
            public void testFinished(Description test) {
                System.out.println(test);
            }

            @Override
            public void testFailure(Failure failure) {
                System.out.println(failure.getException());
            }
        });
        Result result = runner.run(JUnit.class);
        Show.numbers(result.getRunCount(), result.getFailureCount(), result.getIgnoreCount());
    }
}
