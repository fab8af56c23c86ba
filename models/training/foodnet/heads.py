"""On fixed features: the embedding, and the dishes that the backbone never saw."""

from dataclasses import dataclass

import torch
from torch import Tensor

from foodnet import checkpoint
from foodnet.examples import Deck, Example, label_rows
from foodnet.library import UNSEEN, load_library
from foodnet.losses import naming_loss
from foodnet.network import FEATURES, Network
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


def fit_unseen(network: Network, samples: list[Sample]) -> None:
    """Fits the classifier's rows for the unseen dishes, and leaves the other rows as they are."""
    features, right = (
        torch.cat([s.features for s in samples]),
        torch.cat([s.right for s in samples]),
    )
    shares = (right / right.sum(1, keepdim=True)).sum(0) + 1
    known = len(network.labels) - len(UNSEEN)
    mean = features.mean(0)
    with torch.no_grad():
        fixed = network.classifier(features)[:, :known]
    weight = torch.zeros(len(UNSEEN), FEATURES, requires_grad=True)
    bias = torch.zeros(len(UNSEEN), requires_grad=True)
    optimiser = torch.optim.LBFGS([weight, bias], max_iter=80, line_search_fn="strong_wolfe")

    def loss() -> Tensor:
        optimiser.zero_grad()
        logits = torch.cat([fixed, (features - mean) @ weight.T + bias], 1) + shares.log()
        total = naming_loss(logits, right).mean() + 4e-4 * weight.square().sum()
        torch.autograd.backward(total)
        return total

    optimiser.step(loss)  # type: ignore[no-untyped-call]
    with torch.no_grad():
        network.classifier.weight[known:] = weight
        network.classifier.bias[known:] = bias - weight @ mean


@torch.no_grad()
def restore_prior(network: Network, examples: list[Example]) -> None:
    """Training favours no label, which lets those with a few photos crowd the five best guesses."""
    rows = label_rows([example.labels for example in examples], network.labels).float()
    counts = (rows / rows.sum(1, keepdim=True)).sum(0)
    prior = PRIOR * (counts.clamp(max=1000) + 20).log()
    network.classifier.bias += prior - prior.mean()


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
    checkpoint.save("heads", network, 0)
