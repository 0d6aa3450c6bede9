"""Users' files as text: decoding, YAML with positions, quantities, edits and messages."""
