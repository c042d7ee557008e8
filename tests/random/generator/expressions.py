"""Random expressions, each of exactly the type that is asked for, many with side effects."""

from collections.abc import Callable
from random import Random

from .scope import ARRAY_LENGTH, COMMON_TYPES, INTEGRAL, NUMERIC, Scope

MAX_METHOD_COST = 1500
# How often an index, a divisor or a receiver is left unguarded, so that it may throw.
RISK = 0.04

INTS = ["0", "1", "-1", "2", "3", "5", "8", "31", "32", "33", "127", "-128", "255", "256", "1000",
        "32767", "-32768", "65535", "65536", "0x7FFFFFFF", "0x80000000"]
LITERALS = {
    "boolean": ["true", "false"],
    "int": INTS,
    "long": [*(f"{text}L" for text in INTS), "0xFFFFFFFFL", "1L << 32", "Long.MAX_VALUE",
             "Long.MIN_VALUE", "0x123456789ABCDEFL"],
    "float": ["0f", "-0f", "1f", "2f", "0.1f", "-7.5f", "3e9f", "Float.NaN", "Float.MIN_VALUE"],
    "double": ["0.0", "-0.0", "1.0", "0.1", "-2.5", "1e19", "Double.NaN", "1 / 0.0"],
    "Node": ["new Node()", "new Special()", "root"],
}
COMPARISONS = ["<", "<=", "==", "!=", ">=", ">"]


class Expressions:
    def __init__(self, random: Random, scope: Scope) -> None:
        self.random = random
        self.scope = scope

    def of(self, type_: str, depth: int) -> str:
        self.scope.cost += self.scope.repeats
        if depth <= 0:
            return self._leaf(type_)
        forms: list[Callable[[str, int], str]] = [
            self._operation, self._operation, self._operation, self._operation, self._conversion,
            self.assignment, self.place, self._conditional, self._call,
        ]
        return f"({self.random.choice(forms)(type_, depth - self.random.choice([1, 1, 2]))})"

    def place(self, type_: str, depth: int) -> str:
        """A variable, field or element that may be assigned."""
        names = [v.name for v in self.scope.variables if v.type == type_ and v.assignable]
        kind = self.random.random()
        if names and kind < 0.5:
            return self.random.choice(names)
        if kind < 0.65:
            return f"static{type_}"
        if kind < 0.85:
            return f"{self._receiver(depth)}.{type_}Field"
        return f"{type_}Array[{self._index(depth)}]"

    def assignment(self, type_: str, depth: int) -> str:
        target = self.place(type_, depth)
        kind = self.random.random()
        if type_ in NUMERIC and kind < 0.3:
            return self.random.choice(["++{}", "--{}", "{}++", "{}--"]).format(target)
        if type_ == "Node" or kind < 0.65:
            return f"{target} = {self.of(type_, depth)}"
        operator = self._operator(type_)
        return f"{target} {operator}= {self._right_operand(operator, type_, depth)}"

    def _leaf(self, type_: str) -> str:
        names = [v.name for v in self.scope.variables if v.type == type_]
        kind = self.random.random()
        if names and kind < 0.6:
            return self.random.choice(names)
        if kind > 0.85:
            return f"static{type_}"
        if type_ in LITERALS:
            return f"({self.random.choice(LITERALS[type_])})"
        return f"(({type_}) {self.random.choice(INTS)})"

    def _is_risky(self) -> bool:
        return self.random.random() < RISK

    def _receiver(self, depth: int) -> str:
        if self._is_risky():
            return self.of("Node", depth)
        safe = [v.name for v in self.scope.variables if v.type == "Node" and not v.assignable]
        if self.random.random() < 0.3:
            return f"orRoot({self.of('Node', depth)})"
        return self.random.choice(["root", *safe, *safe])

    def _index(self, depth: int) -> str:
        counters = [v.name for v in self.scope.variables if v.type == "int" and not v.assignable]
        if self.random.random() < 0.4:
            return self.random.choice([*counters, str(self.random.randrange(ARRAY_LENGTH))])
        operator = f"% {ARRAY_LENGTH + 1}" if self._is_risky() else f"& {ARRAY_LENGTH - 1}"
        return f"{self.of('int', depth)} {operator}"

    def _operator(self, type_: str) -> str:
        bitwise = ["&", "|", "^"]
        arithmetic = ["+", "+", "-", "-", "*", "/", "%"]
        if type_ == "boolean":
            return self.random.choice(bitwise)
        if type_ in INTEGRAL:
            return self.random.choice([*arithmetic, *bitwise, "<<", ">>", ">>>"])
        return self.random.choice(arithmetic)

    def _right_operand(self, operator: str, type_: str, depth: int) -> str:
        if operator in ("<<", ">>", ">>>"):
            return self.of(self.random.choice(["int", "int", "long"]), depth)
        if operator in ("/", "%") and type_ in INTEGRAL and not self._is_risky():
            constant = self.random.choice([text for text in INTS if text != "0"])
            return self.random.choice([f"({constant})", f"({self.of(type_, depth)} | 1)"])
        return self.of(type_, depth)

    def _operation(self, type_: str, depth: int) -> str:
        if type_ == "boolean":
            return self._condition(depth)
        if type_ == "Node":
            return f"{self._receiver(depth)}.NodeField"
        kind = self.random.random()
        if kind < 0.1:
            text = self.random.choice("-~" if type_ in INTEGRAL else "-") + self.of(type_, depth)
        elif kind < 0.2:
            function = self.random.choice(["min", "max", "abs"])
            operands = [self.of(type_, depth) for _ in range(1 if function == "abs" else 2)]
            text = f"Math.{function}({', '.join(operands)})"
        else:
            operator = self._operator(type_)
            left = self.of(type_, depth)
            text = f"{left} {operator} {self._right_operand(operator, type_, depth)}"
        return f"({type_}) ({text})"

    def _condition(self, depth: int) -> str:
        type_ = self.random.choice(COMMON_TYPES)
        left = self.of(type_, depth)
        if type_ == "Node":
            return f"{left} " + self.random.choice(
                ["== null", "!= null", "instanceof Special", "instanceof Marked",
                 f"== (Object) {self.of(type_, depth)}"])
        if type_ == "boolean":
            operator = self.random.choice(["&&", "||", "&& !", "^", "=="])
        else:
            operator = self.random.choice(COMPARISONS)
        return f"{left} {operator} {self.of(type_, depth)}"

    def _conversion(self, type_: str, depth: int) -> str:
        if type_ == "Node":
            return f"(Node) ({'Special' if self._is_risky() else 'Object'}) {self.of(type_, depth)}"
        if type_ == "boolean":
            return self._condition(depth)
        if type_ == "double" and self.random.random() < 0.2:
            return f"Math.sqrt({self.of(type_, depth)})"
        if type_ == "int" and self.random.random() < 0.2:
            return f"{self.random.choice(NUMERIC)}Array.length"
        return f"({type_}) {self.of(self.random.choice([*NUMERIC, 'int', 'long']), depth)}"

    def _conditional(self, type_: str, depth: int) -> str:
        return f"{self.of('boolean', depth)} ? {self.of(type_, depth)} : {self.of(type_, depth)}"

    def _call(self, type_: str, depth: int) -> str:
        scope = self.scope
        affordable = [method for method in scope.methods if method.result == type_
                      and scope.cost + method.cost * scope.repeats < MAX_METHOD_COST]
        if not affordable:
            return self._operation(type_, depth)
        method = self.random.choice(affordable)
        scope.cost += method.cost * scope.repeats
        arguments = ", ".join(self.of(parameter.type, depth) for parameter in method.parameters)
        if method.is_static:
            return f"{method.name}({arguments})"
        receiver = self.random.choice(["{}", "{}", "((Callee) {})"]).format(self._receiver(depth))
        return f"{receiver}.{method.name}({arguments})"
