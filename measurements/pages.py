"""Tables in the manual, each between two comments that name it."""
import re
from dataclasses import dataclass, field
from pathlib import Path

START = re.compile(r"^<!-- measured: (\S+) -->$", re.MULTILINE)
END = "<!-- end of the measurement -->"
RECOMMENDED = "learned, balanced"


class Problem(Exception):
    """Something that the user can put right. The message says what."""


@dataclass
class Table:
    headings: list[str]
    rows: list[list[str]] = field(default_factory=list)
    caption: str = ""

    def add(self, name: str, *cells: str) -> None:
        self.rows.append([f"**{name}**" if name == RECOMMENDED else name, *cells])

    def cell(self, row: str, heading: str) -> str:
        for cells in self.rows:
            if cells[0].strip("*") == row and heading in self.headings:
                return cells[self.headings.index(heading)]
        raise Problem(f"A table has no row '{row}' with a column '{heading}'.")

    def markdown(self) -> str:
        def line(cells: list[str]) -> str:
            return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)

        def numeric(column: int) -> bool:
            return all(re.fullmatch(r"(-?[\d.]+( ?\S+)?)?", row[column]) for row in self.rows)

        rule = "|" + "".join("--:|" if numeric(column) else "---|" for column in range(len(self.headings)))
        lines = [line(self.headings), rule, *map(line, self.rows)]
        return "\n".join(lines + (["", self.caption] if self.caption else []))


class Manual:
    """The README and the pages under docs."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.pages: dict[str, Path] = {}
        for page in [root / "README.md", *sorted(root.glob("docs/**/*.md"))]:
            for name in START.findall(page.read_text("utf-8")):
                if name in self.pages:
                    raise Problem(f"The table {name} is in both {self.pages[name]} and {page}.")
                self.pages[name] = page

    def read(self, name: str) -> Table:
        lines = [line for line in self._parts(name)[1].splitlines() if line.startswith("|")]
        headings, _, *rows = ([cell.strip() for cell in line[1:-1].split("|")] for line in lines)
        return Table(headings, rows)

    def write(self, name: str, table: Table) -> None:
        before, _, after = self._parts(name)
        self.pages[name].write_bytes(f"{before}\n\n{table.markdown()}\n\n{after}".encode("utf-8"))

    def _parts(self, name: str) -> tuple[str, str, str]:
        if name not in self.pages:
            raise Problem(f"No page has a place for the table {name}.")
        before, start, rest = self.pages[name].read_text("utf-8").partition(f"<!-- measured: {name} -->")
        inside, end, after = rest.partition(END)
        if not end or START.search(inside):
            raise Problem(f"In {self.pages[name]}, the table {name} is not followed by {END}")
        return before + start, inside, end + after
