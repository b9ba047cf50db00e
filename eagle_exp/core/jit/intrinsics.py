"""Two processor instructions that Numba has no name for."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from ...arrays import Array
from .kernels import compile_as
from .structs import item_address


def bit_count(word: int) -> int:
    """Return the number of set bits in a word of 64."""
    return (int(word) % 2**64).bit_count()


def prefetch(array: Array, index: int) -> None:
    """Start to load an item into the processor's cache. Any index is safe."""


@intrinsic
def _bit_count(_: Any, word: Any) -> Any:
    return word(word), lambda context, builder, signature, values: builder.ctpop(values[0])


@intrinsic
def _prefetch(_: Any, array: Any, index: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        if isinstance(array, types.Array):
            first = context.make_array(array)(context, builder, values[0]).data
            item = builder.gep(first, [values[1]])
        else:
            item = item_address(context, builder, signature, values)
        byte, number = ir.IntType(8).as_pointer(), ir.IntType(32)
        address = builder.bitcast(item, byte)
        kind = ir.FunctionType(ir.VoidType(), [byte, number, number, number])
        function = builder.module.declare_intrinsic("llvm.prefetch", [byte], kind)
        builder.call(function, [address, number(0), number(3), number(1)])  # read, keep, data
        return context.get_dummy_value()

    return types.void(array, types.int64), emit


for _function, _compiled in ((bit_count, _bit_count), (prefetch, _prefetch)):
    compile_as(_function, _compiled)
