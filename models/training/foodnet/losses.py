"""What training minimises."""

import torch
from torch import Tensor
from torch.nn import functional as F

SMOOTHING = 0.08
# The cosine at which two cells are as likely as not to be one food.
KIN = 0.6


def naming_loss(logits: Tensor, right: Tensor) -> Tensor:
    """Cross-entropy where any of several labels can be right; one value an example."""
    log_chances = logits.log_softmax(1)
    hit = log_chances.masked_fill(~right, -torch.inf).logsumexp(1)
    return -(1 - SMOOTHING) * hit - SMOOTHING * log_chances.mean(1)


def zone_loss(logits: Tensor, allowed_bits: Tensor) -> Tensor:
    """Cross-entropy where any of the zones in a pixel's bits is right."""
    logits = F.interpolate(logits, allowed_bits.shape[-2:], mode="bilinear")
    allowed = (allowed_bits[:, None].int() & torch.tensor([1, 2, 4]).view(1, 3, 1, 1)) > 0
    return -logits.log_softmax(1).masked_fill(~allowed, -torch.inf).logsumexp(1).mean()


def kinship_loss(kinship: Tensor, regions: Tensor) -> Tensor:
    """Pairs of food cells should agree exactly when they belong to one food."""
    step = regions.shape[-1] // kinship.shape[-1]
    losses = [kinship.sum() * 0]
    for vectors, numbers in zip(
        kinship.flatten(2), regions[:, ::step, ::step].flatten(1), strict=True
    ):
        if len(cells := numbers.nonzero()[:, 0]) > 1:
            cells = cells[torch.randperm(len(cells))[:160]]
            same = numbers[cells, None] == numbers[None, cells]
            agreement = vectors[:, cells].T @ vectors[:, cells]
            losses.append(F.binary_cross_entropy_with_logits((agreement - KIN) * 8, same.float()))
    return torch.stack(losses).mean()
