//! From a tree to geometry, and from there to SVG or the terminal.
