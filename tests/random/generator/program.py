"""A whole program: state of every type, small methods that invite inlining, and larger ones."""

from random import Random

from .expressions import Expressions
from .scope import ARRAY_LENGTH, COMMON_TYPES, PRIMITIVE, TYPES, Method, Scope, Variable
from .statements import Lines, Statements, indented

SMALL_METHODS = 10
LARGE_METHODS = 4


def class_name(seed: int) -> str:
    return f"Program{seed}"


def generate(seed: int) -> str:
    """The source of a class whose `round(int)` feeds all that it computes to Support.mix."""
    return "\n".join(Program(seed).write()) + "\n"


def _input(type_: str) -> str:
    if type_ == "Node":
        return "pick(Support.nextLong())"
    if type_ == "boolean":
        return "Support.nextLong() > 0"
    return f"({type_}) Support.nextLong()" + (" / 4" if type_ in ("float", "double") else "")


def _signature(method: Method) -> str:
    parameters = ", ".join(f"{parameter.type} {parameter.name}" for parameter in method.parameters)
    return f"{method.result} {method.name}({parameters})"


def _braced(head: str, body: Lines) -> Lines:
    return [head + " {", *indented(body), "}"]


class Program:
    def __init__(self, seed: int) -> None:
        self.name = class_name(seed)
        self.random = Random(seed)
        self.methods: list[Method] = []
        self.members: dict[str, Lines] = {"Program": [], "Callee": [], "Node": [], "Special": []}

    def write(self) -> Lines:
        for index in range(SMALL_METHODS + LARGE_METHODS):
            self._add_method(f"m{index}", is_small=index < SMALL_METHODS)
        members = self.members
        fields = [f"{type_} {type_}Field;" for type_ in TYPES]
        return _braced(f"public class {self.name}", [
            "interface Marked {}",
            *_braced("interface Callee", members["Callee"]),
            *_braced("static class Node implements Callee", fields + members["Node"]),
            *_braced("static final class Special extends Node implements Marked",
                     members["Special"]),
            "static Node root;",
            *(f"static {type_} static{type_};" for type_ in TYPES),
            *(f"static {type_}[] {type_}Array = new {type_}[{ARRAY_LENGTH}];" for type_ in TYPES),
            "static Node orRoot(Node node) { return node != null ? node : root; }",
            "static Node pick(long n) { return n == 0 ? null : n < 0 ? new Special() : root; }",
            *members["Program"],
            *_braced("static void round(int round)", self._round()),
        ])

    def _add_method(self, name: str, is_small: bool) -> None:
        random = self.random
        count = random.randint(0, 2 if is_small else 5)
        parameters = [Variable(f"p{index}", random.choice(COMMON_TYPES)) for index in range(count)]
        result = random.choice(COMMON_TYPES if is_small else PRIMITIVE)
        owners = random.choice([["Program"], ["Program"], ["Node"], ["Node", "Special"]])
        is_static = owners == ["Program"]
        cost = 0
        for owner in owners:
            this = [] if is_static else [Variable("this", "Node", assignable=False)]
            scope = Scope(result, self.methods, parameters + this)
            body = self._small_body(scope) if is_small else self._large_body(scope)
            cost = max(cost, scope.cost)
            method = Method(name, result, parameters, is_static, cost)
            modifier = "static" if is_static else "public"
            self.members[owner] += _braced(f"{modifier} {_signature(method)}", body)
        if not is_static:
            self.members["Callee"].append(_signature(method) + ";")
        self.methods.append(method)

    def _small_body(self, scope: Scope) -> Lines:
        lines = Statements(self.random, scope).sequence(self.random.choice([0, 0, 1]), 0)
        result = Expressions(self.random, scope).of(scope.result, self.random.randint(1, 2))
        return [*lines, f"return {result};"]

    def _large_body(self, scope: Scope) -> Lines:
        lines = Statements(self.random, scope).sequence(self.random.randint(3, 7), 2)
        lines += [f"Support.mix({v.name});" for v in scope.variables if v.type != "Node"]
        return [*lines, f"return {Expressions(self.random, scope).of(scope.result, 3)};"]

    def _round(self) -> Lines:
        element = f"Array[round % {ARRAY_LENGTH}]"
        # The subclass shows up late, so that calls have looked monomorphic for a while.
        lines = ["root = round < 100 || round % 3 != 0 ? new Node() : new Special();"]
        for type_ in TYPES:
            lines += [f"{place} = {_input(type_)};"
                      for place in (f"static{type_}", f"root.{type_}Field", type_ + element)]
        for method in self.methods[SMALL_METHODS:]:
            arguments = ", ".join(_input(parameter.type) for parameter in method.parameters)
            call = f"{'' if method.is_static else 'root.'}{method.name}({arguments})"
            lines.append(
                f"try {{ Support.mix({call}); }} catch (RuntimeException e) {{ Support.mix(e); }}")
        for type_ in PRIMITIVE:
            lines += [f"Support.mix({place});" for place in (
                f"static{type_}", f"root.{type_}Field",
                f"{type_}Array[(round + 1) % {ARRAY_LENGTH}]")]
        return lines
