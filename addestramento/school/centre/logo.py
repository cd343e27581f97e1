"""An uploaded logo, checked and drawn again so that only its pixels are kept."""

import io

from PIL import Image, ImageOps

from addestramento.errors import UserError

MAX_FILE_BYTES = 2_000_000
# A small file can declare a huge image. This many pixels take 64 MB to decode.
MAX_PIXELS = 16_000_000
# About 300 dots an inch at the size that the certificate prints it.
STORED_SIZE = (720, 240)

_TOO_MANY_PIXELS = f"l'immagine supera i {MAX_PIXELS // 10**6} milioni di pixel: riducila."


def as_png(content: bytes) -> bytes:
    """A PNG or JPEG file as a small, upright PNG on white, with no metadata."""
    if len(content) > MAX_FILE_BYTES:
        raise UserError(f"il logo è troppo grande: il limite è {MAX_FILE_BYTES // 10**6} MB.")
    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > MAX_PIXELS:
                raise UserError(_TOO_MANY_PIXELS)
            picture = _in_colour(ImageOps.exif_transpose(image))
    except Image.DecompressionBombError as error:
        raise UserError(_TOO_MANY_PIXELS) from error
    except (OSError, ValueError, SyntaxError) as error:
        raise UserError("il logo non è un'immagine PNG o JPEG, oppure è danneggiato.") from error
    picture.thumbnail(STORED_SIZE)
    on_white = Image.new("RGB", picture.size, "white")
    on_white.paste(picture, mask=picture)
    out = io.BytesIO()
    on_white.save(out, "PNG")
    return out.getvalue()


def _in_colour(image: Image.Image) -> Image.Image:
    # Converted directly, 16-bit greys would be clipped to white, not scaled.
    if image.mode == "I;16":
        image = image.point(lambda level: level / 257)
    return image.convert("RGBA")
