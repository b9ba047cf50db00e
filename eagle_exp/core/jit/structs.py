"""Named tuples of arrays that kernels pass around as one pointer.

Numba passes a named tuple by value, at seven words for each array, and counts a reference to each
array at each call. For a state of thirty arrays, that slows both the compiling and the run.
So a tuple that is marked `@struct` enters a kernel as a pointer to a table of its
fields, and its arrays as *spans*: an address and a length, which the caller keeps alive.

The two types are added through Numba's extension API, as its guide "Extending Numba" describes.
"""
# mypy: disable-error-code="attr-defined, misc, name-defined"

import operator
from functools import cache
from typing import Any, TypeVar

import numba
import numpy as np
from llvmlite import ir
from numba import extending, types

Class = TypeVar("Class", bound=type)

_STRUCTS: set[type] = set()
_type_of = cache(numba.from_dtype)


def struct(named_tuple: Class) -> Class:
    """Mark a named tuple of numbers, other structs and contiguous arrays of one dimension.

    In a kernel its arrays have `len(a)`, `a[i]` and `a[i] = x`, and nothing else. The index must
    not be negative. In Python the tuple stays as it is.
    """
    _STRUCTS.add(named_tuple)
    return named_tuple


def as_argument(value: Any) -> Any:
    """Return what a kernel takes in place of a value."""
    return _FieldTable(value) if type(value) in _STRUCTS else value


class _FieldTable:
    """A struct's fields in memory, at two words each."""

    def __init__(self, fields: Any) -> None:
        self.fields = list(map(as_argument, fields))  # this keeps their memory alive
        self.words = np.zeros((len(fields), 2), np.int64)
        self.address = self.words.ctypes.data
        kinds = [_write(field, row) for field, row in zip(self.fields, self.words, strict=True)]
        self.kind = _Struct(kinds, type(fields))


def _write(field: Any, row: Any) -> Any:
    """Write a field to its row of a table, and return its Numba type."""
    if isinstance(field, _FieldTable):
        row[0] = field.address
        return field.kind
    if not isinstance(field, np.ndarray):
        number = np.asarray(field)
        row.view(number.dtype)[0] = number
        return _type_of(number.dtype)
    if field.ndim != 1 or not field.flags.c_contiguous:
        raise TypeError("an array in a struct must be contiguous and have one dimension")
    row[:] = field.ctypes.data, len(field)
    return _Span(_type_of(field.dtype))


class _Struct(types.NamedTuple):
    """It has the fields of a named tuple, and is one pointer to a `_FieldTable`."""


class _Span(types.Type):
    """An array of a struct, as a kernel sees it."""

    def __init__(self, item: Any) -> None:
        self.item = item
        super().__init__(f"Span({item})")


extending.register_model(_Struct)(extending.models.OpaqueModel)
extending.typeof_impl.register(_FieldTable)(lambda table, _: table.kind)


@extending.register_model(_Span)
class _SpanModel(extending.models.StructModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, [("address", types.voidptr), ("length", types.int64)])


@extending.unbox(_Struct)
def _unbox(_: Any, table: Any, c: Any) -> Any:
    address = c.pyapi.object_getattr_string(table, "address")
    pointer = c.pyapi.long_as_voidptr(address)
    c.pyapi.decref(address)
    return extending.NativeValue(pointer)


@extending.lower_getattr_generic(_Struct)
def _get_field(context: Any, builder: Any, kind: Any, table: Any, name: str) -> Any:
    def load(word: int, of: Any) -> Any:
        cell = builder.gep(table, [ir.IntType(64)(8 * word)])
        value = builder.load(builder.bitcast(cell, context.get_value_type(of).as_pointer()))
        value.set_metadata("invariant.load", builder.module.add_metadata([]))  # no store changes it
        return value

    row = kind.fields.index(name)
    if not isinstance(kind[row], _Span):
        return load(2 * row, kind[row])
    span = context.get_value_type(kind[row])(None)
    span = builder.insert_value(span, load(2 * row, types.voidptr), 0)
    return builder.insert_value(span, load(2 * row + 1, types.int64), 1)


def item_address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """Emit the address of `span[index]`, which are the first two values."""
    span, index = signature.args[:2]
    pointer = context.get_data_type(span.item).as_pointer()
    first = builder.bitcast(builder.extract_value(values[0], 0), pointer)
    return builder.gep(first, [context.cast(builder, values[1], index, types.int64)])


def _is_item(span: Any, index: Any) -> bool:
    return isinstance(span, _Span) and isinstance(index, types.Integer)


@extending.type_callable(len)
def _type_len(_: Any) -> Any:
    return lambda span: types.int64 if isinstance(span, _Span) else None


@extending.type_callable(operator.getitem)
def _type_getitem(_: Any) -> Any:
    return lambda span, index: span.item if _is_item(span, index) else None


@extending.type_callable(operator.setitem)
def _type_setitem(_: Any) -> Any:
    return lambda span, index, value: (
        types.void(span, index, span.item) if _is_item(span, index) else None
    )


@extending.lower_builtin(len, _Span)
def _len(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.extract_value(values[0], 1)


@extending.lower_builtin(operator.getitem, _Span, types.Integer)
def _getitem(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    address = item_address(context, builder, signature, values)
    return context.unpack_value(builder, signature.return_type, address)


@extending.lower_builtin(operator.setitem, _Span, types.Integer, types.Any)
def _setitem(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    address = item_address(context, builder, signature, values)
    context.pack_value(builder, signature.args[2], values[2], address)
    return context.get_dummy_value()
