#!/usr/bin/env bash
# usage: unpack.sh FOLDER PACKAGE...
# Unpacks Debian packages into FOLDER/root, with the libraries that this machine lacks. They are not
# installed, so that no system service starts.
set -euo pipefail
script=$(realpath "$0"); cd "$1"; shift
missing() { apt-get --simulate --no-install-recommends install "$@" | awk '$1 == "Inst" && $2 ~ /^lib/ { print $2 }'; }
download() { apt-get download -qq "$@" $(missing "$@"); }
sudo=$([ "$(id -u)" = 0 ] || echo sudo)
# The lock, because apt fails where two servers update its lists at once.
download "$@" || { flock "$script" $sudo apt-get update -qq && download "$@"; }
for package in *.deb; do dpkg-deb --extract "$package" unpacked; done
rm -rf root *.deb
mv unpacked root
