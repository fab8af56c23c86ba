"""The last stage: the decoder alone settles on the finished backbone."""

import torch

from foodnet import checkpoint
from foodnet.library import load_library
from foodnet.plates import scene_losses
from foodnet.scene_deck import SceneDeck
from foodnet.shapes import side_foods

STEPS = 700
SCENES = 10
RATE = 3e-3


def train_layout() -> None:
    network, _ = checkpoint.restore("heads")
    network.eval().requires_grad_(False)
    network.decoder.train().requires_grad_(True)
    training = [example for example in load_library().examples if not example.photo.held_out]
    scenes = SceneDeck(training, network.labels, side_foods())
    optimiser = torch.optim.AdamW(network.decoder.parameters())
    for step in range(STEPS):
        optimiser.param_groups[0]["lr"] = RATE * min((step + 1) / 20, 1 - step / STEPS)
        losses = scene_losses(network, scenes, SCENES)
        torch.autograd.backward(losses["zones"] + losses["kinship"])
        optimiser.step()
        optimiser.zero_grad()
    checkpoint.save("layout", network, STEPS)
