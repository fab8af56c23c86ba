"""The second stage: larger pictures, and whole plates taken apart."""

import time
from collections import Counter

import torch
from torch import Tensor
from torch.nn import functional as F

from foodnet import checkpoint, dishes
from foodnet.examples import Deck
from foodnet.library import load_library
from foodnet.losses import kinship_loss, naming_loss, zone_loss
from foodnet.mentions import mention_loss
from foodnet.network import Network
from foodnet.optimiser import Optimiser
from foodnet.scene_deck import SceneDeck
from foodnet.shapes import side_foods
from foodnet.validate import report

STAGE = "plates"
STEPS = 3900
BLURRED, SHARP, SCENES, MENTIONS = 52, 24, 9, 12


def _deck_loss(network: Network, deck: Deck, count: int, side: int) -> Tensor:
    pixels, right = deck.deal(count, side)
    return naming_loss(network(pixels) + deck.log_prior, right).mean()


def scene_losses(network: Network, deck: SceneDeck, count: int) -> dict[str, Tensor]:
    batch = deck.deal(count)
    taps = network.backbone(batch.pixels)
    layout, features = network.decoder(taps), taps[-1].float()
    pooled = (features[batch.owners] * batch.shares[:, None]).sum((2, 3)) / batch.shares.sum(
        (1, 2)
    )[:, None]
    several = network.several(features.mean((2, 3)))[:, 0]
    return {
        "zones": 0.5 * zone_loss(layout.zones, batch.zones),
        "kinship": 0.5 * kinship_loss(layout.kinship, batch.regions),
        "regions": 0.2 * naming_loss(network.name(pooled) + deck.log_prior, batch.right).mean(),
        "several": 0.1 * F.binary_cross_entropy_with_logits(several, batch.several),
    }


def train_plates() -> None:
    library = load_library()
    labels, resumed = library.labels, checkpoint.exists(STAGE)
    network, start = checkpoint.restore(STAGE if resumed else dishes.STAGE, labels)
    start *= resumed
    training = [example for example in library.examples if not example.photo.held_out]
    blurred, sharp = Deck(training, labels, blurred=True), Deck(training, labels, blurred=False)
    scenes = SceneDeck(training, labels, side_foods())
    mentions = Deck([e for e in library.mentions if not e.photo.held_out], labels, blurred=False)
    optimiser, began = Optimiser(network), time.time()
    totals: Counter[str] = Counter()
    for step in range(start + 1, STEPS + 1):
        # The kinds of batch differ too much to be normalised each by its own statistics.
        network.backbone.eval()
        losses = scene_losses(network, scenes, SCENES) | {
            "mentions": 0.15 * mention_loss(network, mentions, MENTIONS),
            "blurred": 0.5 * _deck_loss(network, blurred, BLURRED, dishes.SIDE),
            "sharp": 0.3 * _deck_loss(network, sharp, SHARP, 192 if step % 2 else 160),
        }
        torch.autograd.backward(list(losses.values()))
        optimiser.step(min((step - start) / 20, dishes.LAST_PACE * (1 - step / STEPS)))
        totals.update({name: loss.item() for name, loss in losses.items()})
        if step % 100 == 0:
            checkpoint.save(STAGE, network, step)
            means = ", ".join(f"{name} {total / 100:.3f}" for name, total in totals.items())
            print(f"step {step}: {means}, {time.time() - began:.0f} s")
            totals.clear()
        if step % 1000 == 0:
            print(report(network, library.examples, 192))
