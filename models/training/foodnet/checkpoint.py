"""Saves and restores a stage's progress."""

import torch

from foodnet.network import Network
from foodnet.places import CHECKPOINTS


def save(stage: str, network: Network, step: int) -> None:
    CHECKPOINTS.mkdir(parents=True, exist_ok=True)
    draft = CHECKPOINTS / f"{stage}.part"
    torch.save({"weights": network.state_dict(), "labels": network.labels, "step": step}, draft)
    draft.replace(CHECKPOINTS / f"{stage}.pt")


def exists(stage: str) -> bool:
    return (CHECKPOINTS / f"{stage}.pt").exists()


def restore(stage: str, labels: list[str] | None = None) -> tuple[Network, int]:
    saved = torch.load(CHECKPOINTS / f"{stage}.pt")
    network = Network(labels or saved["labels"])
    network.inherit(saved["weights"], saved["labels"])
    return network, saved["step"]
