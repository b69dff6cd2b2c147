#!/bin/sh
# usage: start.sh FOLDER PORT
# Installs into FOLDER if needed, then serves on 127.0.0.1:PORT in the foreground.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1"
folder=$(cd "$1" && pwd)
if ! cmp -s "$here/requirements.txt" "$folder/installed.txt"; then
    python3 -m venv "$folder/venv"
    "$folder/venv/bin/pip" install -q -r "$here/requirements.txt"
    cp "$here/requirements.txt" "$folder/installed.txt"
fi
rm -rf "$folder/data-$2"; mkdir "$folder/data-$2"
export PROVIDER_DB="$folder/data-$2/db.sqlite3" PYTHONDONTWRITEBYTECODE=1
cd "$here"
exec "$folder/venv/bin/python" -m provider "$2"
