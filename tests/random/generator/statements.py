"""Random statements. Loops are bounded, and jumps are conditional so that all code is reachable."""

from collections.abc import Callable, Sequence
from random import Random

from .expressions import Expressions
from .scope import COMMON_TYPES, PRIMITIVE, Scope, Variable

EXCEPTIONS = ["RuntimeException", "ArithmeticException", "IllegalStateException",
              "NullPointerException | IndexOutOfBoundsException"]
LOOPS = [
    "for (int {i} = 0; {i} < {n}; {i}++) {{",
    "for (int {i} = {n}; {i} > 0; {i}--) {{",
    "for (int {i} = {n}; --{i} >= 0;) {{",
    "for (int {i} = 1; {i} <= ({limit} & 3); {i} += 1) {{",
    "for (int {i} = 0; {i} < intArray.length; {i} += 3) {{",
]
MAX_ITERATIONS = 4

Lines = list[str]


def indented(lines: Lines) -> Lines:
    return ["    " + line for line in lines]


class Statements:
    def __init__(self, random: Random, scope: Scope) -> None:
        self.random = random
        self.scope = scope
        self.expressions = Expressions(random, scope)

    def sequence(self, count: int, depth: int) -> Lines:
        forms: list[Callable[[int], Lines]] = [
            self._declaration, self._assignment, self._assignment, self._assignment, self._mix]
        if depth > 0:
            forms += [self._if, self._loop, self._loop, self._switch, self._try, self._synchronized]
        return [line for _ in range(count) for line in self.random.choice(forms)(depth - 1)]

    def _block(self, depth: int, declared: Sequence[Variable] = ()) -> Lines:
        outer = self.scope.variables
        self.scope.variables = [*outer, *declared]
        lines = self.sequence(self.random.randint(1, 3), depth)
        if self.random.random() < 0.25:
            lines += self._jump()
        self.scope.variables = outer
        return indented(lines)

    def _expression(self, type_: str) -> str:
        return self.expressions.of(type_, self.random.randint(1, 4))

    def _declaration(self, _depth: int) -> Lines:
        variable = Variable(self.scope.fresh_name("v"), self.random.choice(COMMON_TYPES))
        value = self._expression(variable.type)
        self.scope.variables.append(variable)
        return [f"{variable.type} {variable.name} = {value};"]

    def _assignment(self, _depth: int) -> Lines:
        type_ = self.random.choice(COMMON_TYPES)
        return [self.expressions.assignment(type_, self.random.randint(0, 3)) + ";"]

    def _mix(self, _depth: int) -> Lines:
        return [f"Support.mix({self._expression(self.random.choice(PRIMITIVE))});"]

    def _jump(self) -> Lines:
        jumps = [f"return {self._expression(self.scope.result)};",
                 "throw new IllegalStateException();"]
        for label in self.scope.loop_labels:
            jumps += [f"break {label};", f"continue {label};"] * 2
        return [f"if ({self._expression('boolean')}) {self.random.choice(jumps)}"]

    def _if(self, depth: int) -> Lines:
        lines = [f"if ({self._expression('boolean')}) {{", *self._block(depth)]
        if self.random.random() < 0.5:
            lines += ["} else {", *self._block(depth)]
        return [*lines, "}"]

    def _loop(self, depth: int) -> Lines:
        scope = self.scope
        label, counter = scope.fresh_name("loop"), scope.fresh_name("i")
        count = self.random.randint(1, MAX_ITERATIONS)
        scope.repeats *= MAX_ITERATIONS
        if self.random.random() < 0.2:
            head = [f"int {counter} = 0;", f"{label}: do {{"]
            tail = f"}} while (++{counter} < {count} && {self._expression('boolean')});"
        else:
            head = [f"{label}: " + self.random.choice(LOOPS).format(
                i=counter, n=count, limit=self.expressions.of("int", 1))]
            tail = "}"
        scope.loop_labels.append(label)
        body = self._block(depth, [Variable(counter, "int", assignable=False)])
        scope.loop_labels.pop()
        scope.repeats //= MAX_ITERATIONS
        return [*head, *body, tail]

    def _switch(self, depth: int) -> Lines:
        stride = self.random.choice([1, 1, 1000])
        keys = self.random.sample(range(-3, 4), self.random.randint(1, 4))
        labels = [f"case {key * stride}" for key in keys]
        labels.insert(self.random.randint(0, len(labels)), "default")
        lines = [f"switch ({self._expression('int')} % 4 * {stride}) {{"]
        for label in labels:
            ending = "} break;" if self.random.random() < 0.7 else "}"
            lines += [f"{label}: {{", *self._block(min(depth, 0)), ending]
        return [*lines, "}"]

    def _try(self, depth: int) -> Lines:
        lines = ["try {", *self._block(depth + 1 if self.random.random() < 0.3 else depth)]
        has_catch = self.random.random() < 0.75
        if has_catch:
            name = self.scope.fresh_name("e")
            lines += [f"}} catch ({self.random.choice(EXCEPTIONS)} {name}) {{",
                      f"    Support.mix({name});", *self._block(min(depth, 0))]
        if not has_catch or self.random.random() < 0.3:
            lines += ["} finally {", *self._block(min(depth, 0))]
        return [*lines, "}"]

    def _synchronized(self, depth: int) -> Lines:
        return ["synchronized (root) {", *self._block(depth), "}"]
