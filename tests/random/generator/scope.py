"""What generated code may refer to."""

from dataclasses import dataclass, field

INTEGRAL = ["byte", "char", "short", "int", "long"]
NUMERIC = [*INTEGRAL, "float", "double"]
PRIMITIVE = ["boolean", *NUMERIC]
TYPES = [*PRIMITIVE, "Node"]
# Drawing from this list favours the types that real code uses most.
COMMON_TYPES = [*TYPES, "int", "int", "int", "int", "long", "long", "double", "Node"]

ARRAY_LENGTH = 8


@dataclass(frozen=True)
class Variable:
    name: str
    type: str
    assignable: bool = True


@dataclass(frozen=True)
class Method:
    name: str
    result: str
    parameters: list[Variable]
    is_static: bool
    # About how many operations a call may take.
    cost: int


@dataclass
class Scope:
    """The inside of one method."""

    result: str
    methods: list[Method]
    variables: list[Variable]
    loop_labels: list[str] = field(default_factory=list)
    # How often the enclosing loops may run the code that is being written.
    repeats: int = 1
    cost: int = 0
    names_used: int = 0

    def fresh_name(self, prefix: str) -> str:
        self.names_used += 1
        return f"{prefix}{self.names_used}"
