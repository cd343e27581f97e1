"""The signed PDF that closes an exam, and its verification.

Start at `issuing.py`. `document` sets the pages, with `filled_form` for each dispatch;
`signature` signs and verifies them, with a key from `keys`. `isolated` verifies an upload.
"""

import warnings
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from addestramento.school.certificates.issuing import Certificate, issue, stored
    from addestramento.school.certificates.signature import Verification, verify

__all__ = ["Certificate", "Verification", "issue", "stored", "verify"]

# pyHanko imports DSA, which nothing here signs with.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")


def __getattr__(name: str) -> object:
    # Verifying needs no database, and fetching a stored PDF needs no signing library.
    if name not in __all__:
        raise AttributeError(name)
    module = "signature" if name in ("Verification", "verify") else "issuing"
    return getattr(import_module(f"{__name__}.{module}"), name)
