#!/bin/sh
# Opens the station on macOS, where Finder runs this file in Terminal, and on Linux.
cd "$(dirname "$0")" || exit 2
# Where python.org and Homebrew put Python; a new shell's PATH may lack them.
PATH="$PATH:/usr/local/bin:/opt/homebrew/bin"

if python3 -c pass 2>/dev/null; then
  python3 avvia.py aula "$@" && exit
else
  echo "Manca Python. Installalo da www.python.org, poi apri di nuovo questo file." >&2
fi
# The window stays open, so that the cause can be read.
printf 'Premi Invio per chiudere. ' >&2
read -r _
exit 2
