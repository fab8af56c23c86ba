"""Where training reads and writes."""

import os
from pathlib import Path

TRAINING = Path(__file__).resolve().parent.parent
MODELS = TRAINING.parent
WORK = Path(os.environ.get("FOODNET_WORK", TRAINING / "work"))
TEST_PHOTOS = Path(os.environ.get("FOOD_MAGIC_PHOTOS", MODELS.parent.parent / "shared" / "photos"))
SOURCES = WORK / "src"
CACHE = WORK / "cache"
CHECKPOINTS = WORK / "checkpoints"
