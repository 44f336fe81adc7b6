"""Reading files as people have them. Start at `records` (to score) or `measurements` (to fit).

`streams` opens a file, and `formats` picks its reader. Anything else is a table: `cells` cuts it
up, `layout` finds its header, and `tables` its columns. `clues` guesses; `letters` codes bases.
"""

from .measurements import read_table
from .records import read_records
