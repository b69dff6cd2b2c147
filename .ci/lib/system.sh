# For the scripts that need a package of the system. They must also run on the bash 3.2 of macOS.

sudo=$([ "$(id -u)" = 0 ] || echo sudo)

# install_packages DEBIAN_PACKAGES HOMEBREW_FORMULAE
install_packages() {
  if command -v apt-get >/dev/null; then
    $sudo apt-get update -qq
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $1
  elif command -v brew >/dev/null; then
    brew install --quiet $2
  else
    echo "there is neither apt-get nor brew, so install this yourself: $1" >&2
    return 1
  fi
}
