import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parent))

project = "Trees in Sphinx"
extensions = ["myst_parser", "treelet_directive"]
myst_fence_as_directive = ["treelet"]
html_static_path = ["_static"]
