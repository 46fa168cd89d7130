#!/bin/sh
# Prints what a window costs under Xvfb, beside ScummVM where that is installed:
# the CPU and memory of a title that waits for a click, and of Mylk's moving opening.
#
#   DIRECTOR_CORPUS=DIR bench/window.sh [PLAYER]
#
# Linux only: the figures come from /proc. SECONDS_MEASURED sets the length of each measurement.
set -eu

skip() { echo "window: skipped, $1"; exit 0; }
command -v Xvfb >/dev/null || skip "Xvfb is not installed"
[ -d "${DIRECTOR_CORPUS:-}/titles/mylk" ] || skip "DIRECTOR_CORPUS does not name the corpus"

seconds=${SECONDS_MEASURED:-10}
work=$(mktemp -d)
server= program=
trap 'kill $program $server 2>/dev/null; wait; rm -rf "$work"' EXIT
trap 'exit 1' INT TERM

player=${1:-$work/player}
[ $# -gt 0 ] || (cd "$(dirname "$0")/.." && go build -o "$player" ./cmd/player)
scummvm=$(PATH=$PATH:/usr/games command -v scummvm || true)

Xvfb -displayfd 3 -screen 0 1280x1024x24 -nolisten tcp 3>"$work/display" 2>/dev/null &
server=$!
until [ -s "$work/display" ]; do kill -0 $server; sleep 0.1; done
DISPLAY=:$(cat "$work/display")
export DISPLAY SDL_AUDIODRIVER=dummy XDG_DATA_HOME="$work/data" XDG_CONFIG_HOME="$work/config" XDG_CACHE_HOME="$work/cache"

busy() { sed 's/.*) //' "/proc/$program/stat" | awk '{ print $12 + $13 }'; }

# measure LABEL COMMAND...: lets a program settle, then prints its share of a core and its memory.
measure() {
	label=$1
	shift
	"$@" >"$work/log" 2>&1 &
	program=$!
	sleep 5
	kill -0 $program 2>/dev/null || { cat "$work/log"; exit 1; }
	before=$(busy)
	sleep "$seconds"
	awk -v label="$label" -v ticks=$(($(busy) - before)) -v all=$(($(getconf CLK_TCK) * seconds)) '
		/^VmHWM/ { peak = $2 } /^VmRSS/ { now = $2 }
		END { printf "%-36s %5.1f%% of a core %5.0f MB, at most %.0f\n", label, 100 * ticks / all, now / 1024, peak / 1024 }' "/proc/$program/status"
	kill -KILL $program
	wait $program 2>/dev/null || true
	program=
}

# compare LABEL FOLDER MOVIE PLATFORM
compare() {
	cp -R "$DIRECTOR_CORPUS/titles/$2" "$work/$2"
	chmod -R u+w "$work/$2"
	touch "$work/$2/D4-$4"
	measure "$1: player" "$player" "$work/$2/$3"
	[ -z "$scummvm" ] || measure "$1: ScummVM" "$scummvm" -c "$work/scummvm.ini" -p "$work/$2" --start-movie="$3" director
}

compare "waiting for a click" apple AppleGame.dir win
compare "Mylk's opening" mylk MYLK.DXR win
