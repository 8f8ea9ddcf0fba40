#!/usr/bin/env bash
# Installs the last commit in three ways, removes all that the builds used, and has each binary prove cos.spec and a C file.
#
# Usage: scripts/test-install.sh
# Set SEED_TARGET to a Cargo target folder to start from a copy of its compiled dependencies.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset LD_LIBRARY_PATH VCGEN_Z3_DIR
export CARGO_TARGET_DIR=$work/build/target XDG_DATA_HOME=$work/data

mkdir -p "$CARGO_TARGET_DIR" "$work/archive" "$work/elsewhere"
[[ -z ${SEED_TARGET:-} ]] || cp -a "$SEED_TARGET/release" "$CARGO_TARGET_DIR"
git clone --quiet "$root" "$work/build/clone"
cd "$work/build/clone"
cp specs/cos.spec specs/c/scale.c "$work/elsewhere"

# The builds share their dependencies. Cargo could take one's vcgen for another's, which would test nothing.
forget() {
    cargo clean --quiet --release --package vcgen
}

forget
cargo install --locked --git "file://$PWD" --root "$work/git"

cargo package --locked --no-verify
tar --extract --file "$CARGO_TARGET_DIR"/package/vcgen-*.crate --directory "$work/build"
forget
cargo install --locked --path "$work"/build/vcgen-* --root "$work/package"

forget
archive=$(scripts/release.sh)
tar --extract --file "$archive" --directory "$work/archive" --strip-components 1

cd "$work/elsewhere"
rm -rf "$work/build"

proves() {
    "$1" check cos.spec --no-cache | grep 'cos_fix: proved'
    "$1" check scale.c --no-cache | grep 'scale: proved'
}
proves "$work/git/bin/vcgen"
proves "$work/package/bin/vcgen"

# The archive must need no Z3 but its own, also when it is reached through a link.
rm -rf "$XDG_DATA_HOME"
ln -s "$work/archive/vcgen" linked
proves "$work/archive/vcgen"
proves ./linked
for file in LICENSE-{MIT,APACHE,Z3} completions/{vcgen.bash,_vcgen,vcgen.fish}; do
    [[ -s $work/archive/$file ]] || { echo "the archive lacks $file" >&2; exit 1; }
done
echo "all three installs prove cos.spec and scale.c"
