"""Plain foods on real plates: a recipe's title says that they are in its photo, but not where."""

import re
import tomllib

import torch
from torch import Tensor
from torch.nn import functional as F

from foodnet.examples import Deck, Example
from foodnet.network import Network
from foodnet.photo import Photo
from foodnet.places import TRAINING

SIDE = 192


def mentions_in(photos: list[Photo]) -> list[Example]:
    rules = tomllib.loads((TRAINING / "mentions.toml").read_text())
    hidden = re.compile(rf"\b({rules['hidden']})e?s?\b")
    foods = {
        re.compile(rf"\b(?:{words})s?\b(?! ({rules['flavouring']}))"): tuple(ids.split("|"))
        for words, ids in rules["foods"].items()
    }
    titled = [photo for photo in photos if photo.source == "fridge2fork"]
    return [
        Example(photo, labels)
        for photo in titled
        if not hidden.search(title := photo.group.rsplit("/", 1)[1].replace("-", " "))
        for pattern, labels in foods.items()
        if pattern.search(title)
    ]


def mention_loss(network: Network, deck: Deck, count: int) -> Tensor:
    """Some window of the picture, half its width, should look like the food."""
    pixels, right = deck.deal(count, SIDE)
    windows = F.avg_pool2d(network.backbone(pixels)[-1].float(), 3, 1, 1, count_include_pad=False)
    log_chances = (network.name(windows.flatten(2).mT) + deck.log_prior).log_softmax(2)
    hits = log_chances.masked_fill(~right[:, None], -torch.inf).logsumexp(2)
    # A third of the foods named cannot be seen, so one that is nowhere must not cost without bound.
    return -(hits.topk(6).values.exp().mean(1) + 0.02).log().mean()
