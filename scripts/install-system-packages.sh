#!/bin/sh
# Installs what pip cannot, if it is missing: Pango for the PDF, and on Debian Python and its venv module.
set -eu
python=${1:-python3}

has_everything() {
    "$python" - 2>/dev/null <<'PYTHON'
import ctypes.util, ensurepip, sys
libraries = ("pango-1.0", "pangoft2-1.0", "harfbuzz-subset")
sys.exit(not all(ctypes.util.find_library(name) for name in libraries))
PYTHON
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

if has_everything; then
    :
elif command -v apt-get >/dev/null; then
    echo "Installing Pango and Python's venv module with apt."
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        ca-certificates python3-venv libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
elif command -v dnf >/dev/null; then
    as_root dnf install -y pango harfbuzz
elif command -v brew >/dev/null; then
    brew install pango
else
    echo "Install Pango with your system's package manager, or use environment.yml." >&2
    exit 1
fi

if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
    echo "calcdoc needs Python 3.11 or later. Name one, as in: make demo PYTHON=python3.12" >&2
    exit 1
fi
