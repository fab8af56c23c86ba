"""Reads shapes.toml."""

import tomllib
from dataclasses import dataclass

from foodnet.places import TRAINING


@dataclass
class Shape:
    depth: float
    density: float
    foods: list[str]
    side: bool = False
    contained: bool = False


def all_shapes() -> dict[str, Shape]:
    table = tomllib.loads((TRAINING / "shapes.toml").read_text())
    return {name: Shape(**entry) for name, entry in table.items()}


def side_foods() -> set[str]:
    return {food for shape in all_shapes().values() if shape.side for food in shape.foods}
