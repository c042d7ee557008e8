import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Character handling, switches and recursion: writes JSON documents and parses them back. */
public final class JsonParser extends Benchmark {
    private String text;
    private int position;

    private void write(StringBuilder out, int depth) {
        int kind = depth == 0 ? random(3) : 3 + random(2);
        switch (kind) {
            case 0 -> out.append(random(1_000_000));
            case 1 -> out.append('"').append(randomWord()).append('"');
            case 2 -> out.append(random(2) == 0);
            default -> writeMembers(out, depth, kind == 3);
        }
    }

    private void writeMembers(StringBuilder out, int depth, boolean named) {
        out.append(named ? '{' : '[');
        for (int left = 2 + random(4); left > 0; left--) {
            if (named) {
                out.append('"').append(randomWord()).append("\": ");
            }
            write(out, depth - 1);
            out.append(left > 1 ? ", " : "");
        }
        out.append(named ? '}' : ']');
    }

    private char peek() {
        while (Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return text.charAt(position);
    }

    private char take() {
        char next = peek();
        position++;
        return next;
    }

    private Object parse() {
        return switch (peek()) {
            case '{' -> parseObject();
            case '[' -> parseArray();
            case '"' -> parseString();
            default -> parseLiteral();
        };
    }

    private Map<String, Object> parseObject() {
        Map<String, Object> members = new LinkedHashMap<>();
        while (take() != '}') {
            String name = parseString();
            take();
            members.put(name, parse());
        }
        return members;
    }

    private List<Object> parseArray() {
        List<Object> elements = new ArrayList<>();
        while (take() != ']') {
            elements.add(parse());
        }
        return elements;
    }

    private String parseString() {
        take();
        StringBuilder value = new StringBuilder();
        for (char next = text.charAt(position++); next != '"'; next = text.charAt(position++)) {
            value.append(next);
        }
        return value.toString();
    }

    private Object parseLiteral() {
        int start = position;
        while (Character.isLetterOrDigit(text.charAt(position))) {
            position++;
        }
        String literal = text.substring(start, position);
        return switch (literal) {
            case "true" -> Boolean.TRUE;
            case "false" -> Boolean.FALSE;
            default -> Integer.valueOf(literal);
        };
    }

    @Override
    long round() {
        StringBuilder out = new StringBuilder();
        write(out, 5);
        text = out.toString();
        long total = 0;
        for (int i = 0; i < 3; i++) {
            position = 0;
            total += parse().hashCode();
        }
        return total;
    }

    public static void main(String[] args) {
        new JsonParser().run(args, 40);
    }
}
