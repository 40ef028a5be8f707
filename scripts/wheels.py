"""Shows that `pip install .` needs no compiler on Windows or macOS, with or without the extras.

pip takes the newest version that it can use, even if that comes only as source. So each target is resolved twice, by
uv, which reads markers for the target: as pip would, and from wheels alone. The two must be the same.
"""

import os
import subprocess
import sys
from itertools import product
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent / "pyproject.toml"
SYSTEMS = {
    "Windows x64": "x86_64-pc-windows-msvc",
    "macOS 13, Intel": "x86_64-apple-darwin",
    "macOS 13, Arm": "aarch64-apple-darwin",
}
PYTHONS = ("3.11", "3.13")
EXTRAS = ((), ("scan", "word"))


def resolve(platform: str, python: str, extras: tuple[str, ...], *options: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-m", "uv", "pip", "compile", str(PROJECT), "--quiet", "--no-header", "--no-annotate"]
    command += ["--python-platform", platform, "--python-version", python, *(f"--extra={name}" for name in extras)]
    environment = {**os.environ, "MACOSX_DEPLOYMENT_TARGET": "13.0"}
    return subprocess.run([*command, *options], env=environment, capture_output=True, text=True, check=False)


def fault(platform: str, python: str, extras: tuple[str, ...]) -> str:
    """Why the install would not be from wheels alone. It is empty if it would."""
    newest = resolve(platform, python, extras)
    from_wheels = resolve(platform, python, extras, "--only-binary", ":all:")
    if newest.returncode or from_wheels.returncode:
        return newest.stderr or from_wheels.stderr
    from_source = sorted(set(newest.stdout.split()) - set(from_wheels.stdout.split()))
    return f"no wheel for {', '.join(from_source)}" if from_source else ""


def main() -> int:
    faults = []
    for (system, platform), python, extras in product(SYSTEMS.items(), PYTHONS, EXTRAS):
        faults.append(fault(platform, python, extras))
        print(f"{system}, Python {python}, {' and '.join(extras) or 'no extras'}: {faults[-1] or 'all wheels'}")
    return int(any(faults))


if __name__ == "__main__":
    sys.exit(main())
