"""Checks the parity of every M.632 vector against the galois library.

Nothing of this project's own code takes part: the library builds the BCH code from its field and
its length, and the generator that results is compared with the one that the text prints.

    pip install -r scripts/requirements.txt
    python scripts/check_bch.py vectors/data/m632/*.yaml
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import galois
import yaml

DATA_BITS = 100
# The powers of x in the generator of Annex 1, Appendix 2.
TERMS = "40 37 36 33 32 30 29 28 27 26 24 23 22 20 17 16 15 13 11 10 8 4 0"


def messages(node: object) -> Iterator[tuple[str, str]]:
    """Yields each message below a node of a vector file, with the parity that it states."""
    if isinstance(node, dict):
        if "hex" in node:
            yield str(node["hex"]), str(node.get("parity"))
        yield from messages(list(node.values()))
    elif isinstance(node, list):
        for child in node:
            yield from messages(child)


def parity(code: galois.BCH, message: str) -> str:
    """Gives the parity of a message. Both are in hexadecimal."""
    bits = [int(bit) for bit in f"{int(message, 16):0{DATA_BITS}b}"]
    check = code.encode(galois.GF2(bits), output="parity")
    return f"{int(''.join(str(bit) for bit in check), 2):010X}"


def main(paths: list[str]) -> int:
    """Prints each disagreement, and gives the exit status."""
    field = galois.GF(2**8, irreducible_poly=0x11D)
    code = galois.BCH(255, 215, extension_field=field)
    faults = []
    if int(code.generator_poly) != sum(1 << int(term) for term in TERMS.split()):
        faults.append(f"the library's generator is {code.generator_poly}")
    count = 0
    for path in paths:
        text = Path(path).read_text(encoding="utf-8")
        for message, stated in messages(yaml.load(text, yaml.BaseLoader)):
            count += 1
            if (right := parity(code, message)) != stated.upper():
                faults.append(f"{path}: {message} has parity {right}, not {stated}")
    print(*faults, f"{count} messages, {len(faults)} disagreements", sep="\n")
    return 1 if faults or not count else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
