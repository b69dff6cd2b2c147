#!/usr/bin/env bash
# usage: start.sh INSTALL_DIR PORT   (foreground, 127.0.0.1 only, fresh data on each start)
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd); mkdir -p "$1"; dir=$(cd "$1" && pwd); port=$2
data=$dir/data-$port; rm -rf "$data"; mkdir -p "$data"
# The peer port is PORT+1.
[ -d "$dir/root" ] || "$here/../unpack.sh" "$dir" etcd-server
c=http://127.0.0.1:$port; p=http://127.0.0.1:$((port + 1))
exec "$dir/root/usr/bin/etcd" --name t --data-dir "$data/etcd" --listen-client-urls "$c" --advertise-client-urls "$c" \
  --listen-peer-urls "$p" --initial-advertise-peer-urls "$p" --initial-cluster "t=$p" --bcrypt-cost 4
