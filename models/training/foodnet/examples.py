"""Turns photos into examples for the classifier, and draws balanced batches of them."""

import random
from collections import Counter
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor

from foodnet import augment
from foodnet.network import to_input
from foodnet.photo import Box, Image, Photo, centre_square, decode, resize

# The share of sharp photos shown as 64 px copies, so that blur says little about the food.
BLURRED_SHARE = 0.3
# A label is drawn in proportion to its number of examples to this power.
BALANCE = 0.6
SMALLEST_PART = 0.012


@dataclass
class Example:
    photo: Photo
    labels: tuple[str, ...]
    box: Box | None = None

    def view(self, side: int) -> Image:
        """The picture as it is scored, with no random change."""
        image = decode(self.photo.jpeg)
        return resize(
            augment.crop(image, self.box) if self.box else centre_square(image), side, side
        )

    def random_view(self, side: int, *, blurred: bool) -> Image:
        image, tiny = decode(self.photo.jpeg), self.photo.tiny
        window = (
            augment.around(self.box)
            if self.box
            else augment.random_box(image, 0.6 if tiny else 0.4)
        )
        image = augment.crop(image, window)
        if blurred and not tiny:
            image = augment.as_tiny(image, compressed=random.random() < 0.6)
        image = augment.relight(resize(image, side, side), 0.6 if tiny else 1)
        return augment.turn(image, 0.25 if self.box else 0.04)


def examples_of(photos: list[Photo]) -> list[Example]:
    sharp_groups = {photo.group for photo in photos if not photo.tiny}
    examples = []
    for photo in photos:
        if photo.labels and not (photo.tiny and photo.group in sharp_groups):
            examples.append(Example(photo, photo.labels))
        # A heap of one food can carry dozens of boxes; its largest few say as much.
        counts: Counter[tuple[str, ...]] = Counter()
        for part in sorted(photo.parts, key=lambda part: -_area(part.box)):
            counts[part.labels] += 1
            if part.labels and _area(part.box) > SMALLEST_PART and counts[part.labels] <= 2:
                examples.append(Example(photo, part.labels, part.box))
    return examples


def _area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])


def label_rows(labellings: list[tuple[str, ...]], labels: list[str]) -> Tensor:
    """For each example, which labels would be right."""
    index = {label: place for place, label in enumerate(labels)}
    rows = np.zeros((len(labellings), len(labels)), bool)
    for row, names in zip(rows, labellings, strict=True):
        row[[index[name] for name in names if name in index]] = True
    return torch.from_numpy(rows)


class Deck:
    """Deals sharp or blurred examples, and knows how often each label comes up among them."""

    def __init__(self, examples: list[Example], labels: list[str], *, blurred: bool) -> None:
        self.labels, self.blurred = labels, blurred
        self.examples = [example for example in examples if blurred or not example.photo.tiny]
        rows = label_rows([example.labels for example in self.examples], labels).float()
        rows /= rows.sum(1, keepdim=True)
        self.weights = rows @ (rows.sum(0) + 8) ** (BALANCE - 1)
        if blurred:
            self.weights *= torch.tensor(
                [1 if e.photo.tiny else BLURRED_SHARE for e in self.examples]
            )
        #: Added to the logits in training only, so that the network itself favours no label.
        self.log_prior = (self.weights @ rows / self.weights.sum() + 0.1 / len(labels)).log()
        self._order: list[int] = []

    def deal(self, count: int, side: int) -> tuple[Tensor, Tensor]:
        while len(self._order) < count:
            # Each example comes up its expected number of times, rounded at random.
            expected = self.weights * len(self.examples) / self.weights.sum()
            order = torch.repeat_interleave((expected + torch.rand_like(expected)).long())
            self._order += order[torch.randperm(len(order))].tolist()
        hand = [self.examples[self._order.pop()] for _ in range(count)]
        views = [example.random_view(side, blurred=self.blurred) for example in hand]
        return to_input(views), label_rows([example.labels for example in hand], self.labels)
