#!/usr/bin/env bash
# usage: start.sh INSTALL_DIR PORT   (foreground, 127.0.0.1 only, fresh data on each start)
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd); mkdir -p "$1"; dir=$(cd "$1" && pwd); port=$2
data=$dir/data-$port; rm -rf "$data"; mkdir -p "$data"
# DNS listens on PORT+1.
[ -d "$dir/root" ] || "$here/../unpack.sh" "$dir" pdns-server pdns-backend-sqlite3
lib=$(echo "$dir"/root/usr/lib/*-linux-gnu)
python3 -c 'import sqlite3,sys; sqlite3.connect(sys.argv[1]).executescript(open(sys.argv[2]).read())' \
  "$data/pdns.db" "$dir/root/usr/share/pdns-backend-sqlite3/schema/schema.sqlite3.sql"
LD_LIBRARY_PATH=$lib exec "$dir/root/usr/sbin/pdns_server" --no-config --module-dir="$lib/pdns" --socket-dir="$data" \
  --launch=gsqlite3 --gsqlite3-database="$data/pdns.db" --gsqlite3-dnssec=yes --security-poll-suffix= \
  --local-address=127.0.0.1 --local-port=$((port + 1)) --query-local-address=127.0.0.1 --only-notify= \
  --webserver=yes --webserver-address=127.0.0.1 --webserver-port="$port" --api=yes --api-key=secret --disable-syslog
