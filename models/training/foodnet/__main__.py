"""`python -m foodnet` retrains the model. A step that was cut short goes on where it stopped."""

import argparse
import subprocess

import cv2

from foodnet.dishes import train_dishes
from foodnet.export import export
from foodnet.heads import fit_heads
from foodnet.layout import train_layout
from foodnet.outline import outline
from foodnet.places import MODELS, TEST_PHOTOS
from foodnet.plates import train_plates
from foodnet.prepare import prepare


def calibrate() -> None:
    command = ["npm", "run", "calibrate", "--", "--photos", str(TEST_PHOTOS)]
    subprocess.run(command, cwd=MODELS.parent, check=True)


STEPS = {
    "prepare": prepare,
    "outline": outline,
    "dishes": train_dishes,
    "plates": train_plates,
    "heads": fit_heads,
    "layout": train_layout,
    "export": export,
    "calibrate": calibrate,
}

parser = argparse.ArgumentParser("python -m foodnet", description=__doc__)
parser.add_argument(
    "--from", dest="first", choices=STEPS, default="prepare", help="skip earlier steps"
)
names = list(STEPS)
cv2.setNumThreads(1)
for name in names[names.index(parser.parse_args().first) :]:
    print(f"== {name}")
    STEPS[name]()
