"""Where does each word of a form go? One answer for the screen, print, PDF and the terminal.

A `Sheet` is a form as rows of cells. `lay_out_form` makes an empty one to write on, and
`lay_out` one from a dispatch, with any verdicts as plain marks. `arrange` sets either of them in
the paper's boxes and tables. A renderer only chooses how these look. Start at `model.py`.
"""

from addestramento.paperwork.layout.blank import lay_out_form
from addestramento.paperwork.layout.filled import lay_out
from addestramento.paperwork.layout.model import (
    CellRole,
    FieldMark,
    FormCell,
    FormRow,
    RowKind,
    Sheet,
    SignatureBox,
)
from addestramento.paperwork.layout.paper import Block, PaperCaption, PaperLayout, arrange
from addestramento.paperwork.layout.tables import PaperTable, TableLine, set_table

__all__ = [
    "Block",
    "CellRole",
    "FieldMark",
    "FormCell",
    "FormRow",
    "PaperCaption",
    "PaperLayout",
    "PaperTable",
    "RowKind",
    "Sheet",
    "SignatureBox",
    "TableLine",
    "arrange",
    "lay_out",
    "lay_out_form",
    "set_table",
]
