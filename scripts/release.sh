#!/usr/bin/env bash
# Builds an archive that runs with nothing installed, and prints its path.
#
# Usage: scripts/release.sh [FOLDER]      (default: dist/ in Cargo's target folder)
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
target=${CARGO_TARGET_DIR:-$root/target}
out=${1:-$target/dist}

cargo build --locked --release --manifest-path "$root/Cargo.toml"
binary=$target/release/vcgen
name=vcgen-$("$binary" --version | cut -d' ' -f2)-$(rustc -vV | sed -n 's/^host: //p')

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
stage=$work/$name
mkdir -p "$stage/completions" "$out"

# The binary looks for Z3 beside itself first.
library=$(ldd "$binary" | sed -n 's/^[[:space:]]*libz3[^ ]* => \(.*\) (0x.*/\1/p')
[[ -f $library ]] || { echo "cannot find the Z3 library that $binary loads" >&2; exit 1; }
cp "$binary" "$library" "$root"/LICENSE-{MIT,APACHE} "$stage"
cp -R "$root/docs" "$root/specs" "$stage"
[[ ! -f $root/README.md ]] || cp "$root/README.md" "$stage"

# Z3's wheel names its licence, MIT, but has no copy of it.
{
    printf 'Z3\nCopyright (c) Microsoft Corporation\nAll rights reserved.\nMIT License\n\n'
    sed -n '/^Permission is hereby granted/,$p' "$root/LICENSE-MIT"
} >"$stage/LICENSE-Z3"

"$binary" completions bash >"$stage/completions/vcgen.bash"
"$binary" completions zsh >"$stage/completions/_vcgen"
"$binary" completions fish >"$stage/completions/vcgen.fish"

tar --create --gzip --owner=0 --group=0 --numeric-owner --file "$out/$name.tar.gz" --directory "$work" "$name"
echo "$out/$name.tar.gz"
