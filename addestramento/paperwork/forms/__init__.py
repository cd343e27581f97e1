"""Forms and formulas as data: their wording, their blanks and the rules for saying them."""
