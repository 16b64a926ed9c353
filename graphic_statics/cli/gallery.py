"""The gallery: its problems drawn, with an index for a browser and one for a git host."""

from html import escape
from pathlib import Path

from graphic_statics.solution import Solution, files_of, solve, summary, title_of

_INTRODUCTION = "Each problem with its plates. Book figures are redrawn from the books' descriptions."
_STYLE = (
    "body{font-family:Liberation Serif,Times New Roman,serif;max-width:75rem;margin:2rem auto;padding:0 1rem}"
    "div{display:grid;grid-template-columns:repeat(auto-fill,minmax(20rem,1fr));gap:1rem}"
    "figure{margin:0}img{width:100%;height:auto}"
)


def problem_files() -> list[Path]:
    """A wheel carries them inside the package, and a checkout beside it."""
    package = Path(__file__).parent.parent
    packaged = package / "gallery_problems"
    return sorted((packaged if packaged.is_dir() else package.parent / "gallery").glob("*.toml"))


def gallery_files() -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    solved: dict[str, Solution] = {}
    for path in problem_files():
        solved[path.stem] = solve(path)
        files[path.name] = path.read_bytes()
        files |= {f"{path.stem}/{name}": content for name, content in files_of(solved[path.stem]).items()}
    return files | {"README.md": _markdown(solved).encode(), "index.html": _html(solved).encode()}


def _caption(title: str, figures: list[str]) -> str:
    return f"{title} ({', '.join(figures)})" if figures else title


def _markdown(solved: dict[str, Solution]) -> str:
    lines = ["# Gallery", "", _INTRODUCTION, "", "`graphic-statics gallery -o DIR` writes this folder."]
    for name, solution in solved.items():
        links = f"`{summary(solution)['recipe']}` · [problem]({name}.toml) · [results]({name}/results.json)"
        first = solution.plates[0]
        lines += ["", f"## {title_of(solution)}", "", links, "", f"![{first.title}]({name}/{first.file})", ""]
        lines += [
            f"{n}. [{_caption(p.title, p.figures)}]({name}/{p.file})"
            for n, p in enumerate(solution.plates, 1)
        ]
    return "\n".join(lines) + "\n"


def _html(solved: dict[str, Solution]) -> str:
    lines = [
        '<!doctype html><html lang="en"><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width">',
        f"<title>graphic-statics gallery</title><style>{_STYLE}</style>",
        f"<h1>Gallery</h1><p>{escape(_INTRODUCTION)}</p>",
    ]
    for name, solution in solved.items():
        lines.append(f"<h2>{escape(title_of(solution))}</h2>")
        lines.append(
            f'<p><a href="{name}.toml">problem</a> · <a href="{name}/results.json">results</a></p><div>'
        )
        for plate in solution.plates:
            caption, link = escape(_caption(plate.title, plate.figures)), f"{name}/{plate.file}"
            picture = f'<a href="{link}"><img src="{link}" alt="{caption}" loading="lazy"></a>'
            lines.append(f"<figure>{picture}<figcaption>{caption}</figcaption></figure>")
        lines.append("</div>")
    return "\n".join(lines) + "\n</html>\n"
