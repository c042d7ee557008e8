package training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Dispatch of every kind: virtual, interface, lambda, type test and switch. */
final class Models {
    private Models() {}

    private interface Visitor<R> {
        R leaf(int value);

        R pair(Term left, Term right);
    }

    private interface Term {
        <R> R accept(Visitor<R> visitor);

        long weight(long[] context);
    }

    private record Leaf(int value) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.leaf(value);
        }

        @Override
        public long weight(long[] context) {
            return context[value];
        }
    }

    private record Pair(Term left, Term right) implements Term {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(left, right);
        }

        @Override
        public long weight(long[] context) {
            return left.weight(context) + right.weight(context);
        }
    }

    private static Term grow(int size) {
        return size < 3 ? new Leaf(size) : new Pair(grow(size / 3), grow(size - 1 - size / 3));
    }

    private static int depth(Term term) {
        return term instanceof Pair pair ? 1 + Math.max(depth(pair.left), depth(pair.right)) : 0;
    }

    public static long visitors() {
        Term term = grow(2000);
        Visitor<Integer> sum = new Visitor<>() {
            @Override
            public Integer leaf(int value) {
                return value;
            }

            @Override
            public Integer pair(Term left, Term right) {
                return left.accept(this) + right.accept(this);
            }
        };
        long total = 0;
        for (int round = 0; round < 250; round++) {
            total += term.accept(sum) + term.weight(new long[] {1, 2, round}) + depth(term);
        }
        return total;
    }

    private enum Phase { IDLE, WARMING, RUNNING, FAULT }

    private abstract static class Device {
        private Phase phase = Phase.IDLE;
        protected int level;

        abstract int demand(int tick);

        double cost() {
            return level * 0.5;
        }

        final void step(int tick) {
            switch (phase) {
                case IDLE -> phase = demand(tick) > 2 ? Phase.WARMING : Phase.IDLE;
                case WARMING -> phase = ++level > 5 ? Phase.RUNNING : phase;
                case RUNNING -> phase = (level += demand(tick)) > 90 ? Phase.FAULT : phase;
                default -> {
                    level = 0;
                    phase = Phase.IDLE;
                }
            }
        }

        boolean isRunning() {
            return phase == Phase.RUNNING;
        }
    }

    private static class Pump extends Device {
        @Override
        int demand(int tick) {
            return tick & 7;
        }
    }

    private static final class Heater extends Pump {
        @Override
        int demand(int tick) {
            return super.demand(tick) + level / 8;
        }

        @Override
        double cost() {
            return Math.PI * level * level;
        }
    }

    public static long devices() {
        List<Device> plant = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            plant.add(i % 3 == 0 ? new Heater() : new Pump());
        }
        double bill = 0;
        for (int tick = 0; tick < 8000; tick++) {
            for (Device device : plant) {
                device.step(tick);
            }
            for (int i = 0; i < plant.size(); i++) {
                if (plant.get(i).isRunning()) {
                    bill += plant.get(i).cost();
                }
            }
        }
        return (long) bill;
    }

    public static long closures() {
        IntBinaryOperator[] operators = {(a, b) -> a + b, (a, b) -> a ^ b, Math::max};
        long total = 0;
        for (int i = 0; i < 200000; i++) {
            int offset = i;
            IntUnaryOperator shift = x -> x + offset;
            Function<Integer, Integer> twice = x -> x * 2;
            total += operators[i % 3].applyAsInt(shift.andThen(x -> x >> 1).applyAsInt(3), i);
            total += twice.compose(twice).apply(i & 255);
        }
        return total;
    }

    private static final class StackMachine {
        private final byte[] code = {0, 9, 1, 2, 0, 5, 3, 4, 5};
        private final int[] stack = new int[8];
        private int pc;
        private int sp = 1;

        int run(int turns) {
            while (turns > 0) {
                switch (code[pc++]) {
                    case 0 -> stack[sp++] = code[pc++];
                    case 1 -> stack[sp] = stack[sp++ - 1];
                    case 2 -> stack[--sp - 1] *= stack[sp];
                    case 3 -> stack[--sp - 1] -= stack[sp];
                    case 4 -> stack[--sp - 1] += stack[sp];
                    default -> {
                        pc = 0;
                        turns--;
                    }
                }
            }
            return stack[0];
        }
    }

    public static long stackMachine() {
        return new StackMachine().run(150000);
    }
}
