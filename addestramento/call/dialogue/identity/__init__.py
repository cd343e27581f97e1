"""Who is on the line.

`claims` finds what a turn says of its speaker, `party` knows what is true, and `identification`
judges the one against the other. `misdirection` is a transmitter who calls the wrong train or names
the wrong signal; `closing` checks the number and the surname that end a read-back.
"""
