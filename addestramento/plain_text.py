"""Users' text without the characters that a terminal, a page or a PDF would act on."""


def printable(value: object) -> str:
    """The value as text, with a space for each escape code, line break or invisible mark."""
    text = str(value)
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else " " for character in text)


def one_line(text: str) -> str:
    """Printable words, one space apart."""
    return " ".join(printable(text).split())
