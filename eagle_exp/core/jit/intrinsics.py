"""Two processor instructions that Numba has no name for. Only kernels can call them."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from .structs import item_address


def _bit_count(_: Any, word: Any) -> Any:
    return word(word), lambda context, builder, signature, values: builder.ctpop(values[0])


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


# bit_count(word) is the number of its set bits.
bit_count = intrinsic(_bit_count)
# prefetch(array, index) starts to load an item into the cache. Any index is safe.
prefetch = intrinsic(_prefetch)
