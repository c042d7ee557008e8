// @stdin 12 apples 3.5
// @stdin the rest, 0x1F
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams, regular expressions, Scanner, and the parts of java.util that read Unicode's data. */
public class StreamsAndText {
    static final List<String> WORDS = List.of("pear fig apple fig plum quince".split(" "));

    static void streams() {
        Show.value("grouped", () -> WORDS.stream().collect(
                Collectors.groupingBy(String::length, TreeMap::new, Collectors.joining("+"))));
        Show.value("sorted", () -> WORDS.stream().distinct()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()))
                .flatMapToInt(String::chars).skip(2).limit(9).summaryStatistics());
        Show.value("parallel", () -> IntStream.range(0, 300).parallel().filter(i -> i % 37 == 0)
                .mapToObj(Integer::toHexString).toList());
        Show.value("lazy", () -> Stream.iterate(1L, n -> n * 3).takeWhile(n -> n < 99).toArray());
        Show.value("enums", () -> Arrays.stream(Thread.State.values()).collect(Collectors.toMap(
                state -> state, Enum::ordinal, Integer::sum, () -> new EnumMap<>(Thread.State.class))));
        Show.value("random", () -> new Random(5).ints(9, 0, 99)
                .collect(BitSet::new, BitSet::set, BitSet::or));
    }

    static void patterns() {
        Show.value("groups", () -> Pattern.compile("(?<key>\\w+)=(\\d++)(?!%)")
                .matcher("a=1 b=22% cc=333").replaceAll("$2:${key}"));
        Show.value("unicode", () -> Pattern.compile("(?iu)\\p{IsGreek}+|É|\\N{EURO SIGN}|\\X")
                .matcher("αβγé€e\u0301😀").results().map(MatchResult::group).toList());
        Show.value("syntax", () -> Pattern.compile("a(b"));
    }

    public static void main(String[] args) {
        streams();
        patterns();
        Scanner input = new Scanner(System.in);
        Show.value("scanned", () -> new Object[] {
            input.nextInt(), input.hasNextInt(), input.next(), input.nextDouble(), input.nextLine(),
            input.findInLine("0x\\w+"), input.hasNext()
        });
        Show.value("characters", () -> new Object[] {
            Character.getName(0xE9), Character.UnicodeBlock.of('ж'), "ǆß".toUpperCase(),
            Normalizer.normalize("ﬁé", Normalizer.Form.NFKD).length()
        });
        BreakIterator sentences = BreakIterator.getSentenceInstance();
        sentences.setText("One. Two? Three");
        Show.numbers(sentences.next(), sentences.next(), sentences.next());
        byte[] bytes = {1, -2, 3, 4};
        Show.value("encoded", () -> new Object[] {
            Base64.getEncoder().encodeToString(bytes), HexFormat.ofDelimiter(":").formatHex(bytes),
            UUID.nameUUIDFromBytes(bytes)
        });
    }
}
