"""The first stage: naming single foods, from small pictures because they are cheap."""

import time

import torch

from foodnet import checkpoint
from foodnet.examples import Deck
from foodnet.library import load_library
from foodnet.losses import naming_loss
from foodnet.network import Network
from foodnet.optimiser import Optimiser
from foodnet.validate import report

STAGE = "dishes"
STEPS = 2200
SIDE = 128
BLURRED, SHARP = 100, 28
LAST_PACE = 0.45


def train_dishes() -> None:
    library = load_library()
    labels = library.labels
    network, start = (
        checkpoint.restore(STAGE, labels) if checkpoint.exists(STAGE) else (Network(labels), 0)
    )
    training = [example for example in library.examples if not example.photo.held_out]
    blurred, sharp = Deck(training, labels, blurred=True), Deck(training, labels, blurred=False)
    priors = torch.cat([blurred.log_prior.expand(BLURRED, -1), sharp.log_prior.expand(SHARP, -1)])
    optimiser, began, average = Optimiser(network), time.time(), 0.0
    print(f"{len(labels)} labels, {len(training)} examples")
    for step in range(start + 1, STEPS + 1):
        pixels, right = map(
            torch.cat, zip(blurred.deal(BLURRED, SIDE), sharp.deal(SHARP, SIDE), strict=True)
        )
        loss = naming_loss(network(pixels) + priors, right).mean()
        torch.autograd.backward(loss)
        optimiser.step(min((step - start) / 20, 1 - (1 - LAST_PACE) * step / STEPS))
        average += loss.item() / 50
        if step % 50 == 0:
            checkpoint.save(STAGE, network, step)
            print(f"step {step}: loss {average:.3f}, {time.time() - began:.0f} s")
            average = 0
        if step % 550 == 0:
            print(report(network, library.examples, 160))
