"""An MkDocs hook that turns each fenced `treelet` block into a <treelet-tree>."""

from html import escape
from typing import Any


def keep_options(language: str, given: dict[str, str], options: dict[str, str], *_: Any) -> bool:
    options.update(given)
    return True


def to_element(source: str, language: str, css: str, options: dict[str, str], *_: Any, **__: Any) -> str:
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in options.items())
    return f"<div><treelet-tree{attributes}>{escape(source)}</treelet-tree></div>"


def on_config(config: Any) -> None:
    fences = config.mdx_configs.setdefault("pymdownx.superfences", {}).setdefault("custom_fences", [])
    fences.append({"name": "treelet", "class": "", "validator": keep_options, "format": to_element})
