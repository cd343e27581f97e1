"""The Hugging Face hub: where a file is, and the variables that the hub's own client obeys."""

import os

DEFAULT_HUB = "https://huggingface.co"
# The commit that each of the product's models is taken from, whatever its owner publishes later.
REVISIONS = {
    "openai/whisper-small": "973afd24965f72e36ca33b3055d56a652f456b4d",
    "onnx-community/Kokoro-82M-v1.0-ONNX": "1939ad2a8e416c0acfeecc08a694d14ef25f2231",
    "rhasspy/piper-voices": "787e2bde51f316fdd6727dbe37b765f37c766413",
}


def hub_url(repo: str, file: str) -> str:
    """Where a file of a Hugging Face repository is; `HF_ENDPOINT` names a mirror."""
    return f"{_endpoint()}/{repo}/resolve/{REVISIONS.get(repo, 'main')}/{file}"


def unpinned(url: str) -> str:
    """The same file on the main branch, which is all that some mirrors hold."""
    for revision in REVISIONS.values():
        url = url.replace(f"/resolve/{revision}/", "/resolve/main/")
    return url


def credentials(url: str) -> dict[str, str]:
    """The header that carries `HF_TOKEN`, which a company's mirror may want. For the hub alone."""
    token = os.environ.get("HF_TOKEN", "").strip()
    if token and token.isascii() and url.startswith(f"{_endpoint()}/"):
        return {"Authorization": f"Bearer {token}"}
    return {}


def _endpoint() -> str:
    return (os.environ.get("HF_ENDPOINT", "").strip() or DEFAULT_HUB).rstrip("/")
