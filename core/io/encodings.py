"""Telling a text file's encoding from its bytes."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

SAMPLE_BYTES = 20_000
# Another code page must explain this share of the bytes beyond ASCII, and more of them than Windows-1252.
MIN_SHARE = 0.7
SIGNS = "€£¥°²³ºª×±·µ§©®™«»“”„‘’–—…¿¡№\u00a0"
CYRILLIC = re.compile("[а-яёєіїґўђјљњћџѓќѕ]+")
# Initials and units, such as кВт and шт, are the only words without a vowel.
CYRILLIC_VOWEL = re.compile("[аеиоуыэюяёєіїъ]")
NEVER_IN_CYRILLIC = re.compile("^[ъыь]|[аеиоуыэюя][ъыь]|[ъыь][ъыь]")


def encoding_of(data: bytes) -> str:
    """The name of Python's codec for a file's bytes, or for its first lines and those beyond ASCII."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # UTF-16 without its mark still shows as a zero beside every Latin letter.
    head = data[:400]
    if head.count(0) > len(head) / 3:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if data.isascii() or data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    sample = b"\n".join(dict.fromkeys(line for line in data.splitlines() if not line.isascii()))[
        :SAMPLE_BYTES
    ]
    text = sample.decode("utf-8", errors="replace")
    # Other encodings hardly ever form valid UTF-8 by chance, so a stray byte costs only itself.
    if _beyond_ascii(text) >= 2 * text.count("\ufffd") and not _is_legacy_by_chance(sample, text):
        return "utf-8-sig"
    shares = {name: _share(sample, name) for name in CODE_PAGES}
    best = max(shares, key=shares.__getitem__)
    return best if shares[best] >= MIN_SHARE else "cp1252"


def _is_legacy_by_chance(sample: bytes, text: str) -> bool:
    """A few East Asian words can be half valid as UTF-8."""
    damaged = text.count("\ufffd")
    return (
        5 * damaged > _beyond_ascii(text) and damaged > 1 and any(_share(sample, n) == 1 for n in CODE_PAGES)
    )


def _share(sample: bytes, name: str) -> float:
    """How much of what lies beyond ASCII reads as ordinary writing in a code page."""
    text = sample.decode(name, errors="replace")
    return CODE_PAGES[name](text) / max(_beyond_ascii(text), 1)


def _beyond_ascii(text: str) -> int:
    return len(text) - len(text.encode("ascii", errors="ignore"))


def _by_words(is_word: Callable[[str], bool]) -> Callable[[str], int]:
    def count(text: str) -> int:
        words = re.findall(r"[^\W\d_]+", re.sub(f"[{SIGNS}]", " ", text))
        # A sign within a word is a letter of another script.
        signs = re.findall(rf"(?<![^\x00-\x7f{SIGNS}])[{SIGNS}](?![^\x00-\x7f])|[«“„¿¡\u00a0]|[»”]\B", text)
        return sum(_beyond_ascii(word) for word in words if is_word(word)) + len(signs)

    return count


def _is_western(word: str) -> bool:
    accents = _beyond_ascii(word)
    cased = word[1:].islower() or word.isupper() or accents == 1
    # A letter alone, such as a block's, is no evidence for another script.
    return len(word) == 1 or (cased and accents <= 0.6 * len(word))


def _is_cyrillic(word: str) -> bool:
    lower = word.lower()
    if not CYRILLIC.fullmatch(lower) or NEVER_IN_CYRILLIC.search(lower):
        return False
    if lower.startswith(("квт", "мвт")) or len(word) == 1:
        return True
    spoken = len(word) < 4 or bool(CYRILLIC_VOWEL.search(lower))
    return spoken and (word[1:].islower() or word.isupper())


def _by_codes(name: str, *ranges: tuple[int, int]) -> Callable[[str], int]:
    """Each East Asian standard keeps its everyday characters and its punctuation in ranges of their own."""

    def count(text: str) -> int:
        # An accent and the letter after it can pass for one character, but it then stands within a word.
        text = re.sub(
            r"(?<=[A-Za-z])[^\x00-\x7f](?![^\x00-\x7f])|(?<![^\x00-\x7f])[^\x00-\x7f](?=[a-z])", "", text
        )
        codes = (
            int.from_bytes(letter.encode(name, "ignore"), "big") for letter in text if not letter.isascii()
        )
        return sum(
            any(low <= code <= high and code % 256 >= low % 256 for low, high in ranges) for code in codes
        )

    return count


# Of those that fit equally, the first wins. Korean's ranges lie within Chinese's, so they come first.
CODE_PAGES: dict[str, Callable[[str], int]] = {
    "cp1252": _by_words(_is_western),
    "cp1251": _by_words(_is_cyrillic),
    "cp932": _by_codes("cp932", (0x8140, 0x8396), (0x8740, 0x879C), (0x8840, 0x9872)),
    "cp949": _by_codes("cp949", (0xA1A1, 0xA3FE), (0xA7A1, 0xA7EF), (0xB0A1, 0xC8FE)),
    "gb18030": _by_codes("gb18030", (0xA1A1, 0xA3FE), (0xB0A1, 0xD7FE)),
    "euc_jp": _by_codes("euc_jp", (0xA1A1, 0xA5FE), (0xB0A1, 0xCFFE)),
    "cp950": _by_codes("cp950", (0xA140, 0xC67E)),
    "koi8_u": _by_words(_is_cyrillic),
    "cp866": _by_words(_is_cyrillic),
}
