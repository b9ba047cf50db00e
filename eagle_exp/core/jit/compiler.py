"""All that relies on Numba's private parts. pyproject.toml caps its version for this file's sake.

Left to itself, Numba turns every helper into optimised machine code, once for each kind of caller,
and then optimises it again inside each function above it. Only the kernels are ever run, so here
a helper stays as plain LLVM code, and is optimised once, as a part of its kernel.
"""
# mypy: disable-error-code="attr-defined, name-defined, misc"

import gc
import inspect
from collections.abc import Callable
from functools import cache
from typing import Any

import numba
from numba.core import caching, codegen, compiler, compiler_machinery, lowering, typed_passes, types
from numba.core.registry import cpu_target
from numba.core.runtime import rtsys
from numba.extending import lower_builtin, models, register_model, type_callable

# Kernels allocate nothing, so reference counting (`_nrt`) is off. With it, every call of a helper
# would count each array in its arguments up and down.
OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def entry_point(function: Callable[..., Any]) -> Any:
    """Return a function that compiles itself, or loads itself from disk, on its first call."""
    compiled = numba.njit(nogil=True, pipeline_class=_KernelCompiler, **OPTIONS)(function)
    if not numba.config.DISABLE_JIT:
        compiled._cache = _Cache(function)
    return compiled


def register(function: Callable[..., Any], *, inline: bool) -> None:
    """Let compiled code call a function, with all its arguments and in their order."""

    @cache
    def compiled(arguments: tuple[Any, ...]) -> Any:
        flags, context = compiler.Flags(), cpu_target.target_context
        options = {"nopython": True, "no_cpython_wrapper": True, "forceinline": inline}
        cpu_target.options.parse_as_flags(flags, OPTIONS | options)
        flags.no_compile = True
        library = _HelperLibrary(context.codegen(), function.__qualname__)
        kinds = tuple(map(_whole, arguments)) if inline else arguments
        return compiler.compile_extra(
            context.typing_context, context, function, kinds, None, flags, {}, library, _Compiler
        )

    def signature(*arguments: Any) -> Any:
        result = compiled(tuple(map(_plain, arguments))).signature.return_type
        return result(*map(_widened, arguments))

    def call(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        result = compiled(tuple(map(_plain, signature.args)))
        context.add_linking_libs([result.library])
        return context.call_internal(builder, result.fndesc, result.signature, values)

    signature.pysig = inspect.signature(function)
    type_callable(function)(lambda context: signature)
    lower_builtin(function, types.VarArg(types.Any))(call)


def _widened(kind: Any) -> Any:
    """Give constants and narrow signed integers one type, so that one version serves them all."""
    if isinstance(kind, types.Integer) and kind.signed:
        return types.int64
    return types.boolean if isinstance(kind, types.Boolean) else kind


def _plain(kind: Any) -> Any:
    is_whole = isinstance(kind, _WholeTuple)
    return types.NamedTuple(kind.types, kind.instance_class) if is_whole else _widened(kind)


def _whole(kind: Any) -> Any:
    is_named = isinstance(kind, types.NamedTuple)
    return _WholeTuple(kind.types, kind.instance_class) if is_named else kind


class _WholeTuple(types.NamedTuple):
    """A named tuple that a helper takes as one argument, not as the hundreds of words in it."""

    @property
    def mangling_args(self) -> Any:
        return self.instance_class.__name__, ()


@register_model(_WholeTuple)
class _WholeModel(models.TupleModel):
    def get_argument_type(self) -> Any:
        return self.get_value_type()

    def as_argument(self, builder: Any, value: Any) -> Any:
        return value

    from_argument = as_argument


class _Lower(lowering.Lower):
    """Keep the tuples and arrays that are set once, at the start, off the stack.

    Each use would copy all their words, and LLVM would spend its time on undoing that.
    """

    def init(self) -> None:
        super().init()
        self.fixed: dict[str, Any] = {}

    def storevar(self, value: Any, name: str, argidx: int | None = None) -> None:
        if (
            self._cur_ir_block is self.blocks[self.firstblk]
            and len(self.func_ir._definitions[name]) == 1
            and isinstance(self.typeof(name), types.BaseTuple | types.Array)
        ):
            self.fixed[name] = value
        else:
            super().storevar(value, name, argidx)

    def loadvar(self, name: str) -> Any:
        return self.fixed[name] if name in self.fixed else super().loadvar(name)

    def delvar(self, name: str) -> None:
        if name not in self.fixed:
            super().delvar(name)


@compiler_machinery.register_pass(mutates_CFG=True, analysis_only=False)
class _Lowering(typed_passes.NativeLowering):
    _name = "eagle_exp_lowering"
    lowering_class = _Lower


class _Compiler(compiler.Compiler):
    def define_pipelines(self) -> list[Any]:
        pipeline = compiler.DefaultPassBuilder.define_nopython_pipeline(self.state)
        ours = {typed_passes.NativeLowering: _Lowering}
        pipeline.passes = [(ours.get(step, step), title) for step, title in pipeline.passes]
        pipeline.finalize()
        return [pipeline]


class _HelperLibrary(codegen.JITCodeLibrary):
    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


class _KernelLibrary(codegen.JITCodeLibrary):
    def _optimize_final_module(self) -> None:
        """Make the helpers private first, so that LLVM may drop the arguments that they ignore."""
        for function in self._final_module.functions:
            if function.linkage.name == "linkonce_odr":
                function.linkage = "internal"
        super()._optimize_final_module()


class _KernelCompiler(_Compiler):
    def compile_extra(self, function: Callable[..., Any]) -> Any:
        self.state.library = _KernelLibrary(self.state.targetctx.codegen(), function.__qualname__)
        self.state.library.enable_object_caching()
        collecting = gc.isenabled()
        gc.disable()  # it would spend a tenth of the time on the compiler's many small objects
        try:
            return super().compile_extra(function)
        finally:
            if collecting:
                gc.enable()


class _Cache(caching.FunctionCache):
    def load_overload(self, signature: Any, context: Any) -> Any:
        """Load machine code without first importing all that only compiling needs, SciPy too."""
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)
