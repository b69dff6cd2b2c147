#!/usr/bin/env bash
# usage: start.sh INSTALL_DIR PORT   (foreground, 127.0.0.1 only; there is nothing to install)
exec python3 -B "$(dirname "$0")/../chat.py" "$2"
