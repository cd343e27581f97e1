"""Italian as it is spoken: numbers, words and sounds, in both directions."""
