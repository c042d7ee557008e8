package java.lang.invoke;

import java.util.List;

/** The work of MethodHandles.loop. Each list has one handle for each clause. */
record LoopBody(List<MethodHandle> starts, List<MethodHandle> steps, List<MethodHandle> tests,
        List<MethodHandle> ends) implements Body {
    @Override
    public Object call(Object[] arguments) throws Throwable {
        // The loop's variables, then its arguments.
        Object[] state = arguments;
        int variables = 0;
        for (MethodHandle start : starts) {
            Object value = Body.of(start).call(arguments);
            if (hasResult(start)) {
                state = Arguments.splice(state, variables++, 0, value);
            }
        }
        while (true) {
            int variable = 0;
            for (int clause = 0; clause < steps.size(); clause++) {
                Object value = Body.of(steps.get(clause)).call(state);
                if (hasResult(starts.get(clause))) {
                    state[variable++] = value;
                }
                if (!(Boolean) Body.of(tests.get(clause)).call(state)) {
                    return Body.of(ends.get(clause)).call(state);
                }
            }
        }
    }

    private static boolean hasResult(MethodHandle handle) {
        return handle.type().returnType() != void.class;
    }
}
