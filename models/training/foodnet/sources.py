"""The sources in sources.toml and picked.tsv, and their checkouts."""

import glob
import subprocess
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from foodnet.places import SOURCES, TRAINING


@dataclass
class Source:
    name: str
    repository: str
    commit: str
    format: str
    files: list[str]
    #: A copy of Food-101: folder names are food ids, and file names are Food-101's ids.
    food101: bool = False
    #: Mixes Food-101 with sets that are kept for testing, so only its Food-101 photos are used.
    only_food101: bool = False
    labels: dict[str, str] = field(default_factory=dict)
    #: The label of every photo that `labels` does not name.
    otherwise: str | None = None
    #: A pattern for paths to leave out.
    skip: str | None = None
    #: The most photos to take of one label.
    most: int = 2000
    #: Every food in each photo is outlined, so the rest of the photo is known not to be food.
    exhaustive: bool = False
    #: How many photos the teacher outlines.
    outline: int = 0

    @property
    def folder(self) -> Path:
        return SOURCES / self.repository.replace("/", "+")

    def labels_of(self, name: str) -> tuple[str, ...] | None:
        """None leaves the photo out; an empty tuple means food of an unknown kind."""
        if self.food101:
            return (name.lower().replace("_", "-"),)
        mapped = self.labels.get(name, self.otherwise)
        return None if mapped is None else tuple(filter(None, mapped.split("|")))

    def check_out(self) -> None:
        if self.folder.exists():
            return
        url = f"https://github.com/{self.repository}.git"
        subprocess.run(["git", "clone", "--no-checkout", url, self.folder], check=True)
        subprocess.run(["git", "-C", self.folder, "checkout", self.commit], check=True)


def _picked_sources() -> list[Source]:
    """Single photos of foods that the larger sources lack: repository, commit, path and food id."""
    sources: dict[str, Source] = {}
    for line in (TRAINING / "picked.tsv").read_text().splitlines():
        repository, commit, path, food = line.split("\t")
        name = f"picked-{repository.replace('/', '+')}"
        source = sources.setdefault(name, Source(name, repository, commit, "listed", []))
        source.files.append(glob.escape(path))
        source.labels[path] = food
    return list(sources.values())


def all_sources() -> list[Source]:
    table = tomllib.loads((TRAINING / "sources.toml").read_text())
    return [Source(**entry) for entry in table["source"]] + _picked_sources()
