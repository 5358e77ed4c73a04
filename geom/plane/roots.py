"""One root finder. Importing scipy's would take longer than a whole calculation."""

from collections.abc import Callable


def boundary(holds: Callable[[float], bool], inside: float, outside: float, steps: int = 52) -> float:
    """The last value, going from `inside` to `outside`, for which a condition still holds.

    >>> round(boundary(lambda x: x * x <= 2, 0, 2), 9)
    1.414213562
    """
    for _ in range(steps):
        middle = (inside + outside) / 2
        if holds(middle):
            inside = middle
        else:
            outside = middle
    return inside
