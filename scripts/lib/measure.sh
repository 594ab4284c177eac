# shellcheck shell=bash
# Sourced by the scripts that measure models: the command, and treebanks with their answers taken out.

if [[ -z ${TREELET:-} ]]; then
  cargo build --locked --release
  TREELET=$PWD/target/release/treelet
fi

# The tokens of a file that has one bracketed tree a line.
words() { sed -E 's/\([^ ()]+ //g; s/\)//g' "$1"; }

# A CoNLL-U file's running text, with a blank line at each document and paragraph.
raw_text() { awk '/^# new(doc|par)/ { printf "\n\n" } sub(/^# text = /, "") { printf "%s ", $0 }' "$1"; }

# CoNLL-U without comments, multiword tokens or empty nodes.
plain() { grep -E '^([0-9]+[[:space:]]|$)'; }

# Words, XPOS and heads alone.
bare() { plain | awk -F '\t' -v OFS='\t' 'NF { $3 = $4 = $6 = $9 = $10 = "_"; $8 = "dep" } { print }'; }

# Runs a command into a file, unless that is there already.
once() {
  local file=$1
  shift
  [[ -f $file ]] || { "$@" >"$file.part" && mv "$file.part" "$file"; }
}
