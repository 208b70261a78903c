"""Writing machine code with Python's operators, through LLVM.

An operation on a `Value` computes nothing: it appends an instruction to the function being written.
"""

import ctypes
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from threading import Lock
from typing import Any

import numpy as np
from llvmlite import binding, ir

WIDTH = 8  # numbers in a vector. LLVM splits it where the CPU's registers are narrower.
INTEGER, NUMBER = ir.IntType(64), ir.DoubleType()
VECTOR = ir.VectorType(NUMBER, WIDTH)
_INDEX = ir.IntType(32)
# Fused multiply-add only: the other fast-math flags would lose the NaN that marks a failed point.
_FUSED = ("contract",)
_C_TYPES = {INTEGER: ctypes.c_int64, NUMBER: ctypes.c_double}
_ONE_AT_A_TIME = Lock()


def _arithmetic(name: str, swapped: bool = False) -> Callable[["Value", "Operand"], "Value"]:
    def operate(self: "Value", other: "Operand") -> "Value":
        code = self.code
        a, b = code.alike(other, self) if swapped else code.alike(self, other)
        if a.type == INTEGER:
            return Value(code, getattr(code.builder, name)(a, b))
        return Value(code, getattr(code.builder, f"f{name}")(a, b, flags=_FUSED))

    return operate


class Value:
    """An integer, a number, a vector of numbers, or the flags that come of comparing them."""

    def __init__(self, code: "Code", raw: ir.Value) -> None:
        self.code, self.raw = code, raw

    __add__, __radd__ = _arithmetic("add"), _arithmetic("add", swapped=True)
    __sub__, __rsub__ = _arithmetic("sub"), _arithmetic("sub", swapped=True)
    __mul__, __rmul__ = _arithmetic("mul"), _arithmetic("mul", swapped=True)
    __truediv__, __rtruediv__ = _arithmetic("div"), _arithmetic("div", swapped=True)

    def compare(self, relation: str, other: "Operand") -> "Value":
        """False wherever either side is NaN."""
        a, b = self.code.alike(self, other)
        builder = self.code.builder
        comparison = builder.icmp_signed if a.type == INTEGER else builder.fcmp_ordered
        return Value(self.code, comparison(relation, a, b))

    def __lt__(self, other: "Operand") -> "Value":
        return self.compare("<", other)

    def __le__(self, other: "Operand") -> "Value":
        return self.compare("<=", other)

    def __gt__(self, other: "Operand") -> "Value":
        return self.compare(">", other)

    def __ge__(self, other: "Operand") -> "Value":
        return self.compare(">=", other)

    def __and__(self, other: "Value") -> "Value":
        return Value(self.code, self.code.builder.and_(self.raw, other.raw))

    def __or__(self, other: "Value") -> "Value":
        return Value(self.code, self.code.builder.or_(self.raw, other.raw))

    def __abs__(self) -> "Value":
        return self.code.call("fabs", self)

    def __bool__(self) -> bool:
        raise TypeError("a value is only known when the code runs; branch with Code.when")

    def is_number(self) -> "Value":
        return self.compare("==", self)

    def lanes(self) -> list["Value"]:
        return [
            Value(self.code, self.code.builder.extract_element(self.raw, _INDEX(i))) for i in range(WIDTH)
        ]


Operand = Value | float


class Memory:
    """An array of integers, numbers or vectors. Nothing checks an index."""

    def __init__(self, code: "Code", pointer: ir.Value) -> None:
        self.code, self.pointer = code, pointer

    def after(self, offset: Value | int) -> "Memory":
        index = offset.raw if isinstance(offset, Value) else INTEGER(offset)
        return Memory(self.code, self.code.builder.gep(self.pointer, [index]))

    def __getitem__(self, index: Value | int) -> Value:
        return Value(self.code, self.code.builder.load(self.after(index).pointer, align=8))

    def __setitem__(self, index: Value | int, value: Operand) -> None:
        stored = self.code.cast(value, self.pointer.type.pointee)
        self.code.builder.store(stored, self.after(index).pointer, align=8)


class Variable:
    def __init__(self, code: "Code", kind: ir.Type, first: Operand) -> None:
        with code.builder.goto_entry_block():
            self._memory = Memory(code, code.builder.alloca(kind))
        self.set(first)

    def get(self) -> Value:
        return self._memory[0]

    def set(self, value: Operand) -> None:
        self._memory[0] = value


class Code:
    """One function. It returns nothing, and takes the named scalars and then the named arrays."""

    def __init__(self, scalars: Mapping[str, ir.Type], arrays: Mapping[str, ir.Type]) -> None:
        self._module = ir.Module()
        kinds = [*scalars.values(), *(kind.as_pointer() for kind in arrays.values())]
        function = ir.Function(self._module, ir.FunctionType(ir.VoidType(), kinds), "entry")
        self.builder = ir.IRBuilder(function.append_basic_block())
        body = function.append_basic_block()
        self.builder.branch(body)
        self.builder.position_at_end(body)
        arguments = iter(function.args)
        self.scalars = {name: Value(self, next(arguments)) for name in scalars}
        self.arrays = {name: Memory(self, next(arguments)) for name in arrays}

    def cast(self, operand: Operand, kind: ir.Type) -> ir.Value:
        """A Python number becomes a constant, and a number fills a vector."""
        if not isinstance(operand, Value):
            return kind([float(operand)] * WIDTH if kind == VECTOR else operand)
        if operand.raw.type == kind:
            return operand.raw
        first = self.builder.insert_element(VECTOR(ir.Undefined), operand.raw, _INDEX(0))
        return self.builder.shuffle_vector(first, first, ir.VectorType(_INDEX, WIDTH)(None))

    def alike(self, *operands: Operand) -> list[ir.Value]:
        kinds = [operand.raw.type for operand in operands if isinstance(operand, Value)]
        return [self.cast(operand, VECTOR if VECTOR in kinds else kinds[0]) for operand in operands]

    def vector(self, operand: Operand) -> Value:
        return Value(self, self.cast(operand, VECTOR))

    def choose(self, flag: Value, if_so: Operand, if_not: Operand) -> Value:
        return Value(self, self.builder.select(flag.raw, *self.alike(if_so, if_not)))

    def least(self, a: Value, b: Operand) -> Value:
        return self.choose(a > b, b, a)

    def greatest(self, a: Value, b: Operand) -> Value:
        return self.choose(a < b, b, a)

    def call(self, name: str, *operands: Operand) -> Value:
        """A function of C's maths library."""
        arguments = self.alike(*operands)
        kind = arguments[0].type
        name = f"llvm.{name}.{f'v{WIDTH}' if kind == VECTOR else ''}f64"
        if name not in self._module.globals:
            ir.Function(self._module, ir.FunctionType(kind, [kind] * len(arguments)), name)
        return Value(self, self.builder.call(self._module.globals[name], arguments))

    def when(self, flag: Value) -> Any:
        return self.builder.if_then(flag.raw)

    @contextmanager
    def repeat(self) -> Iterator[Callable[[Value], None]]:
        """An endless loop. Yields leave_if(flag)."""
        builder = self.builder
        top, after = builder.append_basic_block(), builder.append_basic_block()

        def leave_if(flag: Value) -> None:
            rest = builder.append_basic_block()
            builder.cbranch(flag.raw, after, rest)
            builder.position_at_end(rest)

        builder.branch(top)
        builder.position_at_end(top)
        yield leave_if
        builder.branch(top)
        builder.position_at_end(after)

    @contextmanager
    def each(self, count: Value | int) -> Iterator[Value]:
        """A loop that yields its index, from 0 to `count` - 1. It runs at least once."""
        builder = self.builder
        before, top = builder.block, builder.append_basic_block()
        builder.branch(top)
        builder.position_at_end(top)
        index = Value(self, builder.phi(INTEGER))
        yield index
        following, after = index + 1, builder.append_basic_block()
        index.raw.add_incoming(INTEGER(0), before)
        index.raw.add_incoming(following.raw, builder.block)
        builder.cbranch((following < count).raw, top, after)
        builder.position_at_end(after)

    def compiled(self) -> "Function":
        self.builder.ret_void()
        scalars = {name: _C_TYPES[value.raw.type] for name, value in self.scalars.items()}
        return Function(str(self._module), scalars, list(self.arrays))


class Function:
    """Machine code for this CPU. A call takes its arguments by name, and lets other threads run."""

    def __init__(self, assembly: str, scalars: Mapping[str, Any], arrays: list[str]) -> None:
        with _ONE_AT_A_TIME:
            self._engine = binding.create_mcjit_compiler(binding.parse_assembly(assembly), _this_machine())
            self._engine.finalize_object()
        signature = ctypes.CFUNCTYPE(None, *scalars.values(), *[ctypes.c_void_p] * len(arrays))
        self._run = signature(self._engine.get_function_address("entry"))
        self._scalars, self._arrays = list(scalars), arrays

    def __call__(self, **arguments: Any) -> None:
        arrays: list[np.ndarray] = [arguments[name] for name in self._arrays]
        if not all(array.flags.c_contiguous and array.itemsize == 8 for array in arrays):
            raise ValueError("machine code takes only contiguous arrays of 64-bit items")
        self._run(*(arguments[name] for name in self._scalars), *(array.ctypes.data for array in arrays))


def _this_machine() -> binding.TargetMachine:
    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    target = binding.Target.from_triple(binding.get_process_triple())
    if named := os.environ.get("EPICORE_CPU"):  # such as 'generic', to see that an older one agrees
        return target.create_target_machine(named, opt=2, jit=True)
    try:
        features = binding.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on every system
        features = ""
    return target.create_target_machine(binding.get_host_cpu_name(), features, opt=2, jit=True)
