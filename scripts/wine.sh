#!/usr/bin/env bash
# Runs Windows Python under Wine, in the checkout and with the arguments given. Its first run sets that Python up.
#
#     scripts/wine.sh -m pytest tests/store
#     scripts/wine.sh -m qgen demo --out output/wine
#
# It needs Debian's wine, wine64, binutils-mingw-w64-x86-64 and chromium, micromamba, and the dev extra's uv.
set -euo pipefail
cd "$(dirname "$0")/.."

home=${QGEN_WINE:-${XDG_CACHE_HOME:-$HOME/.cache}/qgen-wine}
python=$home/python
export WINEPREFIX=$home/prefix WINEDEBUG=-all WINEPATH="Z:$python;Z:$python/Library/bin"
# NumPy needs Microsoft's C library, which comes with this Python. Wine is not to ask for Mono or Gecko.
export WINEDLLOVERRIDES="ucrtbase=n,b;mscoree,mshtml="

if [ ! -f "$python/bcryptprimitives.dll" ]; then
    rm -rf "$python" "$home/installed.toml"
    micromamba create --yes --prefix "$python" --platform win-64 --override-channels -c conda-forge python=3.11
    # Wheels that are written in Rust ask for this library, which Wine 8 lacks.
    printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$home/forward.def"
    x86_64-w64-mingw32-ld --shared --entry 0 -o "$python/bcryptprimitives.dll" "$home/forward.def"
fi
if ! cmp -s pyproject.toml "$home/installed.toml"; then
    uv pip install --quiet --target "$python/Lib/site-packages" --python-platform x86_64-pc-windows-msvc \
        --python-version 3.11 --only-binary :all: --requirements pyproject.toml --all-extras pip
    cp pyproject.toml "$home/installed.toml"
fi

printf '@"Z:%s" "Z:%s" %%*\r\n' "$python/python.exe" "$PWD/scripts/wine_browser.py" >"$home/browser.bat"
export QGEN_BROWSER=${QGEN_BROWSER:-Z:$home/browser.bat}

# Under Wine, Python starts only if its three streams are pipes or a terminal.
true | PYTHONPATH="Z:$PWD" /usr/lib/wine/wine64 "$python/python.exe" "$@" 2>&1 | cat
