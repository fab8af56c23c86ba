"""Every prepared photo, and the labels that have enough of them."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from foodnet.examples import Example, examples_of
from foodnet.mentions import mentions_in
from foodnet.photo import Photo
from foodnet.prepare import SAME_PHOTO, cached_photos
from foodnet.sources import all_sources

FEWEST_EXAMPLES = 6
# Rarely logged dishes that the backbone never sees, so that the evaluation can test learning on
# foods that are truly new to it. Their rows of the classifier are fitted last, on fixed features.
UNSEEN = (
    "beef-tartare",
    "beignets",
    "cannoli",
    "escargots",
    "foie-gras",
    "huevos-rancheros",
    "lobster-roll-sandwich",
    "poutine",
    "shrimp-and-grits",
    "takoyaki",
)


@dataclass
class Library:
    photos: list[Photo]
    labels: list[str]
    examples: list[Example]
    unseen: list[Example]
    mentions: list[Example]


def _food101_copies(photos: list[Photo], tiny: list[Photo]) -> list[Photo]:
    """The photos that are sharp originals of Food-101's tiny ones, under those ones' labels."""
    prints = np.stack([photo.fingerprint for photo in tiny])
    copies = []
    for start in range(0, len(photos), 500):
        batch = photos[start : start + 500]
        likeness = np.stack([photo.fingerprint for photo in batch]) @ prints.T
        for photo, row in zip(batch, likeness, strict=True):
            if row.max() > SAME_PHOTO:
                twin = tiny[row.argmax()]
                # No other source has sharp photos of most dishes, so validation gets a large share.
                spared = int(twin.group) % 6 == 0
                copies.append(replace(photo, labels=twin.labels, group=twin.group, spared=spared))
    return copies


def load_library() -> Library:
    photos: list[Photo] = []
    for source in all_sources():
        found = cached_photos(source)
        if source.only_food101:
            found = _food101_copies(found, [photo for photo in photos if photo.tiny])
        photos += found
    spared = {photo.group for photo in photos if photo.spared}
    photos = [photo for photo in photos if photo.spared or photo.group not in spared]
    unseen = examples_of([photo for photo in photos if set(photo.labels).intersection(UNSEEN)])
    photos = [photo for photo in photos if not set(photo.labels).intersection(UNSEEN)]
    examples = examples_of(photos)
    counts = Counter(example.labels[0] for example in examples if len(example.labels) == 1)
    mentions = mentions_in(photos)
    counts.update(example.labels[0] for example in mentions)
    for example in examples:
        if len(example.labels) == 2:
            counts.update(example.labels)
    labels = {label for label, count in counts.items() if count >= FEWEST_EXAMPLES}
    known = [example for example in examples if labels.intersection(example.labels)]
    return Library(photos, sorted(labels), known, unseen, mentions)
