"""What both ends of a call have in common, one job to a class. `Call` puts them together.

All rest on the `state`. `listening` tells what a turn is, `judging` scores an attempt, `answering`
replies to an aside, and `speaking` words each reply. A class ends with its hooks for the roles.
"""
