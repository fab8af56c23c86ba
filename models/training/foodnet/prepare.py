"""Shrinks each source into one cache file, and keeps the test photos out of it."""

import json
import pickle
import random
import re
from collections import Counter
from pathlib import Path

import numpy as np
from PIL import Image as Pillow
from PIL import ImageOps

from foodnet.formats import READERS
from foodnet.photo import TINY_SIDE, Floats, Image, Photo, encode, fingerprint, shrink
from foodnet.places import CACHE, TEST_PHOTOS
from foodnet.sources import Source, all_sources

WHOLE_SIDE = 224
PARTS_SIDE = 352
# Fingerprints of copies of one photo agree far above this, and those of different photos below it.
SAME_PHOTO = 0.85


def read_image(path: Path, shorter_side: int) -> Image:
    with Pillow.open(path) as file:
        file.draft("RGB", (shorter_side, shorter_side))
        upright = ImageOps.exif_transpose(file)
        if upright.mode != "RGB":
            white = Pillow.new("RGBA", upright.size, "white")
            upright = Pillow.alpha_composite(white, upright.convert("RGBA")).convert("RGB")
        return shrink(np.asarray(upright), shorter_side)


def _test_fingerprints() -> Floats:
    images = [read_image(path, WHOLE_SIDE) for path in TEST_PHOTOS.glob("*/*.jpg")]
    if not images:
        raise SystemExit(
            f"No test photos in {TEST_PHOTOS}, so they cannot be kept out of training."
        )
    return np.stack([fingerprint(view) for image in images for view in (image, image[:, ::-1])])


def _test_names() -> set[str]:
    dishes = json.loads((TEST_PHOTOS / "dishes" / "truth.json").read_text())
    return {dish["food101Id"] for dish in dishes} | {p.stem for p in TEST_PHOTOS.glob("*/*.jpg")}


def _read_source(source: Source, test_names: set[str], test_prints: Floats) -> list[Photo]:
    paths = sorted({path for pattern in source.files for path in source.folder.glob(pattern)})
    random.Random(0).shuffle(paths)
    photos, seen, near_test = [], set(), 0
    taken: Counter[tuple[str, ...]] = Counter()
    for path in paths:
        original = path.stem.split(".rf.")[0]
        if original in test_names or (source.skip and re.search(source.skip, str(path))):
            continue
        try:
            labelling = READERS[source.format](source, path)
            if labelling is None:
                continue
            key = labelling.labels or tuple(
                sorted({n for part in labelling.parts for n in part.labels})
            )
            # Augmented copies share their labels and the name before ".rf."; one of them is enough.
            group = original if source.food101 else f"{source.name}/{'+'.join(key)}/{original}"
            if group in seen or (key and taken[key] >= source.most):
                continue
            image = read_image(path, PARTS_SIDE if labelling.parts else WHOLE_SIDE)
        except (OSError, ValueError, SyntaxError):
            continue
        seen.add(group)
        mark = fingerprint(image)
        if (test_prints @ mark).max() > SAME_PHOTO:
            near_test += 1
            continue
        taken[key] += 1
        tiny = min(image.shape[:2]) <= TINY_SIDE
        jpeg = path.read_bytes() if tiny else encode(image)
        photos.append(
            Photo(source.name, group, labelling.labels, jpeg, tiny, mark, labelling.parts)
        )
    print(f"{source.name}: {len(photos)} photos; {near_test} dropped as copies of test photos")
    return photos


def cached_photos(source: Source) -> list[Photo]:
    photos: list[Photo] = pickle.loads((CACHE / f"{source.name}.pickle").read_bytes())
    return photos


def prepare() -> None:
    CACHE.mkdir(parents=True, exist_ok=True)
    test_names, test_prints = _test_names(), _test_fingerprints()
    for source in all_sources():
        file = CACHE / f"{source.name}.pickle"
        if not file.exists():
            source.check_out()
            file.write_bytes(pickle.dumps(_read_source(source, test_names, test_prints)))
