/** Virtual calls: builds random expression trees, simplifies them and evaluates them. */
public final class TreeInterpreter extends Benchmark {
    abstract static class Expression {
        abstract int evaluate(int[] variables);

        Expression simplify() {
            return this;
        }
    }

    static final class Constant extends Expression {
        private final int value;

        Constant(int value) {
            this.value = value;
        }

        @Override
        int evaluate(int[] variables) {
            return value;
        }
    }

    static final class Variable extends Expression {
        private final int index;

        Variable(int index) {
            this.index = index;
        }

        @Override
        int evaluate(int[] variables) {
            return variables[index];
        }
    }

    abstract static class Binary extends Expression {
        private Expression left;
        private Expression right;

        abstract int apply(int a, int b);

        Binary of(Expression first, Expression second) {
            left = first;
            right = second;
            return this;
        }

        @Override
        int evaluate(int[] variables) {
            return apply(left.evaluate(variables), right.evaluate(variables));
        }

        @Override
        Expression simplify() {
            left = left.simplify();
            right = right.simplify();
            boolean known = left instanceof Constant && right instanceof Constant;
            return known ? new Constant(evaluate(null)) : this;
        }
    }

    static final class Sum extends Binary {
        @Override
        int apply(int a, int b) {
            return a + b;
        }
    }

    static final class Product extends Binary {
        @Override
        int apply(int a, int b) {
            return a * b;
        }
    }

    static final class Remainder extends Binary {
        @Override
        int apply(int a, int b) {
            return b == 0 ? a : a % b;
        }
    }

    static final class Choice extends Expression {
        private final Expression condition;
        private final Expression whenEven;
        private final Expression whenOdd;

        Choice(Expression condition, Expression whenEven, Expression whenOdd) {
            this.condition = condition;
            this.whenEven = whenEven;
            this.whenOdd = whenOdd;
        }

        @Override
        int evaluate(int[] variables) {
            return ((condition.evaluate(variables) & 1) == 0 ? whenEven : whenOdd)
                    .evaluate(variables);
        }
    }

    private Expression grow(int depth) {
        if (depth == 0) {
            return random(3) == 0 ? new Constant(random(100)) : new Variable(random(4));
        }
        Expression left = grow(depth - 1);
        Expression right = grow(depth - 1);
        return switch (random(6)) {
            case 0 -> new Product().of(left, right);
            case 1 -> new Remainder().of(left, right);
            case 2 -> new Choice(grow(depth / 2), left, right);
            default -> new Sum().of(left, right);
        };
    }

    @Override
    long round() {
        Expression expression = grow(8).simplify();
        int[] variables = {1, 2, 3, 4};
        long total = 0;
        for (int i = 0; i < 200; i++) {
            variables[i & 3] = i;
            total += expression.evaluate(variables);
        }
        return total;
    }

    public static void main(String[] args) {
        new TreeInterpreter().run(args, 160);
    }
}
