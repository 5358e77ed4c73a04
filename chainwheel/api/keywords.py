"""What the public signatures share. Their keywords repeat the specs' options, and a test holds the two together."""

import inspect
import textwrap
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, TypeAlias, TypeVar, cast

from geom.options import Typed, options_of, unknown_option

# A number in the API's own unit, or text with a unit, such as "1-5/8in" or "10hp".
Quantity: TypeAlias = float | str | None
Count: TypeAlias = int | str | None

UNITS = '"in" or "mm": the units of messages and files, of text that has no unit, and of a length given as a number'

Function = TypeVar("Function", bound=Callable[..., Any])


def given(arguments: Mapping[str, object], *others: str) -> Typed:
    """The options among a function's `locals()`: all that are not None, less `self`, `cls` and the `others`."""
    return {
        name: value for name, value in arguments.items() if value is not None and name not in {"self", "cls", *others}
    }


def _arguments_section(names: list[str], about: Mapping[str, str]) -> str:
    lines = (
        textwrap.fill(f"{name}: {about[name]}.", 100, initial_indent="    ", subsequent_indent=" " * 8)
        for name in names
    )
    return "\n\nArgs:\n" + "\n".join(lines)


def documented(spec: type, **about: str) -> Callable[[Function], Function]:
    """Explain each argument in the docstring, and refuse a misspelt one by naming the nearest.

    The words come from the spec's options, or else from `about`. On a class, this applies to `__init__`.
    """

    def decorate(target: Function) -> Function:
        function = vars(target)["__init__"] if isinstance(target, type) else target
        names = [name for name in inspect.signature(function).parameters if name not in ("self", "cls")]
        words = {name: option.described for name, option in options_of(spec).items()} | {"units": UNITS} | about
        doc = inspect.cleandoc(target.__doc__ or "") + _arguments_section(names, words)

        @wraps(function)
        def checked(*arguments: object, **keywords: object) -> object:
            for name in keywords:
                if name not in names:
                    raise unknown_option(name, names)
            return function(*arguments, **keywords)

        if isinstance(target, type):
            type.__setattr__(target, "__init__", checked)
        result = target if isinstance(target, type) else checked
        result.__doc__ = doc
        return cast(Function, result)

    return decorate
