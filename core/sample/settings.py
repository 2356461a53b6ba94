"""What a user says about the sample."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class SampleSettings:
    seed: int = 1
