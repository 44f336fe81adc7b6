"""Reading files as people have them. The rules are in the book's reference page on files."""

from .measurements import read_table
from .records import read_records

__all__ = ["read_records", "read_table"]
