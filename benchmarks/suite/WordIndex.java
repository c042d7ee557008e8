import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Strings: writes a text, splits it, counts and sorts its words, and lays out an index. */
public final class WordIndex extends Benchmark {
    @Override
    long round() {
        StringBuilder prose = new StringBuilder();
        for (int i = 0; i < 1000; i++) {
            prose.append(randomWord()).append(random(8) == 0 ? ". " : " ");
        }
        String text = prose.toString();
        Map<String, int[]> counts = new HashMap<>();
        for (String token : text.split(" ")) {
            String word = token.endsWith(".") ? token.substring(0, token.length() - 1) : token;
            counts.putIfAbsent(word, new int[1]);
            counts.get(word)[0]++;
        }
        List<String> words = new ArrayList<>(counts.keySet());
        Collections.sort(words);
        StringBuilder index = new StringBuilder();
        for (String word : words) {
            String heading = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
            index.append(heading + ": " + counts.get(word)[0] + '\n');
        }
        return index.toString().replace("ka", "ca").hashCode() + text.indexOf("tutu");
    }

    public static void main(String[] args) {
        new WordIndex().run(args, 60);
    }
}
