/** A program of the suite. It repeats a round of work and prints a checksum of the results. */
abstract class Benchmark {
    private int seed = 12345;

    /** Does one round, and returns a digest of what it computed. */
    abstract long round();

    /** The optional argument scales the number of rounds, in percent. */
    final void run(String[] args, int rounds) {
        int percent = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        long checksum = 0;
        for (int i = Math.max(1, rounds * percent / 100); i > 0; i--) {
            checksum = checksum * 31 + round();
        }
        System.out.println(checksum);
    }

    /** A repeatable number from 0 up to the bound. */
    final int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 8) % bound;
    }

    /** A pronounceable word. Short ones are common, so words repeat as they do in prose. */
    final String randomWord() {
        StringBuilder word = new StringBuilder();
        for (int syllables = 1 + random(3); syllables > 0; syllables--) {
            word.append("bdklmnprst".charAt(random(10))).append("aeiou".charAt(random(5)));
        }
        return word.toString();
    }
}
