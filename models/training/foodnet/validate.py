"""Scores a network on photos held out of the training sources."""

import random

import torch
from torch import Tensor

from foodnet.examples import Example, label_rows
from foodnet.network import Network, to_input
from foodnet.photo import Image


@torch.no_grad()
def logits_of(network: Network, views: list[Image]) -> Tensor:
    was_training = network.training
    network.eval()
    logits = [network(to_input(views[start : start + 32])) for start in range(0, len(views), 32)]
    network.train(was_training)
    return torch.cat(logits)


def report(network: Network, examples: list[Example], sharp_side: int) -> str:
    held_out = [example for example in examples if example.photo.held_out]
    random.Random(0).shuffle(held_out)
    groups = {
        "tiny dishes": ([e for e in held_out if e.photo.tiny], 128),
        "other foods": ([e for e in held_out if not e.photo.food101], sharp_side),
        "sharp dishes": ([e for e in held_out if e.photo.spared], sharp_side),
    }
    lines = []
    for name, (group, side) in groups.items():
        sample = group[:600]
        right = label_rows([example.labels for example in sample], network.labels)
        best = logits_of(network, [example.view(side) for example in sample]).topk(5).indices
        hits = right.gather(1, best)
        first, in_five = hits[:, 0].float().mean(), hits.any(1).float().mean()
        lines.append(f"{name} {first:.1%} first, {in_five:.1%} in five")
    return "; ".join(lines)
