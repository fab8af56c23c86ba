"""On fixed features: the embedding, the dishes that the backbone never saw, and "not food"."""

from collections.abc import Callable
from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn import functional as F

from foodnet import checkpoint
from foodnet.examples import Deck, Example, label_rows
from foodnet.library import UNSEEN, load_library
from foodnet.losses import naming_loss
from foodnet.network import FEATURES, Network
from foodnet.photo import NOT_FOOD
from foodnet.places import CHECKPOINTS

EMBEDDING = 192
SAMPLES = 6400
PRIOR = 0.55
# How far the spread within a food is evened out; fully whitened, noise would drown the signal.
SHRINKAGE = 8.0


@dataclass
class Sample:
    features: Tensor
    right: Tensor


@torch.no_grad()
def _sample(network: Network, deck: Deck, count: int, side: int) -> Sample:
    hands = (deck.deal(32, side) for _ in range(count // 32))
    rows = [(network.backbone(pixels)[-1].float().mean((2, 3)), right) for pixels, right in hands]
    return Sample(*map(torch.cat, zip(*rows, strict=True)))


def fit_embedder(sample: Sample) -> dict[str, Tensor]:
    """A projection that plays down what varies within a food, so that cosines compare foods."""
    single = sample.right.sum(1) == 1
    features, right = sample.features[single], sample.right[single].float()
    mean = features.mean(0)
    within = features - right @ (right.T @ features / right.sum(0).clamp(min=1)[:, None])
    variances, axes = torch.linalg.eigh(within.T.cov())
    whiten = axes / (variances + SHRINKAGE * variances.mean()).sqrt()
    _, strongest = torch.linalg.eigh(((features - mean) @ whiten).T.cov())
    weight = (whiten @ strongest[:, -EMBEDDING:]).T.contiguous()
    return {"weight": weight, "bias": -weight @ mean}


def _fit_rows(
    network: Network, rows: slice, features: Tensor, loss: Callable[[Tensor], Tensor], decay: float
) -> None:
    """Replaces rows of the classifier by those whose logits minimise `loss`."""
    count, mean = len(network.labels[rows]), features.mean(0)
    weight = torch.zeros(count, FEATURES, requires_grad=True)
    bias = torch.zeros(count, requires_grad=True)
    optimiser = torch.optim.LBFGS([weight, bias], max_iter=80, line_search_fn="strong_wolfe")

    def total() -> Tensor:
        optimiser.zero_grad()
        value = loss((features - mean) @ weight.T + bias) + decay * weight.square().sum()
        torch.autograd.backward(value)
        return value

    optimiser.step(total)  # type: ignore[no-untyped-call]
    with torch.no_grad():
        network.classifier.weight[rows] = weight
        network.classifier.bias[rows] = bias - weight @ mean


def fit_unseen(network: Network, samples: list[Sample]) -> None:
    """Fits the classifier's rows for the unseen dishes, and leaves the other rows as they are."""
    features, right = (
        torch.cat([s.features for s in samples]),
        torch.cat([s.right for s in samples]),
    )
    shares = (right / right.sum(1, keepdim=True)).sum(0) + 1
    known = len(network.labels) - len(UNSEEN)
    with torch.no_grad():
        fixed = network.classifier(features)[:, :known]

    def loss(logits: Tensor) -> Tensor:
        return naming_loss(torch.cat([fixed, logits], 1) + shares.log(), right).mean()

    _fit_rows(network, slice(known, None), features, loss, decay=4e-4)


def fit_refusal(network: Network, examples: list[Example]) -> None:
    """Makes the "not food" row a logistic regression of its own, on as much other stuff as food."""
    other = [example for example in examples if example.labels == (NOT_FOOD,)]
    food = [example for example in examples if example.labels != (NOT_FOOD,)]
    decks = [Deck(kind, network.labels, blurred=False) for kind in (other, food)]
    features = torch.cat(
        [
            _sample(network, deck, SAMPLES // 4, side).features
            for deck in decks
            for side in (128, 192)
        ]
    )
    is_other = (torch.arange(len(features)) < len(features) / 2).float()

    def loss(logits: Tensor) -> Tensor:
        return F.binary_cross_entropy_with_logits(logits[:, 0], is_other)

    row = network.labels.index(NOT_FOOD)
    _fit_rows(network, slice(row, row + 1), features, loss, decay=2e-3)


@torch.no_grad()
def restore_prior(network: Network, examples: list[Example]) -> None:
    """Training favours no label, which lets those with a few photos crowd the five best guesses."""
    rows = label_rows([example.labels for example in examples], network.labels).float()
    counts = (rows / rows.sum(1, keepdim=True)).sum(0)
    prior = PRIOR * (counts.clamp(max=1000) + 20).log()
    network.classifier.bias.add_(prior - prior.mean())


def fit_heads() -> None:
    library = load_library()
    labels = [*library.labels, *UNSEEN]
    network, _ = checkpoint.restore("plates", labels)
    network.eval()
    seen = [example for example in library.examples if not example.photo.held_out]
    unseen = [example for example in library.unseen if not example.photo.held_out]
    sharp = _sample(network, Deck(seen, labels, blurred=False), SAMPLES, 160)
    torch.save(fit_embedder(sharp), CHECKPOINTS / "embedder.pt")
    others = [
        _sample(network, Deck(seen, labels, blurred=True), SAMPLES, 128),
        _sample(network, Deck(unseen, labels, blurred=True), SAMPLES, 128),
        _sample(network, Deck(unseen, labels, blurred=False), SAMPLES // 16, 160),
    ]
    fit_unseen(network, [sharp, *others])
    restore_prior(network, seen + unseen)
    fit_refusal(network, seen)
    checkpoint.save("heads", network, 0)
