import java.nio.file.spi.FileSystemProvider;
import java.util.ServiceLoader;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;

/** ServiceLoader, with providers on the class path and in the library. */
public class Services {
    public static class One implements IntSupplier {
        @Override
        public int getAsInt() {
            return 1;
        }
    }

    public static class Two extends One {
        @Override
        public int getAsInt() {
            return 2;
        }
    }

    public static void main(String[] args) {
        for (IntSupplier provider : ServiceLoader.load(IntSupplier.class)) {
            System.out.println(provider.getAsInt());
        }
        Show.value("types", () -> ServiceLoader.load(IntSupplier.class).stream()
                .map(ServiceLoader.Provider::type).toList());
        Show.value("none", () -> ServiceLoader.load(Comparable.class).findFirst());
        Show.value("broken", () -> ServiceLoader.load(Runnable.class).findFirst());
        Show.value("installed", () -> FileSystemProvider.installedProviders().stream()
                .map(FileSystemProvider::getScheme).sorted().toList());
        Show.value("library", () -> RandomGenerator.of("L64X128MixRandom").getClass());
    }
}
